package dev.handover.server.access;

import java.util.UUID;

/** Whether a person's session goes on. This package asks at each of their calls, and the {@code user} package answers. */
public interface LiveSessions {
    boolean isLive(UUID sessionId);
}
