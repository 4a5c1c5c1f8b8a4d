package dev.handover.server.relay.delivery;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.Delivery;
import dev.handover.api.model.DeliveryStatus;
import dev.handover.api.model.SubscriptionTested;
import dev.handover.server.access.ClientId;
import dev.handover.server.event.Event;
import dev.handover.server.event.EventLog;
import dev.handover.server.event.EventType;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.relay.subscription.SubscriptionStore;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Sends a test event to one subscription when its client asks. */
@Component
final class TestEvents {
    private static final String PLAIN = "relay.subscription.tested";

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
    Delivery send(String clientId, String subscriptionId, @Nullable String typeName) {
        EventType type = EventType.named(requireNonNullElse(typeName, PLAIN))
                .orElseThrow(() -> Refusal.invalid("eventType", "must be one of /event-relay/event-types"));
        return transactions.write(() -> {
            UUID id = subscriptions.owned(clientId, subscriptionId).id();
            var client = new ClientId(clientId);
            UUID eventId = type.name().equals(PLAIN)
                    ? events.publishTo(client, id, new SubscriptionTested().subscriptionId(id))
                    : events.publishSample(client, id, type);
            var now = OffsetDateTime.now(clock);
            return new Delivery(
                            eventId, id, Event.wireId(eventId), type.name(), DeliveryStatus.PENDING, 0, List.of(), now)
                    .nextAttemptAt(now);
        });
    }
}
