package dev.handover.server.yard;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.handover.api.model.ReleasabilityStatus;
import dev.handover.server.access.ClientId;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The word on one vehicle at one site, and every way in which it changes. The keeper's own report stands while it is in
 * force. Behind it stands the check URL's last answer, and behind that nothing, which releases nothing.
 *
 * @param own the keeper's last report that applied, which is remembered when it is no longer in force
 * @param fetched the check URL's last usable answer
 */
record Word(
        int version,
        @Nullable Report own,
        boolean ownInForce,
        @Nullable Report fetched,
        ReportOrder order,
        Revoked revoked,
        @Nullable LastRelease released) {
    static final Word NONE = new Word(0, null, false, null, ReportOrder.NONE, Revoked.NONE, null);

    /** The clients whose permit the keeper revoked since it last cleared the vehicle for them, and when it last did. */
    record Revoked(Set<String> clients, @Nullable OffsetDateTime at) {
        static final Revoked NONE = new Revoked(Set.of(), null);

        Revoked after(Report clearance) {
            Set<String> left = clients.stream()
                    .filter(client -> !clearance.admits(new ClientId(client)))
                    .collect(toUnmodifiableSet());
            return left.isEmpty() ? NONE : new Revoked(left, at);
        }
    }

    /** @param to its client, until the vehicle is cleared for other business */
    record LastRelease(OffsetDateTime at, @Nullable ClientId to) {}

    Optional<Report> standing(OffsetDateTime now) {
        return ownStanding(now).or(() -> live(fetched, now));
    }

    Optional<Report> ownStanding(OffsetDateTime now) {
        return ownInForce ? live(own, now) : Optional.empty();
    }

    ReleasabilityStatus status(OffsetDateTime now) {
        return standing(now)
                .map(report -> report.clears() ? ReleasabilityStatus.RELEASABLE : ReleasabilityStatus.NOT_RELEASABLE)
                .orElse(ReleasabilityStatus.UNKNOWN);
    }

    /** From when nothing stands, if time alone can bring that about. */
    @Nullable
    OffsetDateTime lapsesAt() {
        OffsetDateTime last = null;
        for (Report report : Arrays.asList(ownInForce ? own : null, fetched)) {
            if (report == null) continue;
            OffsetDateTime end = report.clears() ? report.validUntil() : null;
            if (end == null) return null;
            if (last == null || end.isAfter(last)) last = end;
        }
        return last;
    }

    boolean holds(OffsetDateTime now) {
        return status(now) == ReleasabilityStatus.NOT_RELEASABLE;
    }

    /** The keeper's own hold, about which the check URL is not asked. */
    Optional<Report> ownHold() {
        return Optional.ofNullable(own).filter(report -> ownInForce && !report.clears());
    }

    boolean bars(ClientId client) {
        return revoked.clients().contains(client.value());
    }

    boolean wasLastReleasedTo(ClientId client) {
        return released != null && client.equals(released.to());
    }

    /** Why the keeper's report would change nothing, if it would not. One without a date always applies. */
    Optional<String> objectionTo(Report report) {
        OffsetDateTime date = report.dated();
        if (date == null) return Optional.empty();
        if (!report.clears()) {
            return ownStanding(report.arrivedAt())
                    .filter(Report::clears)
                    .map(Report::pastDate)
                    .filter(date::isBefore)
                    .map(later -> "a clearance with a later date stands");
        }
        if (repeatsStanding(report)) return Optional.empty();
        if (report.farAhead() && holds(report.arrivedAt())) return Optional.of("a date over a day ahead lifts no hold");
        if (order.isNew(date)) return Optional.empty();
        return Optional.of(
                released != null && !date.isAfter(released.at())
                        ? "the vehicle has been released since it was detected"
                        : "it is not dated later than everything said before, up to " + order.latest()
                                + ". Read what stands, and then send it without detectedAt");
    }

    /** A report that is objected to is still remembered. */
    Word take(Report report) {
        var later = order.after(report);
        if (objectionTo(report).isPresent())
            return new Word(version, own, ownInForce, fetched, later, revoked, released);
        if (!report.clears()) {
            Report hold = released == null ? report : report.following(released.at());
            return new Word(version + 1, hold.over(ownHold().orElse(null)), true, fetched, later, revoked, released);
        }
        // A resent clearance is no newer than it was, and its date no more trustworthy.
        boolean resent = repeatsStanding(report);
        Report clearance = resent && requireNonNull(own).saysTheSameAs(report) && own.pastDate() == null ? own : report;
        return new Word(
                version + 1,
                clearance,
                true,
                fetched,
                later,
                resent ? revoked : revoked.after(report),
                releaseAfter(report));
    }

    /** For a hold that only repeats what stands. Nothing shows, but a clearance that is dated before it comes too late. */
    Word stillHeldAt(OffsetDateTime now) {
        return new Word(version, own, ownInForce, fetched, order.after(now), revoked, released);
    }

    /** Whether this clearance, though it is for someone else, lifts the hold that stops the last release's pickup. */
    boolean freesAnEarlierPickup(Report clearance) {
        return ownHold().isPresent() && released != null && released.to() != null && !clearance.admits(released.to());
    }

    /** Whether the only hold of the keeper's that stands was sent with this near miss. */
    boolean isHeldOnlyFrom(String nearMiss) {
        return ownHold().filter(hold -> nearMiss.equals(hold.nearMiss())).isPresent();
    }

    Word withdrawn(OffsetDateTime now) {
        return ownStanding(now).isEmpty()
                ? this
                : new Word(version + 1, own, false, fetched, order.after(now), revoked, released);
    }

    /**
     * Takes what the check URL said.
     *
     * @param answer null for silence or an unusable one, which withdraws a yes and leaves a hold
     * @param askedAt the version when it was asked, since a yes must not lift a hold that came while it was on its way
     */
    Word answered(@Nullable Report answer, int askedAt, OffsetDateTime now) {
        if (answer != null && !answer.clears()) return answeredNo(answer, now);
        boolean saidNo = fetched != null && !fetched.clears();
        if (answer == null || !isUsable(answer)) return saidNo ? this : fetching(null, revoked, now);
        if (saidNo && (version != askedAt || !lifts(answer, requireNonNull(fetched)))) return this;
        boolean same = fetched != null
                && fetched.saysTheSameAs(answer)
                && Objects.equals(fetched.validUntil(), answer.validUntil())
                && (answer.pastDate() != null || Objects.equals(fetched.dated(), answer.dated()));
        Revoked barred = isDatedAfter(answer, revoked.at()) ? revoked.after(answer) : revoked;
        return fetching(same ? fetched : answer, barred, now);
    }

    /** The client needs a newer clearance, whatever stands now. */
    Word revoking(ClientId client, OffsetDateTime now) {
        var clients = new HashSet<>(revoked.clients());
        clients.add(client.value());
        return new Word(
                version + 1,
                own,
                ownInForce && own != null && !client.value().equals(own.releaseTo()),
                fetched,
                orderEndingYes(now),
                new Revoked(Set.copyOf(clients), now),
                released);
    }

    /** A release uses up the clearance, and what the check URL said was about that journey. */
    Word releasing(ClientId client, OffsetDateTime now) {
        return new Word(version + 1, own, false, null, orderEndingYes(now), Revoked.NONE, new LastRelease(now, client));
    }

    /** The yes of a check URL that is gone counts no more. Its hold, unless a clearance overrules it, becomes the keeper's own. */
    Word withoutCheckUrl(OffsetDateTime now) {
        if (fetched == null) return this;
        if (fetched.clears() || ownStanding(now).filter(Report::clears).isPresent())
            return new Word(version + 1, own, ownInForce, null, order, revoked, released);
        Report hold = ownHold().map(held -> held.backedBy(fetched)).orElse(fetched);
        return new Word(version + 1, hold, true, null, order, revoked, released);
    }

    /** Clearances and the check URL end with their operator, and holds do not. */
    Word withoutOperator(OffsetDateTime now) {
        Word word = withoutCheckUrl(now);
        if (!word.ownInForce || word.ownHold().isPresent()) return word;
        return new Word(word.version + 1, word.own, false, null, order.after(now), revoked, released);
    }

    /**
     * After a restore, any clearance may have been used or taken back, and so may one that is sent again with its date. The
     * keeper's is forgotten rather than withdrawn, so that a spreadsheet can give it again.
     */
    Word restored(OffsetDateTime now) {
        boolean cleared = ownInForce && own != null && own.clears();
        boolean saidYes = fetched != null && fetched.clears();
        return new Word(
                cleared || saidYes ? version + 1 : version,
                cleared ? null : own,
                ownInForce && !cleared,
                saidYes ? null : fetched,
                orderEndingYes(now),
                revoked,
                released);
    }

    /** Takes a hold that the operator placed before it was known to be here, unless the operator has spoken by hand or released since. */
    Word adopting(Report hold) {
        if (released != null && released.at().isAfter(hold.arrivedAt())) return this;
        Report standing = ownHold().orElse(null);
        if (standing != null) {
            Report both = standing.adding(hold);
            return both.equals(standing)
                    ? this
                    : new Word(version + 1, both, true, fetched, order.after(hold), revoked, released);
        }
        boolean answered = own != null
                && own.importId() == null
                && own.author().clientId().equals(hold.author().clientId())
                && !own.arrivedAt().isBefore(hold.arrivedAt());
        return answered ? this : take(hold);
    }

    /** Takes a hold from what was another site until the rules changed. No clearance here was meant to lift it. */
    Word merging(Report hold) {
        boolean releasedSince = released != null && released.at().isAfter(hold.arrivedAt());
        if (releasedSince || ownHold().isPresent()) return adopting(hold);
        return new Word(version + 1, hold, true, fetched, order.after(hold), revoked, released);
    }

    /** The keeper may have cleared in spite of this very no, so a repeat only moves its date. Any other ends that clearance. */
    private Word answeredNo(Report no, OffsetDateTime now) {
        if (fetched == null || !fetched.saysTheSameAs(no)) {
            ReportOrder later = orderEndingYes(now).after(no);
            return new Word(version + 1, own, ownHold().isPresent(), no, later, revoked, released);
        }
        boolean newer = no.dated() != null && !no.farAhead() && no.dated().isAfter(fetched.countsAs());
        return newer ? fetching(no, revoked, now) : this;
    }

    /** A yes from a fast clock would otherwise seem, once its date has passed, to be newer than what ended it. */
    private ReportOrder orderEndingYes(OffsetDateTime now) {
        OffsetDateTime date = fetched != null && fetched.clears() ? fetched.dated() : null;
        return (date != null && date.isAfter(now) ? order.spending(date) : order).after(now);
    }

    private Optional<Report> live(@Nullable Report report, OffsetDateTime now) {
        return Optional.ofNullable(report)
                .filter(said -> !said.clears()
                        || !(said.lapsedAt(now) || revoked.clients().contains(said.releaseTo())));
    }

    private boolean repeatsStanding(Report clearance) {
        return clearance.dated() != null
                && ownStanding(clearance.arrivedAt())
                        .filter(Report::clears)
                        .map(Report::dated)
                        .filter(clearance.dated()::isEqual)
                        .isPresent();
    }

    /** The last release's client is still concerned if this clearance only lifts a hold on its pickup. */
    private @Nullable LastRelease releaseAfter(Report clearance) {
        if (released == null || released.to() == null) return released;
        return ownHold().isPresent() && clearance.admits(released.to())
                ? released
                : new LastRelease(released.at(), null);
    }

    /** An undated yes may be the very one that the last release used. So may one from the future, which would be new for ever. */
    private boolean isUsable(Report yes) {
        return released == null || isDatedAfter(yes, released.at());
    }

    private boolean lifts(Report yes, Report no) {
        OffsetDateTime date = yes.dated();
        return date == null || (!yes.farAhead() && date.isAfter(no.countsAs()) && !order.isSpent(date));
    }

    private boolean isDatedAfter(Report report, @Nullable OffsetDateTime time) {
        OffsetDateTime date = report.pastDate();
        return date != null && time != null && date.isAfter(time) && !order.isSpent(date);
    }

    /** The version rises only if what stands has changed, as the URL is asked at every read. */
    private Word fetching(@Nullable Report answer, Revoked barred, OffsetDateTime now) {
        var word = new Word(version, own, ownInForce, answer, order, barred, released);
        Optional<Report> before = standing(now);
        Optional<Report> after = word.standing(now);
        boolean same = (before.isPresent() && after.isPresent())
                ? before.get().saysTheSameAs(after.get())
                : before.equals(after);
        return same && barred.equals(revoked)
                ? word
                : new Word(version + 1, own, ownInForce, answer, order, barred, released);
    }
}
