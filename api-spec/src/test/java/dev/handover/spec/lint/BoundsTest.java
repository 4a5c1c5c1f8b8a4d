package dev.handover.spec.lint;

import static dev.handover.spec.Edit.remove;
import static dev.handover.spec.Edit.set;

import dev.handover.spec.Node;
import dev.handover.spec.Reach;
import dev.handover.spec.Spec;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Every text, number, list and map has a limit, and a request takes no fields but its own. */
class BoundsTest extends LintRule {
    private static final String UPLOAD = "paths/imports.yaml#/imports/post/requestBody";
    private static final Map<String, List<String>> BOUNDS = Map.of(
            "string", List.of("maxLength"),
            "integer", List.of("minimum", "maximum"),
            "number", List.of("minimum", "maximum"),
            "array", List.of("maxItems"));

    @Override
    void check(Spec spec, Findings findings) {
        for (Node schema : spec.schemas()) {
            if (isUpload(schema)) {
                Node body = schema.parent().parent().parent();
                findings.require(body.has("x-max-bytes"), body, "has no x-max-bytes");
                findings.require(
                        !schema.has("maxLength"), schema, "has a maxLength, with which a Go client does not compile");
            } else if (!schema.has("enum") && !isWholeDocument(schema)) {
                BOUNDS.getOrDefault(schema.text("type"), List.of())
                        .forEach(bound -> findings.require(schema.has(bound), schema, "has no " + bound));
            }
        }
        for (Node schema : OwnSchemas.of(spec)) {
            if (schema.child("additionalProperties").json().isObject()) {
                findings.require(schema.has("maxProperties"), schema, "has no maxProperties");
            }
        }
        Stream<Node> bodies = spec.operations().stream()
                .filter(operation -> !operation.followsStandard())
                .flatMap(operation -> operation.bodySchemas().stream());
        for (Node schema : Reach.from(bodies)) {
            if (schema.has("properties")) {
                findings.require(
                        schema.has("additionalProperties") && !schema.is("additionalProperties"),
                        schema,
                        "is part of a request, so needs additionalProperties: false");
            }
        }
    }

    private static boolean isUpload(Node schema) {
        return schema.text("format").equals("binary") && schema.location().contains("/requestBody/");
    }

    /** An answer that is not JSON, such as the metrics, is as long as it is. */
    private static boolean isWholeDocument(Node schema) {
        return schema.location().matches(".*/responses/\\d+/content/[^/]*(?<!json)/schema");
    }

    @Override
    List<BadSample> badSamples() {
        return List.of(
                new BadSample("has no maxLength", remove(REQUEST + "/properties/origin/maxLength")),
                new BadSample("has no x-max-bytes", remove(UPLOAD + "/x-max-bytes")),
                new BadSample("does not compile", set(UPLOAD + "/content/text~1csv/schema/maxLength", "9")),
                new BadSample("has no maximum", remove("paths/common.yaml#/Limit/schema/maximum")),
                new BadSample("has no minimum", remove(PERMIT + "/properties/originLat/minimum")),
                new BadSample("has no maxItems", remove(REQUEST + "/properties/authorizedDrivers/maxItems")),
                new BadSample("has no maxProperties", remove(REQUEST + "/properties/metadata/maxProperties")),
                new BadSample(
                        "additionalProperties: false",
                        remove("schemas/authorizations.yaml#/AuthorizedDriver/additionalProperties")));
    }
}
