package dev.handover.spec.lint;

import static dev.handover.spec.Edit.set;

import dev.handover.spec.Node;
import dev.handover.spec.Operation;
import dev.handover.spec.Spec;
import java.util.List;

/** Shapes that generate well and can grow: objects and enums have names, and a JSON body is an object. */
class ShapesTest extends LintRule {
    @Override
    void check(Spec spec, Findings findings) {
        for (Node schema : OwnSchemas.of(spec)) {
            if (schema.file().equals("asyncapi.yaml")) {
                continue;
            }
            findings.require(
                    schema.isNamedSchema() || !(schema.has("properties") || schema.has("enum")),
                    schema,
                    "needs a name of its own, or a generator will invent one");
            // A generated client would send the default, and so overwrite the stored value in a merge.
            findings.require(!schema.has("default"), schema, "has a default, which belongs in the description");
        }
        for (Node schema : spec.schemas()) {
            findings.require(
                    schema.has("type") || !schema.has("nullable"),
                    schema,
                    "has nullable without type, which validators refuse. For any value, null too, write {}");
        }
        for (Operation operation : spec.operations()) {
            for (Node response : operation.responses()) {
                Node body = response.resolved().get("content").get("application/json");
                findings.require(
                        !body.exists() || body.get("schema").text("type").equals("object"),
                        response,
                        "is not an object, so no field could ever be added");
            }
        }
    }

    @Override
    List<BadSample> badSamples() {
        return List.of(
                new BadSample(
                        "colour: needs a name", set(PERMIT + "/properties/colour", "{type: string, enum: [red]}")),
                new BadSample("yard: needs a name", set(PERMIT + "/properties/yard", "{type: object, properties: {}}")),
                new BadSample("nullable without type", set(PERMIT + "/properties/note", "{nullable: true}")),
                new BadSample("has a default", set(REQUEST + "/properties/allowHold/default", "false")),
                new BadSample(
                        "is not an object",
                        set(READ + "/responses/200/content/application~1json/schema", "{type: array}")));
    }
}
