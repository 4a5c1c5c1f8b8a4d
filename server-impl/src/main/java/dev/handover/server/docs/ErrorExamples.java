package dev.handover.server.docs;

import java.util.function.Function;
import org.springframework.http.HttpStatus;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Makes an example of each error code from its entry in {@code x-codes}, and gives each response those of its own codes. */
final class ErrorExamples {
    private ErrorExamples() {}

    static void addTo(ObjectNode document) {
        JsonNode correlationId = document.at("/components/schemas/Problem/properties/correlationId/example");
        for (var code : document.at("/components/schemas/ErrorCode/x-codes").properties()) {
            document.withObject("/components/examples")
                    .putObject(code.getKey())
                    .put("summary", code.getKey())
                    .set("value", problem(code.getKey(), (ObjectNode) code.getValue(), correlationId));
        }
        for (JsonNode operation : new Schemas(document).operations())
            operation.get("responses").forEach(response -> show(response, code -> referenceTo(code, document)));
        // Tools follow no reference from inside an extension, and would call these examples unused.
        ObjectNode named = document.withObject("/components/examples");
        document.get("x-server-responses").forEach(response -> show(response, named::remove));
    }

    private static ObjectNode problem(String code, ObjectNode entry, JsonNode correlationId) {
        var status = HttpStatus.valueOf(entry.get("status").asInt());
        ObjectNode problem = entry.objectNode()
                .put("status", status.value())
                .put("title", status.getReasonPhrase())
                .put("code", code)
                .put("message", entry.get("description").asString().replace("`", ""))
                .set("correlationId", correlationId);
        problem.putArray("details");
        for (var member : entry.path("example").properties()) {
            JsonNode step = member.getValue().path("x-answer-of");
            problem.set(
                    member.getKey(), step.isString() ? Story.INSTANCE.answerTo(step.asString()) : member.getValue());
        }
        entry.remove("example");
        return problem;
    }

    private static void show(JsonNode response, Function<String, JsonNode> exampleOf) {
        for (JsonNode code : response.path("x-error-codes")) {
            response.withObject("/content/application~1problem+json/examples")
                    .set(code.asString(), exampleOf.apply(code.asString()));
        }
    }

    private static JsonNode referenceTo(String code, ObjectNode document) {
        return document.objectNode().put("$ref", "#/components/examples/" + code);
    }
}
