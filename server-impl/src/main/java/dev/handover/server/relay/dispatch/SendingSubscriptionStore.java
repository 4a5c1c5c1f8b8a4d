package dev.handover.server.relay.dispatch;

import dev.handover.server.platform.ClockWatch;
import dev.handover.server.relay.subscription.Subscription;
import dev.handover.server.relay.subscription.SubscriptionStore;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** What the engine reads and notes of the subscriptions that it sends to, on its own connections. */
@Component
final class SendingSubscriptionStore {
    private final RelayDatabase database;
    private final SubscriptionStore subscriptions;

    SendingSubscriptionStore(RelayDatabase database, SubscriptionStore subscriptions) {
        this.database = database;
        this.subscriptions = subscriptions;
    }

    /** Empty if the subscription may not be sent to. */
    Optional<Subscription> find(UUID id) {
        return database.sql(
                        "select * from subscription where id = (select id from sending_subscription where id = :id)")
                .param("id", id)
                .query(subscriptions::read)
                .optional();
    }

    @EventListener
    void moveHoldsWith(ClockWatch.SteppedBack step) {
        database.sql(
                        "update subscription set held_until = held_until - make_interval(secs => :seconds) where held_until is not null")
                .param("seconds", step.by().toSeconds())
                .update();
    }

    /** Returns whether the subscription has been failing since {@code cutoff}, or as often in a row as it allows. */
    boolean noteFailure(
            Subscription subscription,
            int inARow,
            OffsetDateTime now,
            @Nullable OffsetDateTime holdUntil,
            OffsetDateTime cutoff) {
        return database.sql("""
                        update subscription
                        set failing_since = coalesce(failing_since, :since), held_until = greatest(held_until, :hold),
                            failures_in_a_row = least(failures_in_a_row + :count, 1000000000)
                        where id = :id and version = :version
                        returning coalesce(failing_since <= :cutoff or failures_in_a_row >= disable_after_failures, false)""")
                .param("id", subscription.id())
                .param("version", subscription.version())
                .param("since", inARow == 0 ? null : now)
                .param("count", inARow)
                .param("hold", holdUntil)
                .param("cutoff", cutoff)
                .query(Boolean.class)
                .optional()
                .orElse(false);
    }
}
