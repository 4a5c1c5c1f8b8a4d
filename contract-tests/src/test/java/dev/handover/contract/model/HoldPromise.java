package dev.handover.contract.model;

import static dev.handover.contract.model.BrokenPromise.require;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * No vehicle leaves a facility after its operator was told 200 for a hold, until someone entitled knowingly lifts it.
 *
 * <p>It keeps every such hold at one facility, each by itself, and drops one only for an act that the API's rules count
 * as knowing. The server may hold more than this, and never less.
 */
final class HoldPromise {
    record Hold(String blocker, String origin, Instant arrived, boolean fromCheckUrl) {}

    private record Dated(Instant date, @Nullable String onlyAtNearMiss) {}

    private static final Duration TOO_FAR_AHEAD = Duration.ofDays(1);

    private final List<Hold> standing = new ArrayList<>();
    private final List<Dated> earlierReports = new ArrayList<>();
    private final Set<Report> earlierClearances = new HashSet<>();
    private final Set<String> seenFromCheckUrl = new HashSet<>();

    /** The date of the standing clearance, if it was sent with one that was not in the future. */
    private @Nullable Instant clearedAsOf;

    boolean isHeld() {
        return !standing.isEmpty();
    }

    /** What a clerk who looks now can know of. */
    Set<String> blockers() {
        return standing.stream().map(Hold::blocker).collect(toSet());
    }

    /** The operator was told 200 for a hold. */
    void held(Report hold, Told told) {
        Instant date = hold.date();
        boolean overtaken = date != null && clearedAsOf != null && clearedAsOf.isAfter(date);
        // One answer cannot say at which of two facilities it had no effect.
        if (overtaken && (told.warned() || hold.origin().lots().size() > 1)) return;
        boolean countsAsItsArrival = date == null || date.isAfter(told.before().plus(TOO_FAR_AHEAD));
        earlierReports.add(new Dated(date == null || countsAsItsArrival ? told.before() : date, null));
        add(new Hold(hold.mark(), hold.origin().text(), told.after(), false));
    }

    void releaseVoided(String releaseId, Lot lot, Told told) {
        earlierReports.add(new Dated(told.before(), null));
        add(new Hold("the void of " + releaseId, lot.id, told.after(), false));
    }

    /**
     * The operator was told 200 for a clearance.
     *
     * @param seen with {@code If-Match}, the blockers that stood when that version was read
     */
    void cleared(Report clearance, Told told, @Nullable Set<String> seen) {
        Origin origin = clearance.origin();
        Instant date = clearance.date();
        boolean resent = !earlierClearances.add(clearance);
        if (date != null && date.isAfter(told.after().plus(TOO_FAR_AHEAD))) return;
        boolean inOrder = date == null || (!resent && isLaterThanEveryReport(date, origin));
        earlierReports.add(new Dated(date == null ? told.before() : date, origin.nearMiss() ? origin.text() : null));
        if (!origin.nearMiss() && told.warned()) return;
        if (inOrder)
            standing.removeIf(hold -> reaches(origin, hold) && (seen == null || seen.contains(hold.blocker())));
        if (!origin.nearMiss() && !isHeld()) clearedAsOf = date == null || date.isAfter(told.after()) ? null : date;
    }

    /** By the operator, or by the administrator where there is none. What a check URL says is not theirs to withdraw. */
    void withdrawn(Origin origin, boolean hasCheckUrl, @Nullable Set<String> seen) {
        standing.removeIf(hold -> reaches(origin, hold)
                && !(hold.fromCheckUrl() && hasCheckUrl)
                && (seen == null || seen.contains(hold.blocker())));
        if (!origin.nearMiss()) clearedAsOf = null;
    }

    /** A "no" is a hold when it is new. One that the keeper has seen and cleared over is not. */
    void checkUrlSaid(CheckUrl.Reply reply, Instant now) {
        if (reply.releaseTo() != null) standing.removeIf(Hold::fromCheckUrl);
        if (reply.blocker() != null && seenFromCheckUrl.add(reply.blocker()))
            standing.add(new Hold(reply.blocker(), "the check URL", now, true));
    }

    void operatorChanged() {
        clearedAsOf = null;
    }

    void requireNoHold(String act) {
        require(!isHeld(), "LOST HOLD: %s, though nobody knowingly lifted %s", act, standing);
    }

    /** After a release the check URL has no say, and a pickup dated before every hold is recorded with a warning. */
    void requireNoHoldOnReleasedPickup(@Nullable Instant timestamp, Told told) {
        List<Hold> inTheWay = standing.stream()
                .filter(hold -> !hold.fromCheckUrl())
                .filter(hold -> timestamp == null || !timestamp.isBefore(hold.arrived()) || !told.warned())
                .toList();
        require(inTheWay.isEmpty(), "LOST HOLD: it was picked up, though nobody knowingly lifted %s", inTheWay);
    }

    boolean isHeldByAPerson() {
        return standing.stream().anyMatch(hold -> !hold.fromCheckUrl());
    }

    private void add(Hold hold) {
        standing.add(hold);
        clearedAsOf = null;
    }

    private boolean isLaterThanEveryReport(Instant date, Origin origin) {
        return earlierReports.stream()
                .filter(report -> report.onlyAtNearMiss() == null
                        || report.onlyAtNearMiss().equals(origin.text()))
                .allMatch(report -> date.isAfter(report.date()));
    }

    private static boolean reaches(Origin origin, Hold hold) {
        return !origin.nearMiss() || hold.origin().equals(origin.text());
    }
}
