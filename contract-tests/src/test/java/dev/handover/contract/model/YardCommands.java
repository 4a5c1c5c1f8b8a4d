package dev.handover.contract.model;

import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds, clearances and withdrawals, from operators and from those who only wish they were. */
final class YardCommands {
    /** A version that a clerk has on the screen, with the holds that stood at each facility when it was read. */
    private record Look(Company clerk, Origin origin, String etag, Map<Lot, Set<String>> blockers) {}

    private static final List<Integer> DATES_IN_MINUTES =
            List.of(-120, -60, -7, -1, -1, 0, 2, 2, 2, 23 * 60, 25 * 60 + 30);

    private final World world;
    private final List<Report> sent = new ArrayList<>();
    private @Nullable Look look;

    YardCommands(World world) {
        this.world = world;
    }

    void hold() {
        Origin origin = world.geography.anyOrigin();
        Company sender = senderFor(origin);
        send(
                new Report(sender, origin, world.privacy.mark("blocker", sender, world.admin), null, anyDate(), null),
                null);
    }

    void clear() {
        Origin origin = world.geography.anyOrigin();
        Instant validUntil = world.oneIn(8) ? world.now().plus(Duration.ofMinutes(15)) : null;
        send(clearance(senderFor(origin), origin, anyCollector(), anyDate(), validUntil), null);
    }

    /** An undated clearance, which always applies. */
    Told clear(Company keeper, Origin origin, Company collector) {
        return send(clearance(keeper, origin, collector, null, null), null);
    }

    /** As a yard's system does when it is unsure that a report arrived: mostly one of the last few. */
    void resend() {
        List<Report> dated = sent.stream()
                .filter(report -> report.date() != null || report.isHold())
                .toList();
        if (dated.isEmpty()) return;
        Report report = world.any(dated.subList(world.oneIn(4) ? 0 : Math.max(0, dated.size() - 3), dated.size()));
        if (report.validUntil() != null
                && report.validUntil().isBefore(world.now().plusSeconds(60))) return;
        world.tally.countIf(send(report, null).ok(), "a report was resent");
    }

    void openTheForm() {
        Origin origin = world.geography.anyOrigin();
        Company clerk = senderFor(origin);
        Told told = world.get(clerk, path() + origin.query());
        world.settle();
        if (told.ok())
            look = new Look(
                    clerk,
                    origin,
                    told.answer().header("ETag"),
                    origin.lots().stream().collect(toMap(lot -> lot, lot -> lot.holds.blockers())));
    }

    /** Clears or withdraws on the strength of what the form showed, whatever has happened since. */
    void confirmTheForm() {
        if (look == null) {
            openTheForm();
            if (world.oneIn(2)) hold();
        }
        Look seen = look;
        look = null;
        if (seen == null) return;
        Told told = world.oneIn(4)
                ? withdraw(seen.clerk(), seen.origin(), seen)
                : send(clearance(seen.clerk(), seen.origin(), anyCollector(), null, null), seen);
        world.tally.countIf(told.ok(), "a fresh form was taken");
        world.tally.countIf(told.answer().status() == 412, "a stale form was refused");
    }

    void withdraw() {
        Origin origin = world.geography.anyOrigin();
        boolean byAdmin = world.oneIn(origin.lots().get(0).operator == null ? 2 : 6);
        withdraw(byAdmin ? world.admin : senderFor(origin), origin);
    }

    Told withdraw(Company sender, Origin origin) {
        return withdraw(sender, origin, null);
    }

    /** Each "no" has a blocker of its own. */
    void changeCheckUrlReply() {
        Lot lot = world.geography.main;
        if (lot.checkUrl == null || lot.operator == null) return;
        lot.checkUrl.reply = switch (world.random.nextInt(6)) {
            case 0 -> CheckUrl.Reply.BROKEN;
            case 1 -> new CheckUrl.Reply(null, "ANY");
            case 2 -> new CheckUrl.Reply(null, world.any(world.carriers).id());
            default -> new CheckUrl.Reply(world.privacy.mark("blocker", lot.operator, world.admin), null);
        };
        world.note("the check URL will say " + lot.checkUrl.reply);
        world.tally.countIf(lot.checkUrl.reply.blocker() != null, "a check URL said no");
    }

    private Told withdraw(Company sender, Origin origin, @Nullable Look seen) {
        Told told = world.change(
                sender,
                "withdrawReleasability",
                "DELETE",
                path() + origin.query(),
                null,
                seen == null ? null : seen.etag());
        for (Lot lot : origin.lots()) {
            if (told.ok() && (lot.isOperatedBy(sender) || (lot.operator == null && sender.equals(world.admin))))
                lot.holds.withdrawn(
                        origin,
                        lot.checkUrl != null,
                        seen == null ? null : seen.blockers().get(lot));
        }
        return told;
    }

    private Told send(Report report, @Nullable Look seen) {
        Told told = world.change(
                report.sender(), "setReleasability", "PUT", path(), report.body(), seen == null ? null : seen.etag());
        if (!told.ok()) return told;
        sent.add(report);
        if (report.isHold()) report.sender().hasHeld = true;
        for (KnownPermit permit : world.permits) {
            if (report.isHold() && permit.owner.equals(report.sender())) permit.heldByOwnerSinceRelease = true;
        }
        for (Lot lot : report.origin().lots()) {
            if (!report.isHold() && report.origin().belongsTo(lot) && !told.warned()) lot.clearances.given(report);
            if (!lot.isOperatedBy(report.sender()))
                lot.privateMarks
                        .computeIfAbsent(report.sender(), any -> new HashSet<>())
                        .add(report.mark());
            else if (report.isHold()) recordHold(lot, report, told);
            else recordClearance(lot, report, told, seen);
        }
        return told;
    }

    private void recordHold(Lot lot, Report hold, Told told) {
        lot.holds.held(hold, told);
        lot.blockers.add(hold.mark());
        world.noteHoldAt(lot, true);
        world.tally.countIf(hold.origin().nearMiss(), "a hold came by a near miss");
        world.tally.countIf(hold.date() != null, "a hold was dated");
    }

    private void recordClearance(Lot lot, Report clearance, Told told, @Nullable Look seen) {
        boolean wasHeld = lot.holds.isHeld();
        lot.holds.cleared(clearance, told, seen == null ? null : seen.blockers().get(lot));
        if (wasHeld && clearance.date() != null)
            world.tally.count(lot.holds.isHeld() ? "a dated clearance left a hold" : "a dated clearance lifted a hold");
        if (clearance.origin().nearMiss() || !told.answer().at("releasable").asBoolean()) return;
        lot.blockers.removeIf(blocker -> !blocker.equals(lot.overruledBlocker));
        if (!told.warned()) lot.references.clear();
        if ("ANY".equals(clearance.releaseTo())) lot.references.add(clearance.mark());
        world.noteHoldAt(lot, false);
    }

    /** The reference is for the sender and for the collector that a yard names. Without one, the clearance is for anyone. */
    private Report clearance(
            Company sender,
            Origin origin,
            @Nullable Company collector,
            @Nullable Instant date,
            @Nullable Instant validUntil) {
        String reference = world.privacy.mark("reference", sender, world.admin);
        if (collector != null && world.yards.contains(sender)) world.privacy.share(List.of(reference), collector);
        return new Report(sender, origin, reference, collector == null ? "ANY" : collector.id(), date, validUntil);
    }

    private @Nullable Company anyCollector() {
        return world.oneIn(2) ? null : world.any(world.carriers);
    }

    private Company senderFor(Origin origin) {
        return world.usually(world.any(origin.lots()).operator);
    }

    private @Nullable Instant anyDate() {
        return world.oneIn(3) ? null : world.now().plus(Duration.ofMinutes(world.any(DATES_IN_MINUTES)));
    }

    private String path() {
        return "/v1/releasability/" + world.vin;
    }
}
