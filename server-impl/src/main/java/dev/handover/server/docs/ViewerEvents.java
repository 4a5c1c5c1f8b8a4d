package dev.handover.server.docs;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Shows the AsyncAPI document's events as webhooks, each beside the operations that share its tag. */
record ViewerEvents(JsonNode asyncApi) {
    void addTo(ObjectNode document) {
        for (JsonNode message : asyncApi.at("/components/messages")) {
            String type = message.get("name").asString();
            ObjectNode webhook = document.withObject("/x-webhooks/" + type + "/post")
                    .put("summary", type)
                    .put("description", message.get("summary").asString());
            webhook.putArray("tags").add(tagOf(message));
            webhook.putArray("security");
            ObjectNode body = webhook.withObject("/requestBody/content/application~1json");
            body.set("schema", envelopeOf(message));
            body.set("example", Story.INSTANCE.event(type));
            webhook.withObject("/responses/2XX").put("description", "Acknowledges the event.");
        }
    }

    /** What holds for every event, as Markdown. */
    String introduction() {
        JsonNode headers = asyncApi.at("/components/messageTraits/Delivery/headers");
        String rows = headers.get("properties")
                .propertyStream()
                .map(header -> "- `%s`: %s"
                        .formatted(
                                header.getKey(),
                                header.getValue().get("description").asString()))
                .collect(joining("\n"));
        String ways = asyncApi.at("/components/securitySchemes")
                .valueStream()
                .map(scheme -> "- " + scheme.get("description").asString())
                .collect(joining("\n"));
        return String.join(
                "\n\n",
                asyncApi.at("/info/description").asString() + "Each type stands beside the operations that cause it.",
                "A delivery is a `POST` with these headers:",
                rows,
                asyncApi.at("/operations/deliverEvent/description").asString(),
                ways);
    }

    /** The anchor is the one that the page's {@code main.js} has Scalar give a webhook. */
    String linkTo(String type) {
        JsonNode message = asyncApi.at("/components/messages")
                .valueStream()
                .filter(candidate -> candidate.get("name").asString().equals(type))
                .findFirst()
                .orElseThrow();
        return "[%s](#tag/%s/webhook/%s)".formatted(type, tagOf(message).toLowerCase(Locale.ROOT), type);
    }

    /** One flat object, which reads better than the envelope and its narrowing side by side. */
    private JsonNode envelopeOf(JsonNode message) {
        JsonNode envelope = asyncApi.at("/components/schemas/CloudEvent").deepCopy();
        envelope.withObjectProperty("properties").setAll((ObjectNode) message.at("/payload/schema/allOf/1/properties"));
        return envelope;
    }

    private static String tagOf(JsonNode message) {
        return message.at("/tags/0/name").asString();
    }
}
