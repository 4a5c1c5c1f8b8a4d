package dev.handover.server.relay.subscription;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.AuthConfig;
import dev.handover.api.model.CreateSubscriptionRequest;
import dev.handover.api.model.UpdateSubscriptionRequest;
import dev.handover.server.platform.Json;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A subscription as the server knows it, secrets and all. */
public record Subscription(
        UUID id,
        String clientId,
        Destination destination,
        EventSelection selection,
        DeliveryPolicy policy,
        @Nullable String description,
        SubscriptionState state,
        int version,
        OffsetDateTime createdAt,
        OffsetDateTime updatedAt) {

    static Subscription created(
            String clientId,
            Destination destination,
            EventSelection selection,
            CreateSubscriptionRequest request,
            OffsetDateTime now) {
        return new Subscription(
                UUID.randomUUID(),
                clientId,
                destination.withHeaders(OwnHeaders.NONE.merged(requireNonNullElse(request.getHeaders(), Map.of()))),
                selection,
                DeliveryPolicy.of(request),
                request.getDescription(),
                request.getStatus() == null
                        ? SubscriptionState.ACTIVE
                        : SubscriptionState.ACTIVE.setTo(request.getStatus()),
                1,
                now,
                now);
    }

    Subscription merged(UpdateSubscriptionRequest patch, Destination newDestination, OffsetDateTime now) {
        SubscriptionState next = patch.getStatus() == null ? state : state.setTo(patch.getStatus());
        if (!newDestination.url().equals(destination.url())) next = next.withoutFailures();
        var changes = Json.merged(patch.getHeaders(), Map.<String, String>of());
        OwnHeaders headers =
                changes == null ? OwnHeaders.NONE : destination.headers().merged(changes);
        return new Subscription(
                id,
                clientId,
                newDestination.withHeaders(headers),
                selection.merged(patch),
                policy.merged(patch),
                Json.merged(patch.getDescription(), description),
                next.withoutHold(),
                version + 1,
                createdAt,
                now);
    }

    Subscription rotated(@Nullable String secret, Duration overlap, OffsetDateTime now) {
        return new Subscription(
                id,
                clientId,
                destination.rotated(secret, overlap, now),
                selection,
                policy,
                description,
                state.withoutHold(),
                version + 1,
                createdAt,
                now);
    }

    /** The names, as in a request, of the fields in which this differs from an earlier version. */
    List<String> changesSince(Subscription earlier) {
        Map<String, Object> before = earlier.fields();
        return fields().entrySet().stream()
                .filter(field -> !field.getValue().equals(before.get(field.getKey())))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    private Map<String, Object> fields() {
        return Map.ofEntries(
                entry("url", destination.url()),
                entry("authConfig", destination.auth()),
                entry("headers", destination.headers()),
                entry("eventFilters", selection.filters()),
                entry("rules", selection.rules()),
                entry("status", state.status()),
                entry("description", Optional.ofNullable(description)),
                entry("retrySchedule", policy.retrySchedule()),
                entry("retryOn", policy.retryOn()),
                entry("timeoutSeconds", policy.timeoutSeconds()),
                entry("rateLimitPerSecond", policy.ratePerSecond()),
                entry("ordered", policy.ordered()),
                entry("contentType", policy.contentType()),
                entry("maxConcurrency", Optional.ofNullable(policy.maxConcurrency())),
                entry("disableAfterFailures", Optional.ofNullable(policy.disableAfterFailures())));
    }

    /** What the API shows. {@code withSecret} is for the one answer that sets an HMAC secret. */
    dev.handover.api.model.Subscription shown(boolean withSecret, int defaultConcurrency, OffsetDateTime now) {
        AuthConfig auth = AuthConfigs.redacted(destination.auth());
        SigningSecret secret = withSecret ? destination.secret() : null;
        var previous = destination.previousAt(now);
        return new dev.handover.api.model.Subscription()
                .subscriptionId(id)
                .url(destination.url().toString())
                .authType(destination.type())
                .authConfig(auth.secret(secret == null ? null : secret.text()))
                .standardWebhooksSecret(secret == null ? null : secret.standardWebhooksForm())
                .secretTail(AuthConfigs.tail(destination.auth()))
                .previousSecretExpiresAt(previous == null ? null : previous.expiresAt())
                .eventFilters(selection.filters())
                .rules(selection.rules())
                .warnings(selection.warnings())
                .status(state.status())
                .disabledReason(state.disabledReason())
                .failingSince(state.failingSince())
                .heldUntil(state.holdAt(now))
                .description(description)
                .retrySchedule(policy.retrySchedule())
                .retryOn(policy.retryOn())
                .timeoutSeconds(policy.timeoutSeconds())
                .rateLimitPerSecond(policy.ratePerSecond())
                .ordered(policy.ordered())
                .contentType(policy.contentType())
                .maxConcurrency(policy.concurrencyOr(defaultConcurrency))
                .disableAfterFailures(policy.disableAfterFailures())
                .headerNames(destination.headers().names())
                .version(version)
                .createdAt(createdAt)
                .updatedAt(updatedAt);
    }
}
