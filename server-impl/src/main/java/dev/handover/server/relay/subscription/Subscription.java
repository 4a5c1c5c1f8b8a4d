package dev.handover.server.relay.subscription;

import dev.handover.api.model.AuthConfig;
import dev.handover.api.model.CreateSubscriptionRequest;
import dev.handover.api.model.UpdateSubscriptionRequest;
import dev.handover.server.platform.Json;
import java.time.Duration;
import java.time.OffsetDateTime;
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
                destination,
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
        return new Subscription(
                id,
                clientId,
                newDestination,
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

    /** What the API shows. {@code withSecret} is for the one answer that sets an HMAC secret. */
    dev.handover.api.model.Subscription shown(boolean withSecret, OffsetDateTime now) {
        AuthConfig auth = AuthConfigs.redacted(destination.auth());
        String secret = withSecret ? destination.auth().getSecret() : null;
        var previous = destination.previousAt(now);
        return new dev.handover.api.model.Subscription()
                .subscriptionId(id)
                .url(destination.url().toString())
                .authType(destination.type())
                .authConfig(auth.secret(secret))
                .standardWebhooksSecret(secret == null ? null : AuthConfigs.standardWebhooksForm(secret))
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
                .version(version)
                .createdAt(createdAt)
                .updatedAt(updatedAt);
    }
}
