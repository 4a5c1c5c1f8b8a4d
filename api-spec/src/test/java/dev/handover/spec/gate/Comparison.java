package dev.handover.spec.gate;

import dev.handover.spec.Node;
import dev.handover.spec.Operation;
import dev.handover.spec.Spec;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Finds what a newer contract changes for partners who built on an older one. Wording and examples do not count. */
final class Comparison {
    private static final String SENDING = "asyncapi.yaml#/operations";

    private final Changes changes = new Changes();
    private final SchemaComparison schemas = new SchemaComparison(changes);

    private Comparison() {}

    static List<Change> between(Spec before, Spec after) {
        Comparison comparison = new Comparison();
        comparison.changes.requireSame("openapi.yaml", "servers", servers(before.openApi()), servers(after.openApi()));
        comparison.operations(before, after);
        comparison.sending(before.at(SENDING), after.at(SENDING));
        comparison.events(before, after);
        comparison.errorCodes(before.errorCodes(), after.errorCodes());
        comparison.signIn(before.openApi(), after.openApi());
        comparison.signIn(before.at("asyncapi.yaml"), after.at("asyncapi.yaml"));
        comparison.changes.requireKept("openapi.yaml", "model", models(before), models(after));
        return comparison.changes.list();
    }

    /** A generated client calls the first URL, with its variables' defaults. */
    static String servers(Node holder) {
        Node first = holder.spec().at(holder.location() + "/servers/0");
        String url = first.text("url");
        for (Node variable : first.get("variables").children()) {
            url = url.replace("{" + variable.name() + "}", variable.text("default"));
        }
        return url;
    }

    /** How an event reaches its receiver. */
    private void sending(Node before, Node after) {
        changes.requireKeptMembers("asyncapi.yaml", "operation", before, after, (old, now) -> {
            changes.requireSame(old.name(), "action", old.text("action"), now.text("action"));
            changes.requireKept(old.name(), "security scheme", schemesOf(old), schemesOf(now));
            changes.requireSame(old.name(), "method", method(old), method(now));
            changes.requireSame(
                    old.name(),
                    "address",
                    old.get("channel").text("address"),
                    now.get("channel").text("address"));
        });
    }

    private static List<String> schemesOf(Node operation) {
        return operation.get("security").children().stream()
                .map(scheme -> scheme.resolved().name())
                .toList();
    }

    /** The list that gives each event's data a generated class. */
    private static Collection<String> models(Spec spec) {
        return spec.at("openapi.yaml#/components/schemas").json().propertyNames();
    }

    private static String method(Node operation) {
        return operation.get("bindings").get("http").text("method");
    }

    private void operations(Spec before, Spec after) {
        Map<String, Operation> old = Changes.index(before.operations(), Operation::route);
        Map<String, Operation> now = Changes.index(after.operations(), Operation::route);
        changes.requireKept("openapi.yaml", "route", old.keySet(), now.keySet());
        old.forEach((route, operation) -> {
            if (now.containsKey(route)) {
                new OperationComparison(operation, now.get(route), changes, schemas).run();
            }
        });
    }

    private void events(Spec before, Spec after) {
        Map<String, Node> old = Changes.index(before.events(), event -> event.text("name"));
        Map<String, Node> now = Changes.index(after.events(), event -> event.text("name"));
        changes.requireKept("asyncapi.yaml", "event", old.keySet(), now.keySet());
        old.forEach((type, event) -> {
            if (now.containsKey(type)) {
                event(type, event, now.get(type));
            }
        });
    }

    private void event(String type, Node before, Node after) {
        changes.requireSame(type, "source", before.text("x-source"), after.text("x-source"));
        changes.requireSame(type, "content type", contentType(before), contentType(after));
        schemas.compare(type, payload(before), payload(after), Flow.OUTPUT);
        schemas.compare("webhook headers", headers(before), headers(after), Flow.OUTPUT);
    }

    private static String contentType(Node event) {
        return event.has("contentType")
                ? event.text("contentType")
                : event.spec().at("asyncapi.yaml").text("defaultContentType");
    }

    private static Node payload(Node event) {
        return event.get("payload").get("schema");
    }

    private static Node headers(Node event) {
        return event.get("traits").children().stream()
                .map(trait -> trait.resolved().get("headers"))
                .filter(Node::exists)
                .findFirst()
                .orElse(event.get("headers"));
    }

    /** Codes that come and go show in the {@code ErrorCode} enum. */
    private void errorCodes(Node before, Node after) {
        before.children().stream()
                .filter(code -> after.has(code.name()))
                .forEach(code -> changes.requireSame(
                        code.name(),
                        "status",
                        code.text("status"),
                        after.get(code.name()).text("status")));
    }

    private void signIn(Node before, Node after) {
        changes.requireKeptMembers(before.file(), "security scheme", schemes(before), schemes(after), (old, now) -> {
            for (String keyword : List.of("type", "scheme", "in", "name")) {
                changes.requireSame(old.name(), keyword, old.text(keyword), now.text(keyword));
            }
            changes.requireKeptMembers(old.name(), "flow", old.get("flows"), now.get("flows"), this::flow);
        });
    }

    private void flow(Node before, Node after) {
        changes.requireSame(before.name(), "tokenUrl", before.text("tokenUrl"), after.text("tokenUrl"));
        changes.requireKept(
                before.name(),
                "scope",
                before.get("scopes").json().propertyNames(),
                after.get("scopes").json().propertyNames());
    }

    private static Node schemes(Node openApi) {
        return openApi.get("components").get("securitySchemes");
    }
}
