package dev.handover.server.relay.delivery;

import dev.handover.server.event.Event;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A pending delivery with its event, ready to post.
 *
 * @param ahead for an ordered subscription, the vehicle's pending delivery just before this one
 * @param withPreviousSecret whether the receiver has just refused the new secret of a rotation
 */
@SuppressWarnings("ArrayRecordComponent") // The bytes are signed as they are, and deliveries are never compared.
public record QueuedDelivery(
        UUID id,
        long eventSeq,
        OffsetDateTime dueAt,
        int attemptCount,
        int retriesUsed,
        String eventId,
        String eventType,
        byte[] body,
        @Nullable String vin,
        @Nullable Ahead ahead,
        boolean withPreviousSecret) {
    public record Ahead(long eventSeq, OffsetDateTime dueAt) {}

    static QueuedDelivery first(UUID id, Event event, OffsetDateTime now) {
        return new QueuedDelivery(
                id,
                event.seq(),
                now,
                0,
                0,
                Event.wireId(event.id()),
                event.type(),
                event.body(),
                event.vin(),
                null,
                false);
    }
}
