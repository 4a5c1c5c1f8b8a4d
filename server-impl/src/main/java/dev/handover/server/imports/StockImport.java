package dev.handover.server.imports;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.ImportOutcome;
import dev.handover.api.model.ImportReport;
import dev.handover.api.model.Scope;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.ClientStore;
import dev.handover.server.audit.AuditDetails;
import dev.handover.server.imports.StockLines.StockLine;
import dev.handover.server.platform.Refusal;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import dev.handover.server.vehicle.Vin;
import dev.handover.server.yard.FileReports;
import dev.handover.server.yard.FileReports.Effect;
import dev.handover.server.yard.FileReports.Statement;
import dev.handover.server.yard.stock.CarrierNames;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.UUID;
import org.springframework.stereotype.Component;

/**
 * Applies a stock file. Each vehicle is locked just before its word is read, so a hold that is sent meanwhile either comes
 * first, and stands in the file's way, or waits and lands on top.
 */
@Component
final class StockImport {
    private static final int BATCH = 1000;

    private final Sites sites;
    private final ClientStore clients;
    private final FileReports reports;
    private final Batches batches;

    StockImport(Sites sites, ClientStore clients, FileReports reports, Batches batches) {
        this.sites = sites;
        this.clients = clients;
        this.reports = reports;
        this.batches = batches;
    }

    ImportReport run(byte[] file, ImportOptions options) {
        String facilityId = options.facilityId();
        if (facilityId == null) throw Refusal.invalid("facilityId", "is required for stock");
        ClientId caller = Caller.current().clientId();
        sites.operatedFacility(facilityId, caller);
        ImportTable table = ImportTable.read(file, options.kind(), options.hints());
        var results = new RowResults(table);
        var carriers = new CarrierNames(clients.carriers());
        List<StockLine> lines = StockLines.read(table, carriers, results);
        results.requireAcceptable(options);
        UUID importId = UUID.randomUUID();
        batches.inTransaction(
                options.dryRun(),
                () -> batches.forEach(lines, BATCH, Scope.YARD, batch -> {
                    List<Statement> statements =
                            batch.stream().map(StockLine::said).toList();
                    if (!options.dryRun())
                        batches.lock(statements.stream().map(Statement::vin).toList());
                    // Only under a lock is it certain that the facility has not changed hands.
                    Place place = sites.operatedFacility(facilityId, caller);
                    List<Effect> effects = reports.take(
                            statements, new FileReports.Filing(importId, place, options.liftHolds(), options.dryRun()));
                    var audited = new ArrayList<Map.Entry<Vin, Map<String, String>>>();
                    for (int i = 0; i < batch.size(); i++) {
                        Statement said = statements.get(i);
                        ImportOutcome outcome = effects.get(i).outcome();
                        results.add(
                                batch.get(i).row(),
                                said.vin(),
                                outcome,
                                message(batch.get(i), effects.get(i), carriers));
                        if (!options.dryRun() && (outcome == ImportOutcome.HELD || outcome == ImportOutcome.CLEARED))
                            audited.add(Map.entry(said.vin(), details(said, place, importId)));
                    }
                    return audited;
                }));
        return results.report(importId, options);
    }

    private static String message(StockLine line, Effect effect, CarrierNames carriers) {
        Statement said = line.said();
        if (effect.outcome() == ImportOutcome.LEFT) return effect.remark();
        boolean already = effect.outcome() == ImportOutcome.UNCHANGED;
        var message = new StringJoiner(" ");
        if (said.releaseTo() != null)
            message.add(sentence((already ? "Already cleared for " : "Cleared for ")
                    + carriers.nameOf(said.releaseTo())
                    + (said.validUntil() == null
                            ? ""
                            : " until " + DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(said.validUntil()))));
        else if (already) message.add("Already on hold.");
        else
            message.add(
                    said.blockers().isEmpty()
                            ? "On hold."
                            : sentence("On hold: " + String.join("; ", said.blockers())));
        if (!line.remark().isEmpty()) message.add(line.remark());
        if (!effect.remark().isEmpty()) message.add(effect.remark());
        said.vin().warnings().forEach(message::add);
        return message.toString();
    }

    private static String sentence(String text) {
        return text.endsWith(".") ? text : text + ".";
    }

    /** As a PUT's entry has them. */
    private static Map<String, String> details(Statement said, Place place, UUID importId) {
        return Map.of(
                "importId",
                importId.toString(),
                "originAddress",
                place.site().origin(),
                "releasable",
                String.valueOf(said.clears()),
                said.clears() ? "releaseTo" : "blockers",
                requireNonNullElse(said.releaseTo(), AuditDetails.joined(said.blockers())));
    }
}
