package dev.handover.server.relay.delivery;

import java.util.List;
import java.util.UUID;

/** Told to Spring's listeners inside the transaction that gives subscriptions something to send. */
public record DeliveriesQueued(List<Share> shares) {
    /**
     * What one subscription gets.
     *
     * @param version the subscription's, as the transaction saw it
     * @param deliveries all that it was given, or none if they must be read from the queue
     */
    public record Share(UUID subscriptionId, int version, List<QueuedDelivery> deliveries) {}

    static DeliveriesQueued toBeRead(UUID subscriptionId) {
        return new DeliveriesQueued(List.of(new Share(subscriptionId, 0, List.of())));
    }
}
