package dev.handover.server.relay.delivery;

import dev.handover.api.model.Delivery;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.ReplayRequest;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.relay.subscription.SubscriptionStore;
import java.util.UUID;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Puts finished deliveries back in the queue when a client asks. */
@Component
final class Replays {
    private final SubscriptionStore subscriptions;
    private final DeliveryStore deliveries;
    private final DeliveryLogStore log;
    private final ApplicationEventPublisher listeners;
    private final Transactions transactions;

    Replays(
            SubscriptionStore subscriptions,
            DeliveryStore deliveries,
            DeliveryLogStore log,
            ApplicationEventPublisher listeners,
            Transactions transactions) {
        this.subscriptions = subscriptions;
        this.deliveries = deliveries;
        this.log = log;
        this.listeners = listeners;
        this.transactions = transactions;
    }

    Delivery replay(String clientId, String deliveryId) {
        return transactions.write(() -> {
            Delivery delivery = log.get(clientId, deliveryId);
            announce(delivery.getSubscriptionId());
            if (!deliveries.requeue(delivery.getDeliveryId())) {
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
        return transactions.write(() -> {
            announce(id);
            return deliveries.requeueDead(id, period.getSince(), period.getUntil());
        });
    }

    private void announce(UUID subscriptionId) {
        listeners.publishEvent(DeliveriesQueued.toBeRead(subscriptionId));
    }
}
