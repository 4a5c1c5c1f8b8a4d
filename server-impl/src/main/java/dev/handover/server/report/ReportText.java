package dev.handover.server.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a report says, in the order of its pages. */
final class ReportText {
    /** A tracker may report thousands. The export has them all. */
    static final int MOST_PLAIN_CHECKPOINTS = 50;

    private ReportText() {}

    static List<Section> of(Dossier dossier) {
        var sections = new ArrayList<Section>();
        sections.add(summary(dossier));
        dossier.carriages().forEach(carriage -> sections.add(receipt(carriage, dossier)));
        long toLeaveOut = plainCheckpoints(dossier) - MOST_PLAIN_CHECKPOINTS;
        for (Act act : dossier.acts()) {
            if (isPlainCheckpoint(act) && toLeaveOut-- > 0) continue;
            sections.add(ActText.of(act));
        }
        sections.add(limits(dossier));
        return sections;
    }

    private static Section summary(Dossier dossier) {
        var section = new Section("Summary");
        section.add("VIN", dossier.vin().value());
        dossier.carriages().stream()
                .map(Carriage::makeModel)
                .distinct()
                .forEach(model -> section.add("Vehicle", model));
        Act last = dossier.acts().get(dossier.acts().size() - 1);
        latest(dossier.acts(), Act::happenedThere)
                .ifPresent(act -> section.add("Last step", ActText.title(act) + ", " + step(act) + ". " + where(act)));
        latest(dossier.acts(), act -> act.isReceiversWord() && act.permitId().equals(last.permitId()))
                .ifPresent(act -> section.add("Receiver", ActText.title(act) + ", " + step(act)));
        int unflagged = section.facts().size();
        for (Act act : dossier.acts()) {
            ActText.of(act).facts().stream()
                    .filter(Section.Fact::flagged)
                    .forEach(fact -> section.flag(fact.label(), ActText.number(act) + ": " + fact.text()));
        }
        if (section.facts().size() == unflagged) section.add("Flags", "None");
        section.add("Made for", dossier.company() + ", from its own ledger and records");
        section.add("Made", Section.time(dossier.madeAt()) + ", by the service at " + dossier.service());
        long entries = dossier.acts().stream().filter(Act::isChained).count();
        if (entries > 0)
            section.add(
                    "Ledger",
                    "%s %s, checked and whole. The last hash is %s"
                            .formatted(entries, entries == 1 ? "entry" : "entries", last.text("eventHash")));
        long leftOut = plainCheckpoints(dossier) - MOST_PLAIN_CHECKPOINTS;
        if (leftOut > 0)
            section.add(
                    "Not printed",
                    "The earliest " + leftOut + " of the checkpoints without a flag. The attachment has them.");
        return section;
    }

    private static Section receipt(Carriage carriage, Dossier dossier) {
        List<Act> acts = dossier.acts().stream()
                .filter(act -> act.permitId().equals(carriage.permitId().toString()))
                .toList();
        int count = dossier.carriages().size();
        var section = new Section("Carrier's receipt"
                + (count == 1 ? "" : " " + (dossier.carriages().indexOf(carriage) + 1) + " of " + count));
        last(acts, "VOID")
                .ifPresent(act -> section.flag(
                        "Void",
                        "The release was voided, so this receipt does not stand (" + ActText.number(act) + ")."));
        section.add(
                "Goods",
                "1 motor vehicle: " + carriage.makeModel() + ", VIN "
                        + dossier.vin().value());
        section.add("Carrier", carriage.carrier());
        section.add("Booked by", carriage.broker());
        section.add("From", carriage.origin());
        section.add("To", carriage.destination());
        acts.stream()
                .filter(act -> act.is("REDIRECTION"))
                .forEach(act -> section.add("Earlier to", act.text("previousDestination") + ", until " + step(act)));
        if (carriage.deliverBy() != null) section.add("Due by", Section.time(carriage.deliverBy()));
        last(acts, "RELEASE")
                .ifPresent(act -> section.add(
                        "Released",
                        step(act) + phrase(", by ", act.name("keeper")) + phrase(", to ", act.name("driver"))));
        last(acts, "PICKUP")
                .ifPresent(act -> section.add("Picked up", step(act) + phrase(", by ", act.name("driver"))));
        last(acts, "HANDOFF")
                .ifPresent(act -> section.add("Taken over", step(act) + phrase(", by ", act.name("driver"))));
        section.add(
                "Delivered",
                last(acts, "DELIVERY")
                        .map(act -> step(act) + ". " + where(act))
                        .orElse("This ledger has no delivery under this permit."));
        latest(acts, Act::isReceiversWord).ifPresent(act -> ActText.addReceiversWord(act, section));
        section.add("Order", carriage.orderId());
        section.add("Load", Objects.toString(carriage.loadId(), null));
        section.add("Permit", carriage.permitId().toString());
        return section;
    }

    private static Section limits(Dossier dossier) {
        var section = new Section("How far to trust this report");
        section.add(
                "Entries",
                "Each was signed into the ledger when it was written, and none has been changed or removed since. Its time, place and notes are the word of whoever recorded it. A phone check proves which phone answered, not who held it. A delivery is the carrier's word, and a receiver's name is as it was typed.");
        section.add(
                "Records",
                "The receipt's details, the sites' names and the list of checks are from the service's records on the day of the report.");
        section.add(
                "Not shown",
                "What other companies recorded, holds, refusals at the gate, and anything after the report was made.");
        if (!dossier.carriages().isEmpty())
            section.add(
                    "Receipt",
                    "It is no bill of lading: a permit names neither consignor nor consignee, and has no terms of carriage.");
        section.add(
                "To check it",
                "Anyone can edit a page, but not the signed file that is attached to this PDF. Get the service's public key yourself, from /.well-known/jwks.json at an address that you know to be its own. Then run \"handover ledger verify REPORT.pdf --key KEY.json\". It prints what was signed, which must be what these pages say.");
        return section;
    }

    private static String step(Act act) {
        return act.time("timestamp") + " (" + ActText.number(act) + ")";
    }

    private static String phrase(String lead, @Nullable String name) {
        return name == null ? "" : lead + name;
    }

    private static String where(Act act) {
        return "Where: " + act.place();
    }

    private static Optional<Act> last(List<Act> acts, String kind) {
        return latest(acts, act -> act.is(kind));
    }

    private static Optional<Act> latest(List<Act> acts, Predicate<Act> wanted) {
        return acts.stream().filter(wanted).reduce((earlier, later) -> later);
    }

    private static long plainCheckpoints(Dossier dossier) {
        return dossier.acts().stream().filter(ReportText::isPlainCheckpoint).count();
    }

    private static boolean isPlainCheckpoint(Act act) {
        return act.is("CHECKPOINT") && !act.entry().has("warnings");
    }
}
