package dev.handover.server.relay.dispatch;

import dev.handover.api.model.DeliveryStatus;
import dev.handover.api.model.RetryOn;
import dev.handover.server.relay.delivery.QueuedDelivery;
import dev.handover.server.relay.dispatch.http.Attempt;
import dev.handover.server.relay.subscription.Subscription;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an attempt leaves a delivery as.
 *
 * @param dueAt for one that stays pending, the time of its next attempt
 * @param holdUntil until when the whole subscription waits, if it must
 * @param withPreviousSecret whether the next attempt is signed as before a rotation
 */
record Verdict(
        DeliveryStatus status,
        OffsetDateTime dueAt,
        int retriesUsed,
        @Nullable OffsetDateTime holdUntil,
        boolean withPreviousSecret) {
    private static final Duration LONGEST_RETRY_AFTER = Duration.ofHours(1);
    private static final Duration SHORTEST_HOLD = Duration.ofSeconds(1);
    /** Long enough for the subscription to be disabled, so that nothing more is sent meanwhile. */
    private static final Duration HOLD_WHEN_GONE = Duration.ofSeconds(30);

    /** A wait grows by up to this part of itself, so that deliveries that failed together do not return together. */
    private static final double JITTER = 0.2;

    /** {@code chance} is a random number from 0 to 1. */
    static Verdict of(Subscription subscription, QueuedDelivery delivery, Attempt attempt, double chance) {
        OffsetDateTime now = attempt.endedAt();
        int used = delivery.retriesUsed();
        if (attempt.succeeded()) return new Verdict(DeliveryStatus.DELIVERED, now, used, null, false);
        // The subscription is at fault and not this delivery, which waits with the others at no cost in retries.
        if (attempt.isGone()) return new Verdict(DeliveryStatus.PENDING, now, used, now.plus(HOLD_WHEN_GONE), false);

        // In an overlap any failure may be that of a receiver which knows only the old secret, unless it blames the
        // URL.
        var overlap = attempt.blamesTheUrl() ? null : subscription.destination().previousAt(attempt.startedAt());
        if (overlap != null && !attempt.isTransient() && !delivery.withPreviousSecret())
            return new Verdict(DeliveryStatus.PENDING, now, used, null, true);

        Duration asked = shorter(attempt.retryAfter(), LONGEST_RETRY_AFTER);
        OffsetDateTime hold = attempt.isThrottled() ? now.plus(longer(asked, SHORTEST_HOLD)) : null;
        List<Integer> schedule = subscription.policy().retrySchedule();
        boolean retryable = subscription.policy().retryOn() == RetryOn.ANY_FAILURE || attempt.isTransient();
        Duration wait;
        if ((retryable || overlap != null) && used < schedule.size()) {
            wait = spread(Duration.ofSeconds(schedule.get(used)), chance);
        } else if (overlap != null) {
            wait = shorter(spread(pastTheEndOf(schedule, used), chance), Duration.between(now, overlap.expiresAt()));
        } else {
            return new Verdict(DeliveryStatus.DEAD, now, used, hold, false);
        }
        // A hold ends for all deliveries at once, so spreading this one would gain nothing.
        wait = longer(wait, hold != null ? asked : shorter(spread(asked, chance), LONGEST_RETRY_AFTER));
        return new Verdict(DeliveryStatus.PENDING, now.plus(wait), used + 1, hold, false);
    }

    boolean isPending() {
        return status == DeliveryStatus.PENDING;
    }

    /** The schedule's last wait, or one that doubles from a second to about an hour if that is longer. */
    private static Duration pastTheEndOf(List<Integer> schedule, int used) {
        int last = schedule.isEmpty() ? 0 : schedule.get(schedule.size() - 1);
        return Duration.ofSeconds(Math.max(last, 1L << Math.min(used - schedule.size(), 12)));
    }

    private static Duration spread(Duration wait, double chance) {
        return wait.plusMillis((long) (wait.toMillis() * JITTER * chance));
    }

    private static Duration shorter(Duration one, Duration other) {
        return one.compareTo(other) < 0 ? one : other;
    }

    private static Duration longer(Duration one, Duration other) {
        return one.compareTo(other) > 0 ? one : other;
    }
}
