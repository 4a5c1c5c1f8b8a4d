package dev.handover.server.relay.delivery;

import java.time.OffsetDateTime;
import java.util.UUID;

/** A pending delivery with its event, read from the queue and ready to post. */
@SuppressWarnings("ArrayRecordComponent") // The bytes are signed as they are, and deliveries are never compared.
public record QueuedDelivery(
        UUID id,
        long eventSeq,
        OffsetDateTime dueAt,
        int attemptCount,
        int retriesUsed,
        String eventId,
        String eventType,
        byte[] body) {}
