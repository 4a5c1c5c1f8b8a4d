package dev.handover.contract.generated;

import static dev.handover.contract.support.Bodies.JSON;

import java.util.List;
import java.util.Random;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Builds one operation's requests, about the real resources of its fixtures. */
record Requests(Field root, ValidValues valid, Fixtures fixtures) {
    private static final int DEEPEST_OPTIONAL_FIELD = 6;

    /** A request that should succeed. */
    ObjectNode plain() {
        ObjectNode request = (ObjectNode) valid.plain(root);
        for (Field place : root.members()) {
            for (Field field : place.members()) {
                fixtures.valueFor(field).ifPresent(value -> put(request, field, JSON.valueToTree(value)));
            }
        }
        return request;
    }

    /** The plain request, but for one field and what must go with it. */
    ObjectNode with(Field field, JsonNode value) {
        ObjectNode request = plain();
        if (field.place().equals("body")) {
            fixtures.companionsOf(field).forEach((name, companion) -> {
                if (companion == null) request.withObject("body").remove(name);
                else request.withObject("body").set(name, JSON.valueToTree(companion));
            });
        }
        put(request, field, value);
        return request;
    }

    /** The plain request with several fields changed at once. Its path stays, so that it reaches the resource. */
    ObjectNode mixed(Random random) {
        ObjectNode request = plain();
        for (Field place : root.members()) {
            for (Field field : place.members()) {
                if (!place.key().equals("path") && random.nextInt(3) == 0) put(request, field, any(field, random));
            }
        }
        return request;
    }

    private JsonNode any(Field field, Random random) {
        if (field.type().equals("array") && field.depth() < DEEPEST_OPTIONAL_FIELD) {
            return JSON.createArrayNode().add(any(field.element(), random));
        }
        List<Field> members = field.members();
        if (members.isEmpty() || field.depth() >= DEEPEST_OPTIONAL_FIELD) {
            List<JsonNode> values = field.type().equals("array") ? List.of(valid.plain(field)) : valid.of(field);
            return values.get(random.nextInt(values.size()));
        }
        ObjectNode object = (ObjectNode) valid.plain(field);
        for (Field member : members) {
            if (random.nextInt(members.size()) < 2) object.set(member.key(), any(member, random));
        }
        return object;
    }

    private void put(ObjectNode request, Field field, JsonNode value) {
        JsonNode container = containerOf(request, field);
        if (container instanceof ArrayNode list) {
            list.removeAll().add(value);
        } else if (value.isMissingNode()) {
            ((ObjectNode) container).remove(field.key());
        } else {
            ((ObjectNode) container).set(field.key(), value);
        }
    }

    /** Makes the objects and lists on the way to a field, where the request lacks them. */
    private JsonNode containerOf(ObjectNode request, Field field) {
        Field parent = field.parent();
        if (parent.depth() == 0) return request;
        JsonNode outer = containerOf(request, parent);
        if (outer.at("/" + parent.key()).isMissingNode()) put(request, parent, valid.plain(parent));
        return outer.at("/" + parent.key());
    }
}
