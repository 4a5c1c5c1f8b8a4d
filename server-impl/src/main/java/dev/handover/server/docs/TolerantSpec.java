package dev.handover.server.docs;

import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * An edition for generators whose clients validate every answer, and have no switch to stop them. It is the same API, without
 * the promises that a later release may outgrow.
 */
final class TolerantSpec {
    private static final List<String> BOUNDS = List.of(
            "minLength",
            "maxLength",
            "pattern",
            "minimum",
            "maximum",
            "minItems",
            "maxItems",
            "minProperties",
            "maxProperties");

    private static final List<String> OWN_TYPES = List.of("uuid", "password");

    private TolerantSpec() {}

    static ObjectNode of(ObjectNode published) {
        ObjectNode document = published.deepCopy();
        var schemas = new Schemas(document);
        List<ObjectNode> answers = schemas.ofAnswers();
        answers.forEach(schema -> schema.remove(BOUNDS));
        answers.forEach(TolerantSpec::openUp);
        // Requests too, so that whatever was read can be sent back.
        schemas.ofRequests().forEach(TolerantSpec::openUp);
        return document;
    }

    private static void openUp(ObjectNode schema) {
        JsonNode values = schema.remove("enum");
        if (values != null) schema.set("x-extensible-enum", values);
        // An id or a secret that comes as a type of its own fits no path or form, and the secret is saved as stars.
        if (OWN_TYPES.contains(schema.path("format").asString(""))) schema.remove("format");
    }
}
