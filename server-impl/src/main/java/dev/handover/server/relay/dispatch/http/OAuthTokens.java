package dev.handover.server.relay.dispatch.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.handover.api.model.AuthConfig;
import dev.handover.server.platform.Jobs;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.outbound.Answer;
import dev.handover.server.platform.outbound.OutboundHttp;
import dev.handover.server.platform.outbound.OutboundRequest;
import dev.handover.server.relay.subscription.Destination;
import dev.handover.server.relay.subscription.Subscription;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Each subscription's OAuth token, kept until just before it expires. Deliveries that need one share its fetch. */
@Component
final class OAuthTokens {
    private static final Duration ASSUMED_LIFE = Duration.ofHours(1);
    private static final Duration LONGEST_LIFE = Duration.ofDays(1);
    private static final Duration MARGIN = Duration.ofSeconds(30);
    private static final int MAX_ANSWER_BYTES = 64 * 1024;

    private record AccessToken(String value, Instant renewAt) {}

    private record Fetch(AuthConfig auth, CompletableFuture<AccessToken> token) {
        boolean isSpent(Instant now, @Nullable String refused) {
            if (!token.isDone()) return false;
            return token.isCompletedExceptionally()
                    || !now.isBefore(token.join().renewAt())
                    || token.join().value().equals(refused);
        }
    }

    private final Map<UUID, Fetch> fetches = new ConcurrentHashMap<>();
    private final OutboundHttp http;
    private final Clock clock;

    OAuthTokens(OutboundHttp http, Clock clock, Jobs jobs) {
        this.http = http;
        this.clock = clock;
        jobs.every(
                Duration.ofMinutes(10),
                "forget expired OAuth tokens",
                () -> fetches.values().removeIf(fetch -> fetch.isSpent(clock.instant(), null)));
    }

    /** A good token. With {@code refused}, one that was fetched after that one. */
    CompletableFuture<String> tokenFor(Subscription subscription, @Nullable String refused) {
        AuthConfig auth = subscription.destination().auth();
        Fetch fetch = fetches.compute(
                subscription.id(),
                (id, last) -> last != null && last.auth().equals(auth) && !last.isSpent(clock.instant(), refused)
                        ? last
                        : new Fetch(
                                auth,
                                fetch(
                                        subscription.destination(),
                                        subscription.policy().timeout())));
        return fetch.token().thenApply(AccessToken::value);
    }

    /** RFC 6749 has every server take Basic authentication, yet some read only the form. */
    private CompletableFuture<AccessToken> fetch(Destination destination, Duration timeout) {
        AuthConfig auth = destination.auth();
        String id = encode(auth.getClientId());
        String secret = encode(auth.getClientSecret());
        List<String> scopes = requireNonNull(auth.getScopes());
        String form = "grant_type=" + encode(auth.getGrantType())
                + (scopes.isEmpty() ? "" : "&scope=" + encode(String.join(" ", scopes)))
                + (auth.getAudience() == null ? "" : "&audience=" + encode(auth.getAudience()));
        String basic = HttpSender.basic(id, secret);
        Instant askedAt = clock.instant();
        return post(auth, Map.of("Authorization", "Basic " + basic), form, timeout)
                .thenCompose(answer -> answer.status() == 400 || answer.status() == 401
                        ? post(auth, Map.of(), form + "&client_id=" + id + "&client_secret=" + secret, timeout)
                                .thenApply(second -> moreTelling(answer, second))
                        : CompletableFuture.completedFuture(answer))
                .handle((answer, failure) -> {
                    if (failure != null) throw noToken("gave no answer: " + Attempt.describe(failure));
                    if (answer.status() / 100 == 2) return read(answer, askedAt);
                    String reason = new Redaction(destination, basic).applyTo(reasonIn(answer));
                    reason = new Redaction(destination, secret).applyTo(reason);
                    throw noToken("answered " + answer.status() + (reason.isEmpty() ? "." : ": " + reason));
                });
    }

    private CompletableFuture<Answer> post(
            AuthConfig auth, Map<String, String> credentials, String form, Duration timeout) {
        var headers = new HashMap<>(credentials);
        headers.put("Content-Type", "application/x-www-form-urlencoded");
        headers.put("Accept", "application/json");
        return http.send(new OutboundRequest(
                "POST",
                URI.create(requireNonNull(auth.getTokenUrl())),
                headers,
                form.getBytes(UTF_8),
                timeout,
                MAX_ANSWER_BYTES));
    }

    /** If both ways fail, the one that got past the client's authentication has the real reason. */
    private static Answer moreTelling(Answer first, Answer second) {
        boolean secondIsAboutTheClient =
                second.status() == 401 || reasonIn(second).startsWith("invalid_client");
        return secondIsAboutTheClient && first.status() == 400 ? first : second;
    }

    /** The {@code error} and {@code error_description} of RFC 6749, or else the start of whatever came. */
    private static String reasonIn(Answer answer) {
        String text = answer.text(MAX_ANSWER_BYTES).strip();
        try {
            JsonNode body = Json.MAPPER.readTree(text);
            String error = body.path("error").stringValue("");
            String description = body.path("error_description").stringValue("");
            return error.isEmpty() ? text : description.isEmpty() ? error : error + " (" + description + ")";
        } catch (JacksonException notJson) {
            return text;
        }
    }

    private static AccessToken read(Answer answer, Instant askedAt) {
        JsonNode body;
        try {
            body = Json.MAPPER.readTree(answer.body());
        } catch (JacksonException e) {
            throw noToken("did not answer in JSON.");
        }
        String value = body.path("access_token").stringValue("");
        if (!value.matches("[!-~]+")) throw noToken("gave no usable access_token.");
        long seconds = body.path("expires_in").asLong(0);
        Duration life = seconds > 0 ? Duration.ofSeconds(Math.min(seconds, LONGEST_LIFE.toSeconds())) : ASSUMED_LIFE;
        return new AccessToken(
                value, askedAt.plus(life).minusMillis(Math.min(MARGIN.toMillis(), life.toMillis() / 10)));
    }

    private static CompletionException noToken(String why) {
        return new CompletionException(new IOException("The token endpoint " + why));
    }

    private static String encode(@Nullable String text) {
        return URLEncoder.encode(requireNonNull(text), UTF_8);
    }
}
