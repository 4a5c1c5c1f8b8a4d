package dev.handover.server.erasure;

import dev.handover.server.access.ClientId;
import dev.handover.server.vehicle.Vin;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A driver's part in one permit, and whether their name is still needed for it.
 *
 * @param mayCollect whether the permit is active and its offer to them open
 * @param hasVehicle whether it was released to them or is in their custody, and no one has reported its delivery
 * @param takenFromAnotherAt when they took it from a site that another company keeps
 * @param releasedBy the other company that released it to them, and so has the name on its own chain
 */
record Engagement(
        UUID permitId,
        Vin vin,
        boolean mayCollect,
        boolean hasVehicle,
        boolean disputed,
        @Nullable OffsetDateTime takenFromAnotherAt,
        @Nullable ClientId releasedBy) {
    /** A delivery is the carrier's own word. Without this wait, a thief could report one and wipe the yard's record. */
    static final Duration EVIDENCE_KEPT = Duration.ofDays(90);

    /** Why the name must stay for now. Force overrules all but the guard's need to see who may collect. */
    Optional<String> objection(OffsetDateTime now, boolean force) {
        if (mayCollect)
            return Optional.of(
                    "The driver may still collect %s: cancel that permit, or take them off it.".formatted(vin.value()));
        if (force) return Optional.empty();
        if (hasVehicle) return Optional.of("The driver has %s, which is not delivered.".formatted(vin.value()));
        if (disputed) return Optional.of("The receiver disputes the delivery of %s.".formatted(vin.value()));
        return Optional.ofNullable(takenFromAnotherAt)
                .map(taken -> taken.plus(EVIDENCE_KEPT))
                .filter(now::isBefore)
                .map(end -> Duration.between(now, end).minusNanos(1).toDays() + 1)
                .map(days -> "The yard that %s left keeps the name for %d more %s."
                        .formatted(vin.value(), days, days == 1 ? "day" : "days"));
    }
}
