package dev.handover.server.relay.subscription;

import java.util.UUID;

/**
 * As much of a subscription as it takes to queue events for it.
 *
 * @param sendingVersion its version, or 0 if it may not be sent to
 */
public record Subscriber(UUID id, String clientId, int sendingVersion, EventSelection selection) {}
