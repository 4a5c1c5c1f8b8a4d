package dev.handover.server.relay.subscription;

import java.util.UUID;

/** Told to Spring's listeners inside the transaction that changes, disables or deletes a subscription. */
public record SubscriptionModified(UUID subscriptionId) {}
