package dev.handover.cli.demo;

import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpServer;
import dev.handover.client.model.AuthConfig;
import dev.handover.client.model.AuthType;
import dev.handover.client.model.CreateSubscriptionRequest;
import dev.handover.client.model.Subscription;
import dev.handover.sdk.Event;
import dev.handover.sdk.EventBatch;
import dev.handover.sdk.HandoverClient;
import dev.handover.sdk.WebhookVerifier;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** A partner's webhook endpoint. It takes only what the SDK's verifier accepts. */
final class DemoReceiver implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 60;

    private final PrintWriter out;
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final Map<String, CompletableFuture<Event>> received = new ConcurrentHashMap<>();
    private @Nullable String cursor;
    private int verified;

    DemoReceiver(PrintWriter out) throws IOException {
        this.out = out;
        server.start();
    }

    void subscribe(HandoverClient client) {
        Subscription subscription = client.subscriptions()
                .create(new CreateSubscriptionRequest()
                        .url("http://localhost:" + server.getAddress().getPort() + "/events")
                        .authConfig(new AuthConfig().type(AuthType.HMAC_SHA256)));
        var verifier =
                new WebhookVerifier(requireNonNull(subscription.getAuthConfig().getSecret()));
        server.createContext("/events", exchange -> {
            try (exchange) {
                Event event = verifier.verify(exchange.getRequestBody().readAllBytes(), exchange.getRequestHeaders());
                arrival(event.id()).complete(event);
                exchange.sendResponseHeaders(204, -1);
            }
        });
    }

    /** Webhooks come in no fixed order. The feed says which to wait for, and in which order to show them. */
    void showNew(HandoverClient client) throws IOException, InterruptedException {
        EventBatch batch = client.events().poll(cursor);
        cursor = batch.nextToken();
        var counts = new LinkedHashMap<String, Integer>();
        for (Event expected : batch.items()) {
            try {
                counts.merge(
                        arrival(expected.id())
                                .get(PATIENCE_SECONDS, TimeUnit.SECONDS)
                                .type(),
                        1,
                        Integer::sum);
                verified++;
            } catch (ExecutionException | TimeoutException e) {
                throw new IOException(
                        "The webhook for " + expected.type() + " did not arrive with a good signature.", e);
            }
        }
        counts.forEach(
                (type, count) -> out.println("     webhook verified: " + type + (count > 1 ? " (" + count + ")" : "")));
    }

    int verified() {
        return verified;
    }

    private CompletableFuture<Event> arrival(String eventId) {
        return received.computeIfAbsent(eventId, id -> new CompletableFuture<>());
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
