package dev.handover.contract.pact;

import dev.handover.api.model.ErrorCode;
import dev.handover.client.model.SandboxFault;
import dev.handover.contract.support.Bodies;
import dev.handover.sdk.HandoverClient;
import dev.handover.sdk.RequestOptions;
import dev.handover.server.platform.spec.Contract;
import dev.handover.server.platform.spec.Operation;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.http.server.PathContainer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A use of the SDK, the request that it must make, and the provider states in which it is made. */
record Call(
        String line, String body, Map<String, String> headers, List<String> states, Function<HandoverClient, ?> use) {

    static Call call(String line, Function<HandoverClient, ?> use) {
        return new Call(line, "", Map.of(), List.of(), use);
    }

    /** The body is also read into the model that the SDK is given. */
    static <M> Call call(String line, Class<M> model, String body, BiFunction<HandoverClient, M, ?> use) {
        return call(
                        line,
                        sdk -> use.apply(
                                sdk,
                                Models.read(
                                        new PactPart(Bodies.JSON.missingNode())
                                                .body(Bodies.JSON.missingNode(), Examples.json(body)),
                                        model)))
                .sending(body);
    }

    /** For a method that returns nothing. */
    static Call run(String line, Consumer<HandoverClient> use) {
        return call(line, sdk -> {
            use.accept(sdk);
            return null;
        });
    }

    Call sending(String json) {
        return new Call(line, json, headers, states, use);
    }

    Call header(String name, String value) {
        var more = new TreeMap<>(headers);
        more.put(name, value);
        return new Call(line, body, more, states, use);
    }

    Call rehearsing(SandboxFault fault) {
        return with(RequestOptions.defaults().sandboxFault(fault)).header("Sandbox-Fault", fault.getValue());
    }

    Call with(RequestOptions options) {
        return new Call(line, body, headers, states, sdk -> use.apply(sdk.withOptions(options)));
    }

    Call given(String... more) {
        return new Call(
                line,
                body,
                headers,
                Stream.concat(states.stream(), Stream.of(more)).toList(),
                use);
    }

    HttpInteraction answers(int status, String members) {
        return new HttpInteraction(this, status, "", members);
    }

    HttpInteraction isRefused(ErrorCode code) {
        return isRefused(code, "{}");
    }

    HttpInteraction isRefused(ErrorCode code, String members) {
        return new HttpInteraction(this, Contract.INSTANCE.statusOf(code), code.getValue(), members);
    }

    Operation operation() {
        return Contract.INSTANCE
                .find(method(), PathContainer.parsePath(Examples.fill(path())))
                .orElseThrow(() -> new AssertionError("The spec has no " + line));
    }

    ObjectNode request() {
        var part = new PactPart(Contract.INSTANCE.openApi());
        part.json.put("method", method()).put("path", part.text(path(), "path"));
        for (String pair :
                line.contains("?") ? line.substring(line.indexOf('?') + 1).split("&", -1) : new String[0]) {
            String[] field = pair.split("=", 2);
            part.json
                    .withObjectProperty("query")
                    .withArrayProperty(field[0])
                    .add(part.text(field[1], "query", field[0]));
        }
        ObjectNode sent = part.json.withObjectProperty("headers");
        headers.forEach(sent::put);
        if (!operation().isOpen()) sent.put("Authorization", "Bearer token");
        if (operation().isIdempotent() && !headers.containsKey("Idempotency-Key")) {
            sent.put("Idempotency-Key", Examples.CLIENT);
            part.matcher("regex", "header", "Idempotency-Key").put("regex", ".+");
            part.generator("header", "Idempotency-Key").put("type", "Uuid");
        }
        if (!body.isEmpty()) {
            boolean text = !body.startsWith("{");
            String type =
                    text ? operation().content().propertyNames().iterator().next() : "application/json";
            JsonNode content = text ? Examples.node(body) : part.body(Bodies.JSON.missingNode(), Examples.json(body));
            sent.put("Content-Type", type);
            part.json.set("body", Interaction.content(type, content));
        }
        return part.json;
    }

    private String method() {
        return line.substring(0, line.indexOf(' '));
    }

    private String path() {
        return line.substring(line.indexOf(' ') + 1).replaceFirst("\\?.*", "");
    }
}
