package dev.handover.bench.relay;

import dev.handover.bench.lab.Caller;
import dev.handover.bench.lab.Endpoint;
import dev.handover.bench.lab.Lab;
import dev.handover.bench.lab.Server;
import dev.handover.bench.lab.Threads;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;

/**
 * How fast events become deliveries. An import publishes events faster than any other request, so the fan-out's time is what an
 * import takes longer for a yard that has subscriptions than for one that has none. They are paused, so nothing is sent.
 */
final class FanOutRate {
    private final Server server;
    private final int subscriptions;
    private final String subscribed;
    private final String unsubscribed;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private int serial = 10_000_000;

    FanOutRate(Server server, List<Endpoint> endpoints) throws IOException {
        this.server = server;
        subscriptions = endpoints.size();
        subscribed = newYard(1);
        unsubscribed = newYard(2);
        try (Caller yard = server.connect(subscribed)) {
            for (Endpoint endpoint : endpoints)
                yard.send("POST", "/event-relay/subscriptions", "{\"url\":\"" + endpoint.url() + """
                        ","authConfig":{"type":"HMAC_SHA256"},"eventFilters":{"include":["custody.releasability.updated"]}}""");
        }
        server.jdbc
                .sql("update subscription set status = 'paused', version = version + 1")
                .update();
    }

    /** The seconds that so many deliveries add. */
    double secondsFor(Lab lab, int deliveries) throws IOException, InterruptedException {
        lab.settle();
        double without = importHolds(unsubscribed, 2, deliveries / subscriptions);
        lab.settle();
        double with = importHolds(subscribed, 1, deliveries / subscriptions);
        int queued = server.jdbc.sql("delete from delivery_queue").update();
        if (queued != deliveries)
            throw new IllegalStateException(queued + " deliveries were queued, not " + deliveries);
        server.jdbc.sql("vacuum delivery_queue").update();
        return with - without;
    }

    private String newYard(int number) throws IOException {
        String token = server.newClient();
        try (Caller yard = server.connect(token);
                Caller admin = server.connectAsAdmin()) {
            admin.send("POST", "/v1/facilities", """
                    {"facilityId":"LOC-YARD-%1$s","name":"Yard %1$s","address":"%1$s Depot Rd, Waco, TX 76705",\
                    "latitude":3%1$s,"longitude":-97,"operatorClientId":%2$s}""".formatted(
                            number, yard.json("GET", "/v1/me", "").get("clientId")));
        }
        return token;
    }

    /** Returns the seconds. */
    private double importHolds(String token, int yard, int rows) throws IOException, InterruptedException {
        var file = new StringBuilder("VIN,Status,Reason\n");
        for (int i = 0; i < rows; i++) file.append("2FTFW1E5N").append(serial++).append(",unpaid,Title pending\n");
        HttpRequest request = HttpRequest.newBuilder(
                        server.url().resolve("/v1/imports?kind=stock&facilityId=LOC-YARD-" + yard))
                .header("Authorization", "Bearer " + token)
                .POST(HttpRequest.BodyPublishers.ofString(file.toString()))
                .build();
        long start = System.nanoTime();
        int status = http.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
        if (status / 100 != 2) throw new IOException("The import answered " + status);
        return Threads.secondsSince(start);
    }
}
