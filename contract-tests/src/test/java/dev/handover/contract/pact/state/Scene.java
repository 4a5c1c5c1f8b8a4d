package dev.handover.contract.pact.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** One interaction's own client, vehicle and site on the real server, and what its provider states have made of them. */
public final class Scene implements AutoCloseable {
    static final String FIRST_DRIVER = "driver-000001";
    static final String SECOND_DRIVER = "driver-000002";

    public final TestServer server = TestServer.withMovingClock();
    final Api client = server.newRosterClient();
    private final Receiver receiver = new Receiver().answer(Scene::answerByPath);
    private final Map<String, Object> values;
    private final List<String> subscriptions = new ArrayList<>();
    private Api caller = client;
    private Api keeper = client;

    /** Until a state says otherwise, an id names nothing that exists. */
    public Scene(Map<String, Object> examples) {
        values = new HashMap<>(examples);
        values.putAll(Bodies.facility());
        values.remove("name");
        values.putAll(Map.of(
                "clientId",
                client.clientId(),
                "vin",
                Bodies.anyVin(),
                "origin",
                Bodies.anyAddress(),
                "receiverUrl",
                receiver.origin() + "/events"));
    }

    public Map<String, Object> values() {
        return Map.copyOf(values);
    }

    String get(String name) {
        return values.get(name).toString();
    }

    void set(String name, String value) {
        values.put(name, value);
    }

    /** These values by their own names, for a request's body. */
    Map<String, Object> body(String... names) {
        Map<String, Object> body = new HashMap<>();
        for (String name : names) body.put(name, values.get(name));
        return body;
    }

    public Api caller() {
        return caller;
    }

    void callAs(Api other) {
        caller = other;
    }

    Api keeper() {
        return keeper;
    }

    void keptBy(Api operator) {
        keeper = operator;
    }

    /** Subscribes a path of the receiver to every event, and returns the subscription's id. */
    String subscribe(String path, Map<String, ?> settings) {
        var body = Bodies.object("url", receiver.origin() + path, "authType", "HMAC_SHA256");
        body.putAll(settings);
        String id = client.post("/event-relay/subscriptions", body).expect(201).text("subscriptionId");
        subscriptions.add(id);
        return id;
    }

    /** Has the client's events delivered from now on. */
    public void listen() {
        set("subscriptionId", subscribe("/messages", Map.of()));
    }

    public Receiver.Request delivered(String type) {
        List<JsonNode> events = server.eventsOf(client);
        List<String> types =
                events.stream().map(event -> event.get("type").asString()).toList();
        assertThat(types).as("the events that the states caused").contains(type);
        return receiver.awaitEvent(events.get(types.indexOf(type)).get("id").asString());
    }

    void awaitEvent(String type) {
        await().until(() -> !server.eventsOf(client, type).isEmpty());
    }

    private static void answerByPath(HttpExchange exchange) throws IOException {
        int status = switch (exchange.getRequestURI().getPath()) {
            case "/gone" -> 410;
            case "/refusing" -> 400;
            default -> 204;
        };
        Receiver.status(status).handle(exchange);
    }

    /** The subscriptions go first, or the relay would retry against a port that another test may have by then. */
    @Override
    public void close() {
        subscriptions.forEach(id -> client.delete("/event-relay/subscriptions/" + id));
        receiver.close();
    }
}
