package dev.handover.spec.gate;

import dev.handover.spec.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Compares the structure of two versions of a schema. One that flows both ways is compared once for each. */
final class SchemaComparison {
    private final Changes changes;
    private final Set<List<Object>> compared = new HashSet<>();

    SchemaComparison(Changes changes) {
        this.changes = changes;
    }

    void compare(String place, Node before, Node after, Flow flow) {
        changes.requireSame(place, "schema name", className(before), className(after));
        if (!compared.add(List.of(before.location(), after.location(), flow))) {
            return;
        }
        boolean sameClass = !className(before).isEmpty() && className(before).equals(className(after));
        String subject = sameClass ? before.name() : place;
        changes.noteDeprecation(subject, before, after);
        new ConstraintComparison(subject, before, after, flow, changes).run();
        fields(subject, before, after, flow);
        if (before.has("items")) {
            compare(subject + "[]", before.get("items"), after.get("items"), flow);
        }
        otherFields(subject, before.get("additionalProperties"), after.get("additionalProperties"), flow);
        List.of("allOf", "oneOf", "anyOf").forEach(keyword -> parts(subject, keyword, before, after, flow));
    }

    /** Only objects and enums become classes, so naming a plain string's schema changes nothing. */
    private static String className(Node schema) {
        boolean isClass = List.of("properties", "enum", "allOf", "oneOf", "anyOf").stream()
                .anyMatch(schema::has);
        return isClass && schema.isNamedSchema() ? schema.name() : "";
    }

    private void fields(String subject, Node before, Node after, Flow flow) {
        Node oldFields = before.child("properties");
        Node newFields = after.child("properties");
        changes.requireKeptMembers(
                subject,
                "field",
                oldFields,
                newFields,
                (old, now) -> compare(subject + "." + old.name(), old.resolved(), now.resolved(), flow));

        List<String> wasRequired = before.texts("required");
        List<String> isRequired = after.texts("required");
        if (flow == Flow.INPUT) {
            // They are the arguments of a Go client's constructor.
            changes.requireOrder(
                    subject,
                    "required fields",
                    oldFields.json().propertyNames().stream()
                            .filter(wasRequired::contains)
                            .toList(),
                    newFields.json().propertyNames().stream()
                            .filter(wasRequired::contains)
                            .toList());
        }
        for (String field : isRequired) {
            if (!wasRequired.contains(field) && (flow == Flow.INPUT || oldFields.has(field))) {
                String effect = flow == Flow.INPUT ? "is now required" : "is now always present";
                changes.add(subject + "." + field, effect, flow == Flow.INPUT);
            }
        }
        for (String field : wasRequired) {
            if (!isRequired.contains(field) && (newFields.has(field) || !oldFields.has(field))) {
                String effect = flow == Flow.INPUT ? "is now optional" : "may now be absent";
                changes.add(subject + "." + field, effect, flow == Flow.OUTPUT);
            }
        }
    }

    private void otherFields(String subject, Node before, Node after, Flow flow) {
        if (before.json().isObject() || after.json().isObject()) {
            compare(subject + ".*", before, after, flow);
        } else if (before.json().asBoolean(true) && !after.json().asBoolean(true)) {
            changes.add(subject, "now refuses unknown fields", flow == Flow.INPUT);
        }
    }

    /** Named parts are matched by name and the others by position. */
    private void parts(String subject, String keyword, Node before, Node after, Flow flow) {
        var old = Changes.index(before.child(keyword).children(), SchemaComparison::partName);
        var now = Changes.index(after.child(keyword).children(), SchemaComparison::partName);
        // One more condition on a request shuts senders out, and one more form of an answer is unknown to readers.
        if (keyword.equals("allOf") == (flow == Flow.INPUT)) {
            changes.requireSame(subject, keyword, String.join(", ", old.keySet()), String.join(", ", now.keySet()));
        } else {
            changes.requireKept(subject, keyword + " part", old.keySet(), now.keySet());
        }
        old.forEach((name, part) -> {
            if (now.containsKey(name)) {
                compare(subject, part.resolved(), now.get(name).resolved(), flow);
            }
        });
    }

    private static String partName(Node part) {
        return part.resolved().name();
    }
}
