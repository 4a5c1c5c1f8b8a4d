package dev.handover.server.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The one document that /docs shows: the published one, with its extensions put into words, and with samples and events. */
final class ViewerSpec {
    /** The sidebar's sections, by their first tag. A section runs on through the document's tags until the next one starts. */
    private static final Map<String, String> SECTIONS = Map.of(
            "Tokens", "Access",
            "Authorizations", "Dispatch",
            "Facilities", "Yard",
            "Credentials", "Drivers' phones",
            "Verifications", "Gate and journey",
            "Subscriptions", "Webhooks",
            "Operations", "Service");

    private ViewerSpec() {}

    static ObjectNode of(ObjectNode published, JsonNode asyncApi) {
        ObjectNode document = published.deepCopy();
        var events = new ViewerEvents(asyncApi);
        JsonNode codes = document.at("/components/schemas/ErrorCode/x-codes");
        for (JsonNode operation : new Schemas(document).operations()) {
            describe((ObjectNode) operation, events);
            addJava(operation);
            operation.get("responses").forEach(response -> explainCodes((ObjectNode) response, codes));
            operation.path("parameters").forEach(ViewerSpec::sendOnlyIfInTheStory);
        }
        events.addTo(document);
        groupTags(document);
        // A wrong secret in a Basic header would bring up the browser's own sign-in dialog.
        document.withObject("/components/securitySchemes/oauth2/flows/clientCredentials")
                .put("x-scalar-credentials-location", "body");
        // The description's first paragraph says what Handover is, and the rest has the rules.
        String[] about = document.at("/info/description").asString().split("\n\n", 2);
        List<String> chapters = List.of(
                about[0],
                quickStart(),
                "## Rules",
                about[1],
                "## Receiving events: webhooks and their signatures",
                events.introduction(),
                "## Error codes",
                "Branch on an error's `code`, as its `message` may change. Treat an unknown code by its status.",
                listOf(codes));
        document.withObjectProperty("info").put("description", String.join("\n\n", chapters));
        return document;
    }

    /** Scalar leaves out an optional parameter unless told, and fills in a field's example, such as a made-up page token. */
    private static void sendOnlyIfInTheStory(JsonNode parameter) {
        parameter.withObjectProperty("schema").remove("example");
        parameter.path("examples").forEach(example -> ((ObjectNode) example).put("x-disabled", false));
    }

    private static void groupTags(ObjectNode document) {
        ArrayNode groups = document.putArray("x-tagGroups");
        for (JsonNode tag : document.get("tags")) {
            String name = tag.get("name").asString();
            if (SECTIONS.containsKey(name)) groups.addObject().put("name", SECTIONS.get(name));
            groups.get(groups.size() - 1).withArrayProperty("tags").add(name);
            String words = name.replaceAll("\\B(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
            ((ObjectNode) tag).put("x-displayName", StringUtils.capitalize(words));
        }
    }

    private static void describe(ObjectNode operation, ViewerEvents events) {
        var text = new StringBuilder(operation.get("description").asString());
        text.append("\n\n**Access:** ").append(accessTo(operation)).append('.');
        if (operation.has("x-standard"))
            text.append("\n\n**Follows:** ")
                    .append(operation.get("x-standard").asString())
                    .append('.');
        String emitted = Story.INSTANCE.examplesOf(operation).stream()
                .flatMap(step -> step.eventTypes().stream())
                .distinct()
                .map(events::linkTo)
                .collect(joining(", "));
        if (!emitted.isEmpty())
            text.append("\n\n**Events in the examples:** ").append(emitted).append('.');
        operation.put("description", text.toString());
    }

    private static String accessTo(JsonNode operation) {
        JsonNode ways = operation.get("security");
        if (ways.isEmpty()) return "needs no client's token";
        String scopes = ways.valueStream()
                .flatMap(way -> way.path("oauth2").valueStream())
                .map(scope -> "`" + scope.asString() + "`")
                .collect(joining(" or "));
        return scopes.isEmpty() ? "any client's token" : "the scope " + scopes;
    }

    private static void addJava(JsonNode operation) {
        List<Story.ShownStep> steps = Story.INSTANCE.examplesOf(operation).stream()
                .filter(step -> step.script().has("java"))
                .toList();
        if (steps.isEmpty()) return;
        String source = steps.stream()
                .map(step -> (steps.size() > 1 ? "// " + step.title() + "\n" : "")
                        + step.script().get("java").asString())
                .collect(joining("\n"));
        operation
                .withArrayProperty("x-codeSamples")
                .addObject()
                .put("lang", "java")
                .put("label", "Java SDK")
                .put("source", source.strip());
    }

    private static void explainCodes(ObjectNode response, JsonNode codes) {
        if (response.path("x-error-codes").size() < 2) return;
        response.put(
                "description",
                response.get("x-error-codes")
                        .valueStream()
                        .map(JsonNode::asString)
                        .map(code -> "`%s`: %s"
                                .formatted(
                                        code, codes.get(code).get("description").asString()))
                        .collect(joining("\n\n")));
    }

    /** Each code is a heading, since only that gives it an anchor and a place in the search. */
    private static String listOf(JsonNode codes) {
        return codes.propertyStream()
                .sorted(Comparator.comparing(
                        code -> code.getValue().get("status").asInt()))
                .map(code -> "### %s\n\n**%s** · %s"
                        .formatted(
                                code.getKey(),
                                code.getValue().get("status"),
                                code.getValue().get("description").asString()))
                .collect(joining("\n\n"));
    }

    private static String quickStart() {
        try {
            return new ClassPathResource("spec/examples/quick-start.md").getContentAsString(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
