package dev.handover.server.relay.subscription;

import java.util.UUID;

/** As much of a subscription as decides which events it gets. It holds no secret. */
public record Subscriber(UUID id, String clientId, boolean active, EventSelection selection) {}
