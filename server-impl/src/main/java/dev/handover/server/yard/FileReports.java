package dev.handover.server.yard;

import dev.handover.api.model.ImportOutcome;
import dev.handover.server.access.Author;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.site.Place;
import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Takes a spreadsheet's rows to a facility's words, by the same steps as a PUT, but many at a time. */
@Component
public final class FileReports {
    /**
     * What a file says of one vehicle.
     *
     * @param releaseTo the client that may collect, or {@code ANY}. Null makes it a hold.
     */
    public record Statement(
            Vin vin,
            @Nullable String releaseTo,
            List<String> blockers,
            @Nullable String reference,
            @Nullable OffsetDateTime validUntil) {
        public boolean clears() {
            return releaseTo != null;
        }
    }

    /** What became of a statement. The remark says why it was left, or else what it does besides, if anything. */
    public record Effect(ImportOutcome outcome, String remark) {}

    /** How to take the statements. Unless it is a dry run, the caller holds the vehicles' locks. */
    public record Filing(UUID importId, Place place, boolean liftHolds, boolean dryRun) {}

    public static final String ANY = Report.ANY;
    public static final int MAX_BLOCKERS = Report.MAX_BLOCKERS;

    private final WordStore store;
    private final WordChanges changes;
    private final YardPermits permits;

    FileReports(WordStore store, WordChanges changes, YardPermits permits) {
        this.store = store;
        this.changes = changes;
        this.permits = permits;
    }

    /** Each statement is of another vehicle, and the caller operates the place. The effects are in the same order. */
    public List<Effect> take(List<Statement> statements, Filing filing) {
        Author author = Caller.current().author();
        ClientId keeper = Caller.current().clientId();
        Place place = filing.place();
        List<Words> words = store.ofEach(statements.stream().map(Statement::vin).toList());
        Map<Vin, YardPermits.Owners> owners = permits.ownersAt(
                statements.stream()
                        .filter(FileReports::namesAClient)
                        .map(Statement::vin)
                        .toList(),
                place);
        var effects = new ArrayList<Effect>();
        var steps = new ArrayList<WordChanges.Change>();
        var repeatedHolds = new ArrayList<KeptWord>();
        for (int i = 0; i < statements.size(); i++) {
            KeptWord kept = words.get(i).toSayAt(place.site());
            Word word = kept.word();
            Report report =
                    report(statements.get(i), author, words.get(i).now()).importedBy(filing.importId());
            Optional<String> obstacle = FileRules.obstacleTo(word, report, filing.liftHolds());
            if (FileRules.repeats(word, report)) {
                if (!report.clears()) repeatedHolds.add(kept.saying(word.stillHeldAt(report.arrivedAt())));
                effects.add(new Effect(ImportOutcome.UNCHANGED, ""));
            } else if (obstacle.isPresent()) {
                effects.add(new Effect(ImportOutcome.LEFT, obstacle.get()));
            } else {
                steps.add(new WordChanges.Change(kept, word.take(report), WordStep.of(report, keeper, place)));
                effects.add(effect(word, report, owners.getOrDefault(kept.vin(), YardPermits.Owners.NONE)));
            }
        }
        if (filing.dryRun()) return effects;
        changes.applyAll(steps);
        if (!repeatedHolds.isEmpty()) store.saveAll(repeatedHolds, words.get(0).now());
        return effects;
    }

    private static boolean namesAClient(Statement said) {
        return said.clears() && !ANY.equals(said.releaseTo());
    }

    private static Report report(Statement said, Author author, OffsetDateTime now) {
        return said.releaseTo() == null
                ? Report.hold(author, now, null, said.blockers(), said.reference())
                : Report.clearance(author, now, null, said.releaseTo(), said.reference(), said.validUntil());
    }

    private static Effect effect(Word before, Report report, YardPermits.Owners owners) {
        boolean wasCleared =
                before.standing(report.arrivedAt()).filter(Report::clears).isPresent();
        if (!report.clears()) return new Effect(ImportOutcome.HELD, wasCleared ? "This ends its clearance." : "");
        var remarks = new StringJoiner(" ");
        if (before.ownHold().isPresent()) remarks.add("This lifts an earlier import's hold.");
        if (wasCleared) remarks.add("This replaces an earlier import's clearance.");
        if (!owners.active().stream().allMatch(report::admits)) remarks.add("This revokes another carrier's permit.");
        return new Effect(ImportOutcome.CLEARED, remarks.toString());
    }
}
