package dev.handover.server.yard;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.handover.server.access.Author;
import dev.handover.server.access.ClientId;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A hold or a clearance, as it arrived. It is stored as JSON, so its names are part of the data's format.
 *
 * @param dated the date that it was sent with, by the sender's clock
 * @param releaseTo for a clearance, the client that may collect, or {@link #ANY}
 * @param heldSince from when the keeper's own holds have stood without a gap. The check URL's have none.
 * @param nearMiss the origin that it was sent with, if that only resembles the facility and no other hold stands with it
 * @param importId the import that made it, unless a hold from outside an import stands with it
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record Report(
        UUID id,
        boolean clears,
        Author author,
        OffsetDateTime arrivedAt,
        @Nullable OffsetDateTime dated,
        List<String> blockers,
        @Nullable String releaseTo,
        @Nullable String releaseId,
        @Nullable OffsetDateTime validUntil,
        @Nullable OffsetDateTime heldSince,
        @Nullable String nearMiss,
        @Nullable UUID importId) {
    static final String ANY = "ANY";

    static final int MAX_BLOCKERS = 50;
    private static final Duration FAR_AHEAD = Duration.ofDays(1);

    static Report hold(
            Author author,
            OffsetDateTime now,
            @Nullable OffsetDateTime dated,
            List<String> blockers,
            @Nullable String releaseId) {
        return new Report(
                UUID.randomUUID(), false, author, now, dated, blockers, null, releaseId, null, null, null, null);
    }

    static Report clearance(
            Author author,
            OffsetDateTime now,
            @Nullable OffsetDateTime dated,
            String releaseTo,
            @Nullable String releaseId,
            @Nullable OffsetDateTime validUntil) {
        return new Report(
                UUID.randomUUID(),
                true,
                author,
                now,
                dated,
                List.of(),
                releaseTo,
                releaseId,
                validUntil,
                null,
                null,
                null);
    }

    /** The date to show, which is never in the future. */
    OffsetDateTime detectedAt() {
        return requireNonNullElse(pastDate(), arrivedAt);
    }

    /** The date as sent, unless it lay in the future, and so came from a clock that cannot be trusted. */
    @Nullable
    OffsetDateTime pastDate() {
        return dated == null || dated.isAfter(arrivedAt) ? null : dated;
    }

    boolean farAhead() {
        return dated != null && dated.isAfter(arrivedAt.plus(FAR_AHEAD));
    }

    /** Its place among the other reports. */
    OffsetDateTime countsAs() {
        return dated == null || farAhead() ? arrivedAt : dated;
    }

    boolean lapsedAt(OffsetDateTime now) {
        return validUntil != null && !now.isBefore(validUntil);
    }

    boolean admits(ClientId client) {
        return ANY.equals(releaseTo) || client.value().equals(releaseTo);
    }

    boolean saysTheSameAs(Report other) {
        return clears == other.clears
                && Set.copyOf(blockers).equals(Set.copyOf(other.blockers))
                && Objects.equals(releaseTo, other.releaseTo);
    }

    Report from(String nearMissOrigin) {
        return with(blockers, heldSince, nearMissOrigin, importId);
    }

    Report importedBy(UUID file) {
        return with(blockers, heldSince, nearMiss, file);
    }

    /**
     * This hold as the keeper's own, on top of the one that stands. A late or a misaddressed one takes no blocker away,
     * and a file does not make another's hold its own, which a later file could lift.
     */
    Report over(@Nullable Report standing) {
        if (standing == null) return with(blockers, since(), nearMiss, importId);
        if (importId != null && standing.importId == null) return standing.adding(this);
        if (dated != null && countsAs().isBefore(standing.countsAs())) return standing.adding(this);
        Report both = standing.adding(this);
        boolean misaddressed = nearMiss != null && both.nearMiss == null;
        return with(misaddressed ? both.blockers : blockers, both.heldSince, both.nearMiss, importId);
    }

    /** This standing hold with another's blockers. It is held from a near miss only if both are, from the same one. */
    Report adding(Report other) {
        return with(
                Stream.concat(blockers.stream(), other.blockers.stream())
                        .distinct()
                        .limit(MAX_BLOCKERS)
                        .toList(),
                Collections.min(List.of(other.since(), requireNonNullElse(heldSince, other.since()))),
                Objects.equals(nearMiss, other.nearMiss) ? nearMiss : null,
                other.importId == null ? null : importId);
    }

    /** This standing hold with the no of a check URL that is gone. Neither a file nor a near miss can lift it then. */
    Report backedBy(Report no) {
        return with(adding(no).blockers, heldSince, null, null);
    }

    /** A hold that is dated before a release did not stop it, so against that vehicle's pickup it counts from its arrival. */
    Report following(OffsetDateTime release) {
        return since().isAfter(release) ? this : with(blockers, arrivedAt, nearMiss, importId);
    }

    private OffsetDateTime since() {
        return requireNonNullElse(heldSince, detectedAt());
    }

    private Report with(
            List<String> held, @Nullable OffsetDateTime since, @Nullable String origin, @Nullable UUID file) {
        return new Report(
                id, clears, author, arrivedAt, dated, held, releaseTo, releaseId, validUntil, since, origin, file);
    }
}
