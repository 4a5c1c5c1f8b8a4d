package dev.handover.spec.gate;

import dev.handover.spec.Node;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Compares the keywords that say which values one schema allows. */
record ConstraintComparison(String subject, Node before, Node after, Flow flow, Changes changes) {
    private static final List<String> UPPER_BOUNDS = List.of("maxLength", "maximum", "maxItems", "maxProperties");
    private static final List<String> LOWER_BOUNDS = List.of("minLength", "minimum", "minItems", "minProperties");

    /** Prose, and what {@link SchemaComparison} and {@link Comparison} judge. */
    private static final Set<String> NOT_CONSTRAINTS = Set.of(
            "title",
            "description",
            "example",
            "externalDocs",
            "deprecated",
            "x-codes",
            "x-secret",
            "x-echoed",
            "properties",
            "required",
            "items",
            "additionalProperties",
            "allOf",
            "oneOf",
            "anyOf");

    void run() {
        Stream.concat(before.json().propertyNames().stream(), after.json().propertyNames().stream())
                .distinct()
                .filter(keyword -> !NOT_CONSTRAINTS.contains(keyword))
                .filter(keyword ->
                        !before.json().path(keyword).equals(after.json().path(keyword)))
                .forEach(this::judge);
    }

    private void judge(String keyword) {
        if (UPPER_BOUNDS.contains(keyword) || LOWER_BOUNDS.contains(keyword)) {
            bound(keyword);
        } else if (keyword.endsWith("enum") && before.has(keyword) && after.has(keyword)) {
            changes.requireKept(subject, "enum value", before.texts(keyword), after.texts(keyword));
        } else if (keyword.equals("nullable")) {
            nullability();
        } else if (keyword.equals("pattern")) {
            // Whether one pattern includes another cannot be told in general, so only the plain cases pass.
            report(keyword, flow == Flow.INPUT ? after.has(keyword) : before.has(keyword));
        } else {
            // Type and format end here, and so does any keyword that the gate cannot judge, such as a generator's own.
            report(keyword, true);
        }
    }

    /** Some generated clients check an answer's bounds, and partners size their columns by them. */
    private void bound(String keyword) {
        boolean tighter = after.has(keyword);
        if (before.has(keyword) && after.has(keyword)) {
            int rise = number(after, keyword).compareTo(number(before, keyword));
            tighter = UPPER_BOUNDS.contains(keyword) ? rise < 0 : rise > 0;
        }
        // Only a caller that has itself sent a value outside the old bounds gets one back.
        boolean echoed = flow == Flow.OUTPUT && after.is("x-echoed");
        report(keyword, !echoed && tighter == (flow == Flow.INPUT));
    }

    /** A schema without a type takes null, whatever it says. */
    private void nullability() {
        if (!before.has("type") && !after.has("type")) {
            return;
        }
        if (after.is("nullable") && !before.is("nullable")) {
            changes.add(subject, "may now be null", flow == Flow.OUTPUT);
        } else if (before.is("nullable") && !after.is("nullable")) {
            changes.add(subject, "may no longer be null", flow == Flow.INPUT);
        }
    }

    private void report(String keyword, boolean breaking) {
        changes.add(
                subject, keyword + " " + Changes.transition(shown(before, keyword), shown(after, keyword)), breaking);
    }

    private static BigDecimal number(Node schema, String keyword) {
        return schema.json().get(keyword).decimalValue();
    }

    private static String shown(Node schema, String keyword) {
        JsonNode value = schema.json().path(keyword);
        return value.isContainer() ? value.toString() : value.asString("");
    }
}
