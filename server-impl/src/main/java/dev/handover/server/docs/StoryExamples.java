package dev.handover.server.docs;

import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Puts the story where tools look for examples. A step's parameters, request and answer all go by the step's name. */
final class StoryExamples {
    private StoryExamples() {}

    static void addTo(JsonNode operation) {
        for (Story.ShownStep step : Story.INSTANCE.examplesOf(operation)) {
            JsonNode response =
                    operation.path("responses").path(step.answer().get("status").asString());
            add(response.at("/content/application~1json"), step, step.answer().path("body"));
            if (!step.succeeds()) continue;
            operation
                    .at("/requestBody/content")
                    .forEach(media -> add(media, step, step.script().path("body")));
            for (JsonNode parameter : operation.path("parameters"))
                add(
                        parameter,
                        step,
                        step.script().path("with").path(parameter.get("name").asString()));
        }
    }

    /** A copy of the AsyncAPI document in which each event has its example. */
    static JsonNode withEvents(JsonNode asyncApi) {
        JsonNode document = asyncApi.deepCopy();
        for (JsonNode message : document.at("/components/messages")) {
            JsonNode event = Story.INSTANCE.event(message.get("name").asString());
            ((ObjectNode) message).putArray("examples").addObject().set("payload", event);
        }
        return document;
    }

    private static void add(JsonNode holder, Story.ShownStep step, JsonNode value) {
        if (holder.isMissingNode() || value.isMissingNode()) return;
        holder.withObjectProperty("examples")
                .putObject(step.name())
                .put("summary", step.title())
                .set("value", value);
    }
}
