package dev.handover.server.report;

import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What the records say of one permit under which the vehicle moved, as far as the reader may see it.
 *
 * @param carrier the company that hauls it, with its USDOT number
 * @param broker the permit's owner, if it named another carrier
 */
record Carriage(
        UUID permitId,
        String makeModel,
        String carrier,
        @Nullable String broker,
        String origin,
        String destination,
        @Nullable OffsetDateTime deliverBy,
        @Nullable UUID loadId,
        @Nullable String orderId) {}
