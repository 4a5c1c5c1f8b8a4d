package dev.handover.contract.generated;

import dev.handover.contract.support.Bodies;
import dev.handover.server.platform.spec.Contract;
import dev.handover.server.platform.spec.Operation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A place in a request where a value can go. A request is one object with the members {@code path}, {@code query},
 * {@code header} and {@code body}, so that parameters and fields are generated alike.
 *
 * @param parent null for the request itself
 * @param key the member's name, or {@link #ELEMENT} inside a list
 */
record Field(Field parent, String key, JsonNode schema) {
    static final String ELEMENT = "0";

    static Field requestOf(Operation operation) {
        ObjectNode request = Bodies.JSON.createObjectNode().put("type", "object");
        for (JsonNode parameter : operation.definition().path("parameters")) {
            String place = parameter.get("in").asString();
            String name = parameter.get("name").asString();
            if (!request.path("properties").has(place))
                request.withArray("required").add(place);
            ObjectNode group = request.withObject("/properties/" + place).put("type", "object");
            group.withObject("properties").set(name, parameter.get("schema"));
            if (parameter.path("required").asBoolean(false))
                group.withArray("required").add(name);
        }
        // A file has no fields, and its own tests.
        operation
                .content()
                .valueStream()
                .filter(media -> !operation.takesAFile())
                .findFirst()
                .ifPresent(media -> {
                    request.withObject("properties").set("body", media.get("schema"));
                    request.withArray("required").add("body");
                });
        return new Field(null, "", request);
    }

    List<Field> members() {
        return schema.path("properties")
                .propertyStream()
                .map(member -> inner(member.getKey(), member.getValue()))
                .toList();
    }

    Field element() {
        return inner(ELEMENT, schema.get("items"));
    }

    Field entry(String name) {
        return inner(name, schema.get("additionalProperties"));
    }

    /** Every field inside this one. A schema that recurs, as in a filter, is visited once. */
    List<Field> descendants() {
        List<Field> all = new ArrayList<>();
        collect(all, new HashSet<>());
        return all;
    }

    private void collect(List<Field> all, Set<JsonNode> visited) {
        List<Field> inside = new ArrayList<>(members());
        if (schema.has("items")) inside.add(element());
        if (isMap()) inside.add(entry("name"));
        for (Field field : inside) {
            if (field.schema.has("properties") && !visited.add(field.schema)) continue;
            if (field.depth() > 1 || field.key.equals("body")) all.add(field);
            field.collect(all, visited);
        }
    }

    private Field inner(String name, JsonNode innerSchema) {
        return new Field(this, name, Contract.INSTANCE.resolve(innerSchema));
    }

    /** {@code path}, {@code query}, {@code header} or {@code body}. */
    String place() {
        return depth() <= 1 ? key : parent.place();
    }

    int depth() {
        return parent == null ? 0 : parent.depth() + 1;
    }

    String type() {
        return schema.path("type").asString("");
    }

    boolean isMap() {
        return schema.path("additionalProperties").isObject();
    }

    boolean isRequired() {
        return parent.schema
                .path("required")
                .valueStream()
                .anyMatch(name -> name.asString().equals(key));
    }

    /** The server may connect to what such a field holds. */
    boolean isUrl() {
        return key.toLowerCase(Locale.ROOT).matches(".*ur[li]")
                || schema.path("format").asString("").equals("uri");
    }

    /** The parameter or member of the body that this is, or lies in. */
    Field outermost() {
        return depth() <= 2 ? this : parent.outermost();
    }

    /** The name that an error gives it. */
    String name() {
        if (depth() <= 2) return key;
        return parent.name() + (key.equals(ELEMENT) ? "[0]" : "." + key);
    }
}
