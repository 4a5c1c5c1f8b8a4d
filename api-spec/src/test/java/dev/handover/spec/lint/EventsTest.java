package dev.handover.spec.lint;

import static dev.handover.spec.Edit.remove;
import static dev.handover.spec.Edit.set;

import dev.handover.spec.Node;
import dev.handover.spec.Spec;
import java.util.List;

/** An event is a CloudEvent that pins its own type and source, and whose data generators can see. */
class EventsTest extends LintRule {
    @Override
    void check(Spec spec, Findings findings) {
        Node models = spec.openApi().get("components").get("schemas");
        List<String> tags = spec.openApi().get("tags").children().stream()
                .map(tag -> tag.text("name"))
                .toList();
        for (Node event : spec.events()) {
            findings.require(
                    tags.contains(event.json().at("/tags/0/name").asString("")),
                    event,
                    "needs `tags: [{name: …}]` with a tag of openapi.yaml, beside whose operations /docs shows it");
            List<Node> parts = event.get("payload").get("schema").get("allOf").children();
            boolean enveloped =
                    parts.size() == 2 && parts.get(0).resolved().name().equals("CloudEvent");
            findings.require(enveloped, event, "is not a CloudEvent and one narrowing of it");
            if (enveloped) {
                Node fields = parts.get(1).get("properties");
                findings.require(
                        fields.get("type").texts("enum").equals(List.of(event.text("name"))),
                        event,
                        "does not pin its type to its name");
                findings.require(
                        fields.get("source").texts("enum").equals(List.of(event.text("x-source"))),
                        event,
                        "does not pin its source to x-source");
                Node data = fields.get("data");
                findings.require(
                        models.get(data.name()).location().equals(data.location()),
                        data,
                        "is not under components.schemas in openapi.yaml, so gets no generated model");
            }
        }
    }

    @Override
    List<BadSample> badSamples() {
        return List.of(
                new BadSample("is not a CloudEvent", remove(EVENT + "/payload/schema/allOf/0")),
                new BadSample("needs `tags", set(EVENT + "/tags/0/name", "Permits")),
                new BadSample("pin its type", set(EVENT + "/name", "custody.authorization.made")),
                new BadSample("pin its source", set(EVENT + "/x-source", "vecu.elsewhere")),
                new BadSample("no generated model", remove("openapi.yaml#/components/schemas/AuthorizationCreated")));
    }
}
