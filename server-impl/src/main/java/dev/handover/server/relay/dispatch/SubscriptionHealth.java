package dev.handover.server.relay.dispatch;

import dev.handover.server.relay.subscription.Subscription;
import dev.handover.server.relay.subscription.SubscriptionDisabling;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Draws the consequences of attempts for whole subscriptions: a wait after a 429, and disabling. */
@Component
final class SubscriptionHealth {
    private static final Duration LONGEST_FAILING = Duration.ofDays(5);

    private final SendingSubscriptionStore subscriptions;
    private final SubscriptionDisabling disabling;
    private final Clock clock;

    SubscriptionHealth(SendingSubscriptionStore subscriptions, SubscriptionDisabling disabling, Clock clock) {
        this.subscriptions = subscriptions;
        this.disabling = disabling;
        this.clock = clock;
    }

    void note(List<Outcome> outcomes) {
        var failures = new HashMap<UUID, List<Outcome>>();
        var sinceSuccess = new HashMap<UUID, Integer>();
        for (Outcome outcome : outcomes) {
            UUID id = outcome.subscription().id();
            if (outcome.attempt().succeeded()) {
                sinceSuccess.remove(id);
            } else if (!outcome.verdict().withPreviousSecret()) {
                failures.computeIfAbsent(id, absent -> new ArrayList<>()).add(outcome);
                sinceSuccess.merge(id, 1, Integer::sum);
            }
        }
        failures.forEach((id, failed) -> noteFailures(failed, sinceSuccess.getOrDefault(id, 0)));
    }

    /** A failure counts only against the version that it happened under, since a change may have mended its cause. */
    private void noteFailures(List<Outcome> failed, int sinceSuccess) {
        Subscription subscription = failed.get(failed.size() - 1).subscription();
        var current = failed.stream()
                .filter(outcome -> outcome.subscription().version() == subscription.version())
                .toList();
        if (current.stream().anyMatch(outcome -> outcome.attempt().isGone())) {
            disabling.disable(subscription, "GONE");
            return;
        }
        var now = OffsetDateTime.now(clock);
        var holdUntil = current.stream()
                .map(outcome -> outcome.verdict().holdUntil())
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder());
        boolean failingTooLong = subscriptions.noteFailure(
                subscription,
                Math.min(sinceSuccess, current.size()),
                now,
                holdUntil.orElse(null),
                now.minus(LONGEST_FAILING));
        if (failingTooLong) disabling.disable(subscription, "FAILING");
    }
}
