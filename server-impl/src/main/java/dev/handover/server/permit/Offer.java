package dev.handover.server.permit;

import dev.handover.api.model.PoolEntryStatus;
import dev.handover.api.model.PoolExpirationReason;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A pool entry: one driver's place on a roster, and where the offer to that driver stands. */
public record Offer(
        UUID id,
        String holderId,
        @Nullable String name,
        PoolEntryStatus status,
        boolean onRoster,
        @Nullable UUID credentialId,
        @Nullable PoolExpirationReason expirationReason,
        OffsetDateTime createdAt,
        OffsetDateTime updatedAt) {
    static Offer to(String holderId, @Nullable String name, OffsetDateTime now) {
        return new Offer(UUID.randomUUID(), holderId, name, PoolEntryStatus.PENDING, true, null, null, now, now);
    }

    public boolean isPending() {
        return status == PoolEntryStatus.PENDING;
    }

    public boolean isOpen() {
        return onRoster && (isPending() || status == PoolEntryStatus.ACCEPTED);
    }

    Offer holding(UUID credential, OffsetDateTime now) {
        return new Offer(id, holderId, name, PoolEntryStatus.ACCEPTED, onRoster, credential, null, createdAt, now);
    }

    Offer cancelled(OffsetDateTime now) {
        return new Offer(id, holderId, name, PoolEntryStatus.CANCELLED, onRoster, credentialId, null, createdAt, now);
    }

    /** Ends a pending offer, as expired if there is a reason and else as cancelled. An accepted one stays accepted. */
    Offer closed(@Nullable PoolExpirationReason reason, OffsetDateTime now) {
        if (!isPending()) return this;
        return reason == null
                ? cancelled(now)
                : new Offer(id, holderId, name, PoolEntryStatus.EXPIRED, onRoster, null, reason, createdAt, now);
    }

    Offer dropped(OffsetDateTime now) {
        return new Offer(
                id, holderId, name, closed(null, now).status, false, credentialId, expirationReason, createdAt, now);
    }
}
