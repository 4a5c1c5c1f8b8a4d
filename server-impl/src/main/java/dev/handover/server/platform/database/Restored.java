package dev.handover.server.platform.database;

import java.time.OffsetDateTime;

/**
 * Told to Spring's listeners once after a restore, in one transaction and before any node takes a request, so no vehicle needs
 * its lock. Whatever was used up or taken back after the backup is there again, and each feature ends what could let a vehicle go.
 */
public record Restored(OffsetDateTime at) {
    /** Who acted, in histories and audits. */
    public static final String ACTOR_ID = "restore";

    public static final String ACTOR_NAME = "Restore from a backup";
}
