package dev.handover.server.yard;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.ReleasabilitySource;
import dev.handover.api.model.ReleasabilityStatus;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Refusal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The word that binds one client's permits for a vehicle at one place, and what it lets that client do. */
public final class Standing {
    private final Word word;
    private final ClientId client;
    private final @Nullable ClientId keeper;
    private final boolean nearby;
    private final @Nullable Report report;
    private final boolean fetched;

    /**
     * @param keeper whose word it is now, which for a facility without an operator is no one's
     * @param nearby whether it is the word of a facility that the place only resembles
     */
    Standing(Word word, ClientId client, @Nullable ClientId keeper, boolean nearby, OffsetDateTime now) {
        this.word = word;
        this.client = client;
        this.keeper = keeper;
        this.nearby = nearby;
        this.report = word.standing(now)
                .filter(said -> !(said.admits(client) && word.bars(client)))
                .orElse(null);
        this.fetched = report != null && word.ownStanding(now).isEmpty();
    }

    public boolean isHold() {
        return report != null && !report.clears();
    }

    /** Whether it is a hold that this client cannot lift from here. */
    public boolean isOthersHold() {
        return isHold() && (nearby || !isKeepers());
    }

    public boolean isReleasable() {
        return report != null && report.clears();
    }

    public boolean isForAnother() {
        return report != null && report.clears() && !report.admits(client);
    }

    /** Those of a facility that the place only resembles are its own business. */
    public List<String> blockers() {
        if (!isHold() || (nearby && !isKeepers())) return List.of();
        // A clearance overrules the check URL's no as well, so that must not hide behind the keeper's own hold.
        return Stream.of(report, word.fetched())
                .filter(Objects::nonNull)
                .flatMap(said -> said.blockers().stream())
                .distinct()
                .limit(Report.MAX_BLOCKERS)
                .toList();
    }

    /** What a release uses up. */
    public UUID clearanceId() {
        return requireNonNull(report).id();
    }

    public void requireNoHold() {
        if (isHold())
            throw notReleasable(
                    nearby
                            ? "The vehicle is on hold at a facility that this origin resembles, or once belonged to."
                            : "The vehicle is on hold.",
                    blockers());
    }

    public void requireNotForAnother() {
        if (isForAnother())
            throw new Refusal(
                    ErrorCode.CLEARED_FOR_ANOTHER_CLIENT, "The yard has cleared the vehicle for another client.");
    }

    public void requireReleasable() {
        requireNoHold();
        requireNotForAnother();
        if (isReleasable()) return;
        if (word.bars(client))
            throw notReleasable(
                    "The keeper revoked this client's authorization, or the service was restored from a backup, so it needs a newer clearance.",
                    List.of());
        throw notReleasable(
                word.released() == null
                        ? "The site's keeper has not cleared the vehicle, or its clearance has ended."
                        : "The vehicle's last clearance was used by a release. It needs a newer one.",
                List.of());
    }

    /**
     * Judges a pickup that follows its release, and returns whether it slipped in ahead of the keeper's hold. The check URL
     * has no say in it.
     *
     * @param happenedAt as the driver reported it. Without a time, it is happening now.
     * @param concerned whether the permit is still within its validity, after which a hold may be about other business
     */
    public boolean admitPickupAfterRelease(@Nullable OffsetDateTime happenedAt, boolean concerned) {
        if (nearby) {
            // That facility never let it go, so no date makes this a pickup from before its word.
            requireNoHold();
            requireNotForAnother();
        }
        OffsetDateTime heldSince = report == null ? null : report.heldSince();
        if (heldSince == null) return false;
        if (happenedAt != null && happenedAt.isBefore(heldSince)) return true;
        throw notReleasable(
                "The vehicle is on hold. If it had left before that, send the pickup with its true timestamp.",
                (concerned && word.wasLastReleasedTo(client)) ? blockers() : List.of());
    }

    ReleasabilityStatus status() {
        return report == null
                ? ReleasabilityStatus.UNKNOWN
                : report.clears() ? ReleasabilityStatus.RELEASABLE : ReleasabilityStatus.NOT_RELEASABLE;
    }

    /** What stands, or else the keeper's last report. */
    Optional<Report> lastSaid() {
        return Optional.ofNullable(report == null ? word.own() : report);
    }

    ReleasabilitySource source() {
        return fetched
                ? ReleasabilitySource.CHECK_URL
                : lastSaid().isPresent() ? ReleasabilitySource.API : ReleasabilitySource.NONE;
    }

    boolean isKeepers() {
        return client.equals(keeper);
    }

    boolean isNearby() {
        return nearby;
    }

    Word word() {
        return word;
    }

    /** The clearance, for its keeper and for a client that may collect under it. */
    Optional<Report> visibleClearance() {
        return Optional.ofNullable(report).filter(said -> said.clears() && (isKeepers() || said.admits(client)));
    }

    /** The yard's reference, for the company that gave it and for the client that is named or has a permit to collect with. */
    @Nullable
    String releaseId(boolean hasActivePermit) {
        return lastSaid()
                .filter(said -> said.author().actsFor(client))
                .or(() -> visibleClearance().filter(said -> hasActivePermit || !Report.ANY.equals(said.releaseTo())))
                .map(Report::releaseId)
                .orElse(null);
    }

    private static Refusal notReleasable(String message, List<String> shown) {
        return new Refusal(ErrorCode.VEHICLE_NOT_RELEASABLE, message).with(problem -> problem.blockers(shown));
    }
}
