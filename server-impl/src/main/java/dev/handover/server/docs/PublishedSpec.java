package dev.handover.server.docs;

import dev.handover.server.platform.spec.Contract;
import java.net.URI;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The OpenAPI document as partners get it. The source says what this release accepts and sends, and our own code is generated
 * from it. The steps here spell out its general rules for each schema and operation, where generators look for them.
 */
final class PublishedSpec {
    private PublishedSpec() {}

    static ObjectNode at(URI publicUrl) {
        var document = (ObjectNode) Contract.INSTANCE.openApi().deepCopy();
        var schemas = new Schemas(document);
        schemas.ofRequests().forEach(PublishedSpec::letListsBeUnset);
        schemas.ofAnswers().forEach(PublishedSpec::open);
        schemas.operations().forEach(PublishedSpec::requireVersion);
        schemas.operations().forEach(StoryExamples::addTo);
        ErrorExamples.addTo(document);
        if (!publicUrl.getPath().isEmpty()) moveTo(publicUrl, document);
        return document;
    }

    /** A generated Java client sends an unset list as {@code []} unless it is nullable, and an empty list is a value. */
    private static void letListsBeUnset(ObjectNode schema) {
        List<String> required =
                schema.path("required").valueStream().map(JsonNode::asString).toList();
        for (var field : schema.path("properties").properties()) {
            JsonNode value = field.getValue();
            if (!required.contains(field.getKey()) && Contract.isCollection(value))
                ((ObjectNode) value).put("nullable", true);
        }
    }

    /** Later releases add fields. Java and Go clients refuse those unless the schema allows them in so many words. */
    private static void open(ObjectNode schema) {
        if (schema.has("properties") && !schema.path("additionalProperties").isObject())
            schema.put("additionalProperties", true);
    }

    /** The source leaves the header optional, so that its absence is a 428 in its turn rather than a 400 at the door. */
    private static void requireVersion(JsonNode operation) {
        if (!operation.get("responses").has("428")) return;
        operation
                .get("parameters")
                .valueStream()
                .filter(parameter -> parameter.get("name").asString().equals("If-Match"))
                .forEach(parameter -> ((ObjectNode) parameter).put("required", true));
    }

    /** Whole URLs, since tools disagree on whether a relative token URL starts at the host or at the server's prefix. */
    private static void moveTo(URI publicUrl, ObjectNode document) {
        document.withObject("/servers/0").put("url", publicUrl.toString());
        ObjectNode flow = document.withObject("/components/securitySchemes/oauth2/flows/clientCredentials");
        flow.put("tokenUrl", publicUrl + flow.get("tokenUrl").asString());
    }
}
