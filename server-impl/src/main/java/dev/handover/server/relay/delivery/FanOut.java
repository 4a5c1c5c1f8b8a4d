package dev.handover.server.relay.delivery;

import dev.handover.server.event.Event;
import dev.handover.server.event.EventSink;
import dev.handover.server.platform.Ids;
import dev.handover.server.relay.subscription.Subscriber;
import dev.handover.server.relay.subscription.SubscriptionModified;
import dev.handover.server.relay.subscription.SubscriptionStore;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Queues each event for the subscriptions that want it, in the event's own transaction. */
@Component
final class FanOut implements EventSink {
    private final SubscriptionStore subscriptions;
    private final DeliveryStore deliveries;
    private final ApplicationEventPublisher listeners;
    private final Clock clock;

    FanOut(
            SubscriptionStore subscriptions,
            DeliveryStore deliveries,
            ApplicationEventPublisher listeners,
            Clock clock) {
        this.subscriptions = subscriptions;
        this.deliveries = deliveries;
        this.listeners = listeners;
        this.clock = clock;
    }

    @Override
    public Consumer<List<Event>> readyFor(List<String> clientIds) {
        var subscribers = subscriptions.subscribersOf(clientIds);
        return events -> queue(events, subscribers.get());
    }

    private void queue(List<Event> events, List<Subscriber> subscribers) {
        var now = OffsetDateTime.now(clock);
        var shares = new ArrayList<DeliveriesQueued.Share>();
        for (Subscriber subscriber : subscribers) {
            List<QueuedDelivery> wanted = events.stream()
                    .filter(event -> wants(subscriber, event))
                    .map(event -> QueuedDelivery.first(deliveryId(event), event, now))
                    .toList();
            if (!wanted.isEmpty())
                shares.add(new DeliveriesQueued.Share(subscriber.id(), subscriber.sendingVersion(), wanted));
        }
        if (shares.isEmpty()) return;
        deliveries.enqueue(shares, now);
        listeners.publishEvent(new DeliveriesQueued(
                shares.stream().filter(share -> share.version() != 0).toList()));
    }

    @EventListener
    void changed(SubscriptionModified modified) {
        deliveries.freeIfUnordered(modified.subscriptionId());
    }

    /** A test event has one delivery, which takes its id so that the request for it can name it. */
    private UUID deliveryId(Event event) {
        return event.onlyFor() != null ? event.id() : Ids.ordered(clock);
    }

    private static boolean wants(Subscriber subscriber, Event event) {
        if (!event.clientId().equals(subscriber.clientId())) return false;
        if (event.onlyFor() != null) return subscriber.id().equals(event.onlyFor());
        return subscriber.selection().wants(event.type(), event.data());
    }
}
