package dev.handover.server.journey;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.TransferType;
import dev.handover.server.platform.Refusal;
import dev.handover.server.site.Position;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A step that a driver's phone signed, perhaps long before it had a signal to send it with.
 *
 * @param signedAt by the phone's clock, to the second
 * @param sentAt by the same clock, which shows how wrong that is now
 * @param destination the one that the phone showed
 * @param deviceKey its thumbprint
 */
public record PhoneStep(
        UUID id,
        TransferType type,
        OffsetDateTime signedAt,
        @Nullable OffsetDateTime sentAt,
        @Nullable Position position,
        @Nullable String destination,
        String deviceKey) {
    /** How the ledger and the audit name who acted. */
    public static final String ACTOR = "Driver's phone";

    /** A driver may load the truck, and say so, well before its turn at the gate. */
    private static final Duration LONGEST_LOADING = Duration.ofHours(12);

    String location() {
        return position == null
                ? "Position not given"
                : String.format(Locale.ROOT, "%.5f,%.5f", position.latitude(), position.longitude());
    }

    /**
     * Corrected by the clock's present error, or else as the clock said, since it may have been changed in between. Empty if
     * neither can be true. It counts from the end of its second, so that no rounding puts a pickup ahead of a hold.
     */
    Optional<OffsetDateTime> happenedAt(OffsetDateTime permitCreatedAt, OffsetDateTime now) {
        OffsetDateTime said = signedAt.plusSeconds(1);
        return Stream.of(sentAt == null ? said : said.plus(Duration.between(sentAt, now)), said)
                .filter(at -> !at.isBefore(permitCreatedAt.minus(Doubts.CLOCK_SKEW))
                        && !at.isAfter(now.plus(Doubts.CLOCK_SKEW)))
                .map(at -> at.isAfter(now) ? now : at.truncatedTo(ChronoUnit.MILLIS))
                .findFirst();
    }

    /**
     * Custody begins at the release. A phone with no signal signs for a whole truck, also for a vehicle that stayed, and that
     * must not count when the vehicle is let out later.
     */
    OffsetDateTime notBefore(OffsetDateTime releasedAt, OffsetDateTime at) {
        if (at.isBefore(releasedAt.minus(type == TransferType.PICKUP ? LONGEST_LOADING : Doubts.CLOCK_SKEW)))
            throw new Refusal(
                    ErrorCode.RELEASE_REQUIRED, "The step was signed before the vehicle was released. Report it anew.");
        return at.isBefore(releasedAt) ? releasedAt : at;
    }
}
