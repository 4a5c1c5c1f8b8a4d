package dev.handover.server.relay.delivery;

import dev.handover.api.model.Delivery;
import dev.handover.api.model.DeliveryStatus;
import dev.handover.api.model.SubscriptionTested;
import dev.handover.server.access.ClientId;
import dev.handover.server.event.Event;
import dev.handover.server.event.EventLog;
import dev.handover.server.platform.Transactions;
import dev.handover.server.relay.subscription.SubscriptionStore;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Sends a test event to one subscription when its client asks. */
@Component
final class TestEvents {
    static final String TYPE = "relay.subscription.tested";

    private final SubscriptionStore subscriptions;
    private final EventLog events;
    private final Transactions transactions;
    private final Clock clock;

    TestEvents(SubscriptionStore subscriptions, EventLog events, Transactions transactions, Clock clock) {
        this.subscriptions = subscriptions;
        this.events = events;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** The delivery is stored at the commit, after this answer is made. {@link FanOut} gives it its event's id. */
    Delivery send(String clientId, String subscriptionId) {
        return transactions.write(() -> {
            UUID id = subscriptions.owned(clientId, subscriptionId).id();
            UUID eventId = events.publishTo(new ClientId(clientId), id, new SubscriptionTested().subscriptionId(id));
            var now = OffsetDateTime.now(clock);
            return new Delivery(eventId, id, Event.wireId(eventId), TYPE, DeliveryStatus.PENDING, 0, List.of(), now)
                    .nextAttemptAt(now);
        });
    }
}
