package dev.handover.server.relay.subscription;

import dev.handover.api.model.SubscriptionStatus;
import dev.handover.server.platform.Refusal;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/**
 * Whether a subscription is being sent to, and how that has gone.
 *
 * @param heldUntil the end of a wait that the receiver asked for. Any change by the owner lifts it
 */
public record SubscriptionState(
        SubscriptionStatus status,
        @Nullable String disabledReason,
        @Nullable OffsetDateTime failingSince,
        @Nullable OffsetDateTime heldUntil) {
    static final SubscriptionState ACTIVE = new SubscriptionState(SubscriptionStatus.ACTIVE, null, null, null);

    /** A new status starts the count of failures afresh, or the first one after a long pause would disable it. */
    SubscriptionState setTo(SubscriptionStatus wanted) {
        if (wanted == status) return this;
        if (wanted == SubscriptionStatus.DISABLED) throw Refusal.invalid("status", "must be active or paused");
        return new SubscriptionState(wanted, null, null, null);
    }

    SubscriptionState withoutHold() {
        return new SubscriptionState(status, disabledReason, failingSince, null);
    }

    @Nullable
    OffsetDateTime holdAt(OffsetDateTime now) {
        return heldUntil != null && now.isBefore(heldUntil) ? heldUntil : null;
    }

    SubscriptionState withoutFailures() {
        return new SubscriptionState(status, disabledReason, null, null);
    }
}
