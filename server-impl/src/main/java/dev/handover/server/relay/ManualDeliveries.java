package dev.handover.server.relay;

import dev.handover.api.model.Delivery;
import dev.handover.api.model.DeliveryStatus;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.ReplayRequest;
import dev.handover.api.model.SubscriptionTested;
import dev.handover.server.event.Event;
import dev.handover.server.event.EventLog;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.query.Where;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Deliveries that a client asks for: test events and replays. */
@Component
final class ManualDeliveries {
    private final SubscriptionStore subscriptions;
    private final DeliveryLogStore log;
    private final EventLog events;
    private final ApplicationEventPublisher listeners;
    private final JdbcClient jdbc;
    private final Transactions transactions;
    private final Clock clock;

    ManualDeliveries(
            SubscriptionStore subscriptions,
            DeliveryLogStore log,
            EventLog events,
            ApplicationEventPublisher listeners,
            JdbcClient jdbc,
            Transactions transactions,
            Clock clock) {
        this.subscriptions = subscriptions;
        this.log = log;
        this.events = events;
        this.listeners = listeners;
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** The delivery is stored at the commit, after this answer is made. {@link FanOut} gives it its event's id. */
    Delivery test(String clientId, String subscriptionId) {
        return transactions.write(() -> {
            UUID id = subscriptions.owned(clientId, subscriptionId).id();
            UUID eventId = events.publish(clientId, null, new SubscriptionTested().subscriptionId(id));
            var now = OffsetDateTime.now(clock);
            return new Delivery(
                            eventId,
                            id,
                            Event.wireId(eventId),
                            FanOut.TEST_EVENT,
                            DeliveryStatus.PENDING,
                            0,
                            List.of(),
                            now)
                    .nextAttemptAt(now);
        });
    }

    Delivery replay(String clientId, String deliveryId) {
        return transactions.write(() -> {
            Delivery delivery = log.get(clientId, deliveryId);
            var where = new Where().and("ended_as is not null").andEqual("delivery_id", delivery.getDeliveryId());
            if (requeue(delivery.getSubscriptionId(), where) == 0) {
                throw new Refusal(ErrorCode.DELIVERY_NOT_REPLAYABLE, "The delivery is still pending.");
            }
            return log.get(clientId, deliveryId);
        });
    }

    int replayDead(String clientId, String subscriptionId, ReplayRequest period) {
        UUID id = subscriptions.owned(clientId, subscriptionId).id();
        if (period.getSince() != null
                && period.getUntil() != null
                && period.getUntil().isBefore(period.getSince())) {
            throw Refusal.invalid("until", "must not be before since");
        }
        var where = new Where().and("ended_as = 'dead'").andEqual("subscription_id", id);
        String happened = "(select created_at from event where seq = event_seq)";
        if (period.getSince() != null) where.and(happened + " >= " + where.bind(period.getSince()));
        if (period.getUntil() != null) where.and(happened + " <= " + where.bind(period.getUntil()));
        return transactions.write(() -> requeue(id, where));
    }

    private int requeue(UUID subscriptionId, Where finished) {
        listeners.publishEvent(new DeliveriesQueued(Set.of(subscriptionId)));
        return jdbc.sql("""
                        with reopened as (update delivery_attempt set ended_as = null %s returning *)
                        insert into delivery_queue (subscription_id, event_seq, id, due_at, attempt_count)
                        select subscription_id, event_seq, delivery_id, :now, number from reopened""".formatted(finished.sql()))
                .params(finished.parameters())
                .param("now", OffsetDateTime.now(clock))
                .update();
    }
}
