package dev.handover.server.relay.dispatch.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.handover.api.model.AuthConfig;
import dev.handover.server.platform.outbound.Answer;
import dev.handover.server.platform.outbound.OutboundHttp;
import dev.handover.server.platform.outbound.OutboundRequest;
import dev.handover.server.relay.delivery.QueuedDelivery;
import dev.handover.server.relay.subscription.Destination;
import dev.handover.server.relay.subscription.Subscription;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Makes one attempt: authenticates it, posts it and says how it went. It never blocks, and never fails. */
@Component
public final class HttpSender {
    /** An answer up to this size is read to its end, which keeps its connection fit for the next request. */
    private static final int MAX_ANSWER_BYTES = 64 * 1024;

    private record Sent(Answer answer, @Nullable String credential) {}

    private final OutboundHttp http;
    private final OAuthTokens tokens;
    private final Clock clock;

    HttpSender(OutboundHttp http, OAuthTokens tokens, Clock clock) {
        this.http = http;
        this.tokens = tokens;
        this.clock = clock;
    }

    static String basic(String user, String password) {
        return Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
    }

    public CompletableFuture<Attempt> attempt(Subscription subscription, QueuedDelivery delivery) {
        var startedAt = OffsetDateTime.now(clock);
        return CompletableFuture.completedFuture(delivery)
                .thenCompose(ready -> authenticateAndPost(subscription, ready))
                .thenApply(sent -> Attempt.answered(
                        startedAt,
                        OffsetDateTime.now(clock),
                        sent.answer(),
                        new Redaction(subscription.destination(), sent.credential())))
                .exceptionally(failure -> Attempt.unanswered(startedAt, OffsetDateTime.now(clock), failure));
    }

    private CompletableFuture<Sent> authenticateAndPost(Subscription subscription, QueuedDelivery delivery) {
        AuthConfig auth = subscription.destination().auth();
        return switch (subscription.destination().type()) {
            case HMAC_SHA256, NONE -> post(subscription, delivery, null);
            case BEARER, API_KEY -> post(subscription, delivery, auth.getToken());
            case BASIC ->
                post(
                        subscription,
                        delivery,
                        basic(requireNonNull(auth.getUsername()), requireNonNull(auth.getPassword())));
            case OAUTH2 ->
                postWithToken(subscription, delivery, null)
                        .thenCompose(first ->
                                first.answer().status() == 401 || first.answer().status() == 403
                                        ? postWithToken(subscription, delivery, first.credential())
                                        : CompletableFuture.completedFuture(first));
        };
    }

    private CompletableFuture<Sent> postWithToken(
            Subscription subscription, QueuedDelivery delivery, @Nullable String refused) {
        return tokens.tokenFor(subscription, refused).thenCompose(token -> post(subscription, delivery, token));
    }

    private CompletableFuture<Sent> post(
            Subscription subscription, QueuedDelivery delivery, @Nullable String credential) {
        var now = OffsetDateTime.now(clock);
        Destination destination = subscription.destination();
        var headers = new LinkedHashMap<String, String>();
        headers.put("Content-Type", subscription.policy().contentType().getValue());
        headers.put("X-VECU-Event-ID", delivery.eventId());
        headers.put("X-VECU-Event-Type", delivery.eventType());
        headers.put("X-VECU-Delivery-ID", delivery.id().toString());
        headers.put("X-VECU-Timestamp", String.valueOf(now.toEpochSecond()));
        headers.put("X-VECU-Retry-Count", String.valueOf(delivery.attemptCount()));
        switch (destination.type()) {
            case HMAC_SHA256 -> Signatures.addTo(headers, destination, delivery, now);
            case BEARER, OAUTH2 -> headers.put("Authorization", "Bearer " + credential);
            case BASIC -> headers.put("Authorization", "Basic " + credential);
            case API_KEY -> headers.put(requireNonNull(destination.auth().getHeader()), requireNonNull(credential));
            case NONE -> {}
        }
        headers.putAll(destination.headers().byName());
        return http.send(new OutboundRequest(
                        "POST",
                        destination.url(),
                        headers,
                        delivery.body(),
                        subscription.policy().timeout(),
                        MAX_ANSWER_BYTES))
                .thenApply(answer -> new Sent(answer, credential));
    }
}
