package dev.handover.contract.access;

import static dev.handover.contract.support.Bodies.object;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestTwilio;
import dev.handover.server.platform.spec.Contract;
import dev.handover.server.platform.spec.Operation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Requests for every operation that needs a token, built from its schemas and aimed at a victim's resources. */
record Probes(Victim victim) {
    /** Refusals that say only that the request missed the resource. */
    static final Set<Integer> MISSED = Set.of(400, 401, 403, 404);

    private static final Contract SPEC = Contract.INSTANCE;

    record Probe(Operation operation, String path, Object body) {
        Answer sendAs(Api caller) {
            return caller.with("If-Match", "\"1\"").send(operation.method(), path, body);
        }

        /** Whether the spec lets a token with these scopes in. */
        boolean admits(List<String> scopes) {
            return operation.scopes().isEmpty() || operation.scopes().stream().anyMatch(scopes::contains);
        }

        @Override
        public String toString() {
            return operation.id() + " " + path;
        }
    }

    /** Those that could take away what the others need come last. */
    static List<Operation> guarded() {
        return SPEC.operations().stream()
                .filter(operation -> !operation.isOpen())
                .sorted(Comparator.comparing(
                                (Operation operation) -> operation.scopes().equals(List.of("admin")))
                        .thenComparing(operation -> operation.method().equals("DELETE")))
                .toList();
    }

    List<Probe> all() {
        var requests = new ArrayList<Probe>();
        for (Operation operation : guarded()) {
            Object body = body(operation);
            victim.ids.values().stream()
                    .map(id -> operation.path().getPatternString().replaceAll("\\{\\w+}", id.toString()))
                    .distinct()
                    .flatMap(path -> queries(operation).stream().map(query -> path + query))
                    .forEach(path -> requests.add(new Probe(operation, path, body)));
        }
        return requests;
    }

    private Object body(Operation operation) {
        if (operation.takesAFile()) return "VIN,Status\n" + victim.ids.get("vin") + ",unpaid\n";
        return operation.content().isMissingNode()
                ? null
                : value("", operation.content().at("/application~1json/schema"));
    }

    /** The required parameters alone, and with each other one that can point at the victim. */
    private List<String> queries(Operation operation) {
        var required = new ArrayList<String>();
        var optional = new ArrayList<String>();
        for (JsonNode parameter : operation.definition().path("parameters")) {
            if (!parameter.get("in").asString().equals("query")) continue;
            String name = parameter.get("name").asString();
            boolean isRequired = parameter.path("required").asBoolean(false);
            if (isRequired || victim.ids.containsKey(name) || name.equals("includeNames"))
                (isRequired ? required : optional)
                        .add(name + "="
                                + Api.encode(
                                        value(name, parameter.get("schema")).toString()));
        }
        String base = required.isEmpty() ? "" : "?" + String.join("&", required);
        return Stream.concat(Stream.of(base), optional.stream().map(pair -> base + (base.isEmpty() ? "?" : "&") + pair))
                .toList();
    }

    private Object value(String name, JsonNode reference) {
        JsonNode schema = SPEC.resolve(reference);
        if (victim.ids.containsKey(name)) return victim.ids.get(name);
        if (name.equals("url")) return victim.receiver.url().replace("//", "//user:password@") + "/other";
        if (name.equals("vehicles")) return List.of(object("vin", victim.ids.get("vin"), "destination", "Lot 9"));
        if (schema.has("enum")) return schema.get("enum").get(0).asString();
        if (!schema.has("properties"))
            return schema.get("example").isString() ? schema.get("example").asString() : schema.get("example");
        var object = new LinkedHashMap<String, Object>();
        for (var property : schema.get("properties").properties()) {
            String field = property.getKey();
            boolean required = schema.path("required")
                    .valueStream()
                    .anyMatch(listed -> listed.asString().equals(field));
            if (required || field.equals("personIdentityKey")) object.put(field, value(field, property.getValue()));
            if (field.equals("email")) object.put("phone", TestTwilio.anyPhone());
            if (field.equals("releaseTo")) object.put(field, "ANY");
        }
        return object;
    }
}
