package dev.handover.contract.support;

import static dev.handover.contract.support.Bodies.object;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Whoever takes delivery, with nothing but a link. */
public record TestReceiver(Api http, String token) {
    public static TestReceiver of(Node server, Answer link) {
        String url = link.expect(201).text("receiverUrl");
        return new TestReceiver(server.anonymous(), url.substring(url.indexOf("#link=") + "#link=".length()));
    }

    public Answer look() {
        return http.post("/v1/receiver/shipment", object("token", token));
    }

    public Answer confirm(String... vins) {
        return say(Stream.of(vins)
                .map(vin -> object("vin", vin, "verdict", "confirmed"))
                .toList());
    }

    /** With further names and values. */
    public Answer dispute(String vin, Object... more) {
        var word = object("vin", vin, "verdict", "disputed");
        word.putAll(object(more));
        return say(List.of(word));
    }

    private Answer say(List<Map<String, Object>> vehicles) {
        return http.post("/v1/receiver/receipts", object("token", token, "name", "Receiver 12", "vehicles", vehicles));
    }
}
