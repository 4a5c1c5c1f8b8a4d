package dev.handover.server.yard;

import static dev.handover.server.Cast.YARD;
import static dev.handover.server.Cast.clerkOf;

import dev.handover.server.Cast;
import dev.handover.server.access.ClientId;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A yard's desk on one day, and what it has said about one vehicle. Each act takes a second. */
public final class Desk {
    public static final ClientId ANYONE = new ClientId(Report.ANY);

    private OffsetDateTime now = Cast.at("07:00");
    private @Nullable OffsetDateTime date;
    private Word word = Word.NONE;
    private Optional<String> warning = Optional.empty();

    /** Sets the server's clock, forward or back. */
    public Desk at(String time) {
        now = Cast.at(time);
        return this;
    }

    /** Dates the next report, by the sender's clock. */
    public Desk dated(String time) {
        date = Cast.at(time);
        return this;
    }

    public Desk holds(String... blockers) {
        return sends(hold(blockers));
    }

    public Desk clears(ClientId collector) {
        return sends(clearance(collector, null));
    }

    public Desk releases(ClientId owner) {
        return then(word.releasing(owner, now));
    }

    public Desk revokes(ClientId owner) {
        return then(word.revoking(owner, now));
    }

    public Desk urlSaysNo(String... blockers) {
        return then(word.answered(hold(blockers), word.version(), now));
    }

    public Standing standingFor(ClientId client) {
        return new Standing(word, client, YARD, false, now);
    }

    /** For a permit whose origin only resembles the yard. */
    public Standing nearbyStandingFor(ClientId client) {
        return new Standing(word, client, YARD, true, now);
    }

    Desk clearsUntil(ClientId collector, String time) {
        return sends(clearance(collector, Cast.at(time)));
    }

    Desk holdsFrom(String nearMiss, String... blockers) {
        return sends(hold(blockers).from(nearMiss));
    }

    Desk urlSaysYes(ClientId collector) {
        return then(word.answered(clearance(collector, null), word.version(), now));
    }

    Desk urlSaysYesUntil(ClientId collector, String time) {
        return then(word.answered(clearance(collector, Cast.at(time)), word.version(), now));
    }

    Desk urlIsSilent() {
        return then(word.answered(null, word.version(), now));
    }

    Desk withdraws() {
        return then(word.withdrawn(now));
    }

    Desk isRestored() {
        return then(word.restored(now));
    }

    Desk losesItsUrl() {
        return then(word.withoutCheckUrl(now));
    }

    Desk losesItsOperator() {
        return then(word.withoutOperator(now));
    }

    Desk then(Word changed) {
        word = changed;
        now = now.plusSeconds(1);
        date = null;
        return this;
    }

    Report hold(String... blockers) {
        return Report.hold(clerkOf(YARD), now, date, List.of(blockers), "HOLD-REF");
    }

    Report clearance(ClientId collector, @Nullable OffsetDateTime validUntil) {
        return Report.clearance(clerkOf(YARD), now, date, collector.value(), "SALE-REF", validUntil);
    }

    Word word() {
        return word;
    }

    OffsetDateTime now() {
        return now;
    }

    /** Why the last report changed nothing. */
    Optional<String> warning() {
        return warning;
    }

    boolean isHeld() {
        return word.holds(now);
    }

    List<String> blockers() {
        return standingFor(YARD).blockers();
    }

    boolean letsGo(ClientId client) {
        return Cast.refusal(standingFor(client)::requireReleasable) == null;
    }

    private Desk sends(Report report) {
        warning = word.objectionTo(report);
        return then(word.take(report));
    }
}
