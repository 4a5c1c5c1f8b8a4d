package dev.handover.server.yard;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.ReleasabilitySource;
import dev.handover.api.model.ReleasabilityStatus;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Refusal;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A keeper's word on one vehicle at one site: a clearance, a hold, or nothing.
 *
 * @param releaseTo the client that may collect, or {@link #ANY}
 * @param releasedAt the vehicle's last release from here, which used up every clearance detected until then
 * @param rows the stored words that this one stands over, itself among them, which the next one replaces
 */
public record Clearance(
        UUID id,
        ReleasabilityStatus status,
        List<String> blockers,
        ReleasabilitySource source,
        @Nullable OffsetDateTime detectedAt,
        @Nullable String releaseTo,
        @Nullable String releaseId,
        @Nullable OffsetDateTime releasedAt,
        List<UUID> rows) {
    static final String ANY = "ANY";
    static final Clearance NONE = new Clearance(
            new UUID(0, 0),
            ReleasabilityStatus.UNKNOWN,
            List.of(),
            ReleasabilitySource.NONE,
            null,
            null,
            null,
            null,
            List.of());

    /** Newest last, and a hold after a clearance of the same instant. */
    static final Comparator<Clearance> PRECEDENCE = Comparator.comparing(
                    (Clearance word) -> requireNonNullElse(word.detectedAt, OffsetDateTime.MIN))
            .thenComparing(Clearance::isHold);

    public boolean isReleasable() {
        return status == ReleasabilityStatus.RELEASABLE;
    }

    public boolean isHold() {
        return status == ReleasabilityStatus.NOT_RELEASABLE;
    }

    public boolean isForAnotherThan(ClientId clientId) {
        return isReleasable() && !ANY.equals(releaseTo) && !clientId.value().equals(releaseTo);
    }

    public void requireNoHold() {
        if (isHold()) throw notReleasable("The vehicle is on hold.");
    }

    public void requireNotForAnotherThan(ClientId clientId) {
        if (isForAnotherThan(clientId))
            throw new Refusal(
                    ErrorCode.CLEARED_FOR_ANOTHER_CLIENT, "The yard has cleared the vehicle for another client.");
    }

    public void requireReleasableTo(ClientId clientId) {
        requireNoHold();
        if (!isReleasable()) {
            throw notReleasable(
                    releasedAt == null
                            ? "The site's keeper has not cleared the vehicle."
                            : "The vehicle's last clearance was used by a release. It needs a newer one.");
        }
        requireNotForAnotherThan(clientId);
    }

    /** Why a report does not replace this word, if it does not. */
    Optional<String> objectionTo(Clearance report) {
        // The check URL is only asked in the absence of the keeper's own word, so it never outranks a hold.
        if (report.isHold() && source != ReleasabilitySource.API) return Optional.empty();
        if (PRECEDENCE.compare(report, this) < 0)
            return Optional.of("The report changed nothing: a newer one, or a hold of the same instant, stands.");
        if (report.isReleasable() && !isSinceRelease(report.detectedAt))
            return Optional.of("The report changed nothing: the vehicle has been released since it was detected.");
        return Optional.empty();
    }

    boolean isSinceRelease(@Nullable OffsetDateTime time) {
        return releasedAt == null || (time != null && time.isAfter(releasedAt));
    }

    /** Whether the keeper has set it, and no release has used it since. */
    boolean isKeepersOwn() {
        return source == ReleasabilitySource.API && status != ReleasabilityStatus.UNKNOWN;
    }

    Clearance withdrawn() {
        return new Clearance(
                id, ReleasabilityStatus.UNKNOWN, List.of(), source, detectedAt, null, null, releasedAt, rows);
    }

    Clearance over(List<Clearance> recorded) {
        return new Clearance(
                id,
                status,
                blockers,
                source,
                detectedAt,
                releaseTo,
                releaseId,
                releasedAt,
                recorded.stream().map(Clearance::id).toList());
    }

    boolean saysTheSameAs(Clearance other) {
        return status == other.status && blockers.equals(other.blockers) && Objects.equals(releaseTo, other.releaseTo);
    }

    private Refusal notReleasable(String message) {
        return new Refusal(ErrorCode.VEHICLE_NOT_RELEASABLE, message).with(problem -> problem.blockers(blockers));
    }
}
