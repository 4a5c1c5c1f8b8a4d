package dev.handover.contract.generated;

import static java.util.stream.Collectors.joining;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.server.platform.spec.Operation;
import tools.jackson.databind.JsonNode;

/** A generated request on its way to the server. */
record GeneratedRequest(Operation operation, JsonNode request) {
    static final String FORM = "application/x-www-form-urlencoded";

    /** HTTP has no way to send some texts in a header, and an empty path segment makes it another route. */
    static boolean canCarry(Field field, String text) {
        return switch (field.place()) {
            case "header" -> text.matches("[ -~]+");
            case "path" -> !text.isEmpty();
            default -> true;
        };
    }

    Answer sendAs(Api caller) {
        Api api = caller;
        for (var header : request.path("header").properties()) api = api.with(header.getKey(), text(header.getValue()));
        if (operation.takesAFile())
            return api.send(
                    operation.method(),
                    target(),
                    operation.content().findValue("example").asString());
        JsonNode body = request.get("body");
        if (body != null && operation.content().has(FORM)) {
            return api.with("Content-Type", FORM).send(operation.method(), target(), form(body));
        }
        return api.send(operation.method(), target(), body);
    }

    private String target() {
        String path = operation.path().getPatternString();
        for (var variable : request.path("path").properties()) {
            path = path.replace("{" + variable.getKey() + "}", Api.encode(text(variable.getValue())));
        }
        return request.path("query").isEmpty() ? path : path + "?" + form(request.get("query"));
    }

    private static String form(JsonNode fields) {
        return fields.propertyStream()
                .map(field -> field.getKey() + "=" + Api.encode(text(field.getValue())))
                .collect(joining("&"));
    }

    private static String text(JsonNode value) {
        return value.isString() ? value.stringValue() : value.toString();
    }

    /** The request, with long runs cut short. */
    @Override
    public String toString() {
        String text = request.toString().replaceAll("(.{1,8}?)\\1{8,}+", "$1…");
        return operation.id() + " " + (text.length() > 700 ? text.substring(0, 700) + "…" : text);
    }
}
