package dev.handover.server.docs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The schemas of a bundled OpenAPI document, named or not, by who writes their values. Some are written by both sides. */
record Schemas(JsonNode document) {
    List<JsonNode> operations() {
        return document.get("paths")
                .valueStream()
                .flatMap(JsonNode::valueStream)
                .toList();
    }

    List<ObjectNode> ofRequests() {
        return within(operations().stream()
                .flatMap(operation -> Stream.concat(
                        operation.path("parameters").valueStream(),
                        operation.at("/requestBody/content").valueStream()))
                .map(holder -> holder.path("schema")));
    }

    /** With the data of events, which no operation refers to. */
    List<ObjectNode> ofAnswers() {
        Set<JsonNode> sent = identitySet();
        sent.addAll(ofRequests());
        Stream<JsonNode> answered = operations().stream()
                .flatMap(operation -> operation.get("responses").valueStream())
                .flatMap(response -> Stream.concat(
                        response.path("headers").valueStream(),
                        response.path("content").valueStream()))
                .map(holder -> holder.path("schema"));
        return within(Stream.concat(
                answered, document.at("/components/schemas").valueStream().filter(named -> !sent.contains(named))));
    }

    private List<ObjectNode> within(Stream<JsonNode> roots) {
        var found = new ArrayList<ObjectNode>();
        Set<JsonNode> seen = identitySet();
        roots.forEach(root -> visit(root, seen, found));
        return found;
    }

    private void visit(JsonNode written, Set<JsonNode> seen, List<ObjectNode> found) {
        JsonNode target =
                written.has("$ref") ? document.at(written.get("$ref").asString().substring(1)) : written;
        if (!(target instanceof ObjectNode schema) || !seen.add(schema)) return;
        found.add(schema);
        for (String many : List.of("properties", "allOf", "oneOf", "anyOf"))
            schema.path(many).forEach(inner -> visit(inner, seen, found));
        for (String one : List.of("items", "additionalProperties")) visit(schema.path(one), seen, found);
    }

    /** Two schemas that are written alike are still two. */
    private static Set<JsonNode> identitySet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }
}
