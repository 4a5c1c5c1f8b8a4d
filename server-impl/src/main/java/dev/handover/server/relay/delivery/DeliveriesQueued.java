package dev.handover.server.relay.delivery;

import java.util.List;
import java.util.UUID;

/** Told to Spring's listeners inside the transaction that gives subscriptions something to send. */
public record DeliveriesQueued(List<Batch> batches) {
    /**
     * One subscription's part.
     *
     * @param version the subscription's, as the transaction saw it
     * @param deliveries all that it was given, or none if they must be read from the queue
     */
    public record Batch(UUID subscriptionId, int version, List<QueuedDelivery> deliveries) {}

    static DeliveriesQueued toBeRead(UUID subscriptionId) {
        return new DeliveriesQueued(List.of(new Batch(subscriptionId, 0, List.of())));
    }
}
