package dev.handover.spec.gate;

import dev.handover.spec.Node;
import dev.handover.spec.Operation;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Compares two versions of one route. */
record OperationComparison(Operation before, Operation after, Changes changes, SchemaComparison schemas) {

    private static final Set<String> OWN_EXTENSIONS = Set.of(
            "x-read-only", "x-audit-refusals", "x-audit-omits", "x-standard", "x-caller-limit", "x-any-facility");

    void run() {
        Node old = before.node();
        Node now = after.node();
        // These two become the method's name and its class's name in a generated client.
        changes.requireSame(route(), "operationId", old.text("operationId"), now.text("operationId"));
        changes.requireSame(route(), "tag", String.join(",", old.texts("tags")), String.join(",", now.texts("tags")));
        changes.requireSame(route(), "generator hints", hints(old), hints(now));
        changes.noteDeprecation(route(), old, now);
        changes.requireSame(route(), "servers", servers(before), servers(after));
        security();
        parameters();
        body(old.get("requestBody"), now.get("requestBody"));
        newStatuses(old.get("responses"), now.get("responses"));
        changes.requireKeptMembers(route(), "response", old.get("responses"), now.get("responses"), this::response);
    }

    private String route() {
        return before.route();
    }

    /** An operation's own servers replace its path's. The document's are compared once, for all. */
    private static String servers(Operation operation) {
        Node node = operation.node();
        return Comparison.servers(node.has("servers") ? node : node.parent());
    }

    private static String hints(Node operation) {
        return operation.children().stream()
                .filter(member -> member.name().startsWith("x-") && !OWN_EXTENSIONS.contains(member.name()))
                .map(member -> member.name() + ": " + member.json())
                .collect(Collectors.joining(", "));
    }

    private void newStatuses(Node old, Node now) {
        for (String status : now.json().propertyNames()) {
            // A client reads only the successes that it was generated with, and takes any other for an error or for
            // nothing.
            if (!old.has(status) && status.matches("[23]..")) {
                changes.add(route(), "may now succeed with `" + status + "`", true);
            }
        }
        if (!old.has("428") && now.has("428")) {
            changes.add(route(), "now requires `If-Match`", true);
        }
    }

    private void security() {
        List<Set<String>> old = waysIn(before);
        List<Set<String>> now = waysIn(after);
        if (!Set.copyOf(old).equals(Set.copyOf(now))) {
            boolean allStillIn = old.stream().allMatch(held -> now.stream().anyMatch(held::containsAll));
            String effect = "security " + Changes.transition(old.toString(), now.toString());
            changes.add(route(), effect + (allStillIn ? ", which lets more callers in" : ""), !allStillIn);
        }
    }

    /** Each set is what one kind of caller must hold. An open operation asks for the empty set. */
    private static List<Set<String>> waysIn(Operation operation) {
        List<Set<String>> ways = operation.node().get("security").children().stream()
                .map(OperationComparison::demands)
                .toList();
        return ways.isEmpty() ? List.of(Set.of()) : ways;
    }

    private static Set<String> demands(Node way) {
        Set<String> demands = new TreeSet<>();
        for (String scheme : way.json().propertyNames()) {
            demands.add(scheme);
            way.texts(scheme).forEach(scope -> demands.add(scheme + ":" + scope));
        }
        return demands;
    }

    private void parameters() {
        Map<String, Node> old = Changes.index(before.parameters(), OperationComparison::label);
        Map<String, Node> now = Changes.index(after.parameters(), OperationComparison::label);
        changes.requireKept(route(), "parameter", old.keySet(), now.keySet());
        changes.requireOrder(route(), "parameters", old.keySet(), now.keySet());
        now.forEach((label, parameter) -> {
            String subject = route() + " " + label;
            Node was = old.get(label);
            requirement(subject, was != null && was.is("required"), parameter.is("required"));
            if (was != null) {
                changes.requireSame(subject, "style", was.text("style"), parameter.text("style"));
                changes.requireSame(subject, "explode", was.text("explode"), parameter.text("explode"));
                changes.noteDeprecation(subject, was, parameter);
                schemas.compare(subject, was.get("schema"), parameter.get("schema"), Flow.INPUT);
            }
        });
    }

    private static String label(Node parameter) {
        return parameter.text("name") + " in " + parameter.text("in");
    }

    private void body(Node old, Node now) {
        String subject = route() + " request body";
        requirement(subject, old.is("required"), now.is("required"));
        content(subject, old, now, Flow.INPUT);
        if (now.json().path("x-max-bytes").asLong(0)
                < old.json().path("x-max-bytes").asLong(0)) {
            changes.add(subject, "must now be smaller", true);
        }
        changes.requireOrder(subject, "form fields", formFields(old), formFields(now));
    }

    private static Collection<String> formFields(Node body) {
        return body.get("content")
                .get("application/x-www-form-urlencoded")
                .get("schema")
                .get("properties")
                .json()
                .propertyNames();
    }

    private void requirement(String subject, boolean wasRequired, boolean isRequired) {
        if (wasRequired != isRequired) {
            changes.add(subject, isRequired ? "is now required" : "is now optional", isRequired);
        }
    }

    private void response(Node oldAsWritten, Node nowAsWritten) {
        Node old = oldAsWritten.resolved();
        Node now = nowAsWritten.resolved();
        boolean shared = oldAsWritten.isReference() && old.location().equals(now.location());
        String subject = shared ? old.location() : route() + " " + oldAsWritten.name();
        changes.requireKept(subject, "error code", old.texts("x-error-codes"), now.texts("x-error-codes"));
        changes.requireKeptMembers(
                subject,
                "header",
                old.get("headers"),
                now.get("headers"),
                (was, is) -> header(subject + " " + was.name(), was.resolved(), is.resolved()));
        content(subject, old, now, Flow.OUTPUT);
    }

    private void header(String subject, Node old, Node now) {
        if (old.is("required") && !now.is("required")) {
            changes.add(subject, "may now be absent", true);
        }
        compareSchemasOf(subject, old, now, Flow.OUTPUT);
    }

    private void content(String subject, Node old, Node now, Flow flow) {
        changes.requireKeptMembers(
                subject,
                "media type",
                old.get("content"),
                now.get("content"),
                (was, is) -> compareSchemasOf(subject, was, is, flow));
    }

    private void compareSchemasOf(String subject, Node old, Node now, Flow flow) {
        schemas.compare(subject, old.resolved().get("schema"), now.resolved().get("schema"), flow);
    }
}
