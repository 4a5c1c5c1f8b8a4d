package dev.handover.server.relay.delivery;

import java.util.Set;
import java.util.UUID;

/** Told to Spring's listeners inside the transaction that gives these subscriptions something to send. */
public record DeliveriesQueued(Set<UUID> subscriptionIds) {}
