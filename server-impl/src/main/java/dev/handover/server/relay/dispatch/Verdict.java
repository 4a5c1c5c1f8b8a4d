package dev.handover.server.relay.dispatch;

import dev.handover.api.model.DeliveryStatus;
import dev.handover.api.model.RetryOn;
import dev.handover.server.relay.dispatch.http.Attempt;
import dev.handover.server.relay.subscription.DeliveryPolicy;
import java.time.Duration;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/**
 * What an attempt leaves a delivery as.
 *
 * @param dueAt for one that stays pending, the time of its next attempt
 * @param holdUntil until when the whole subscription waits, if it must
 */
record Verdict(
        DeliveryStatus status,
        OffsetDateTime dueAt,
        int retriesUsed,
        @Nullable OffsetDateTime holdUntil) {
    private static final Duration LONGEST_RETRY_AFTER = Duration.ofHours(1);
    private static final Duration SHORTEST_HOLD = Duration.ofSeconds(1);
    /** Long enough for the subscription to be disabled, so that nothing more is sent meanwhile. */
    private static final Duration HOLD_WHEN_GONE = Duration.ofSeconds(30);

    static Verdict of(DeliveryPolicy policy, Attempt attempt, int retriesUsed) {
        OffsetDateTime now = attempt.endedAt();
        if (attempt.succeeded()) return new Verdict(DeliveryStatus.DELIVERED, now, retriesUsed, null);
        // The subscription is at fault and not this delivery, which waits with the others at no cost in retries.
        if (attempt.isGone()) return new Verdict(DeliveryStatus.PENDING, now, retriesUsed, now.plus(HOLD_WHEN_GONE));

        Duration asked = shorter(attempt.retryAfter(), LONGEST_RETRY_AFTER);
        OffsetDateTime hold = attempt.isThrottled() ? now.plus(longer(asked, SHORTEST_HOLD)) : null;
        boolean retryable = policy.retryOn() == RetryOn.ANY_FAILURE || attempt.isTransient();
        if (!retryable || retriesUsed >= policy.retrySchedule().size())
            return new Verdict(DeliveryStatus.DEAD, now, retriesUsed, hold);
        Duration wait = longer(asked, Duration.ofSeconds(policy.retrySchedule().get(retriesUsed)));
        return new Verdict(DeliveryStatus.PENDING, now.plus(wait), retriesUsed + 1, hold);
    }

    boolean isPending() {
        return status == DeliveryStatus.PENDING;
    }

    private static Duration shorter(Duration one, Duration other) {
        return one.compareTo(other) < 0 ? one : other;
    }

    private static Duration longer(Duration one, Duration other) {
        return one.compareTo(other) > 0 ? one : other;
    }
}
