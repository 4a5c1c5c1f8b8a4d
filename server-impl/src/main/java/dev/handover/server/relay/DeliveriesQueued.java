package dev.handover.server.relay;

import java.util.Set;
import java.util.UUID;

/** Told to Spring's listeners inside the transaction that gives these subscriptions something to send. */
record DeliveriesQueued(Set<UUID> subscriptionIds) {}
