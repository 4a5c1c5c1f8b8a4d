package dev.handover.server.relay;

import java.util.UUID;

/** Told to Spring's listeners inside the transaction that changes, disables or deletes a subscription. */
record SubscriptionModified(UUID subscriptionId) {}
