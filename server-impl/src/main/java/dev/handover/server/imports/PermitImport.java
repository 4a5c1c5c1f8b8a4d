package dev.handover.server.imports;

import dev.handover.api.model.AuthorizationStatus;
import dev.handover.api.model.Client;
import dev.handover.api.model.CreateAuthorizationRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.ImportOutcome;
import dev.handover.api.model.ImportReport;
import dev.handover.api.model.Scope;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.imports.PermitRequests.PermitLine;
import dev.handover.server.load.Loads;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.PermitFiling;
import dev.handover.server.platform.Refusal;
import dev.handover.server.site.Place;
import dev.handover.server.site.Site;
import dev.handover.server.site.Sites;
import dev.handover.server.vehicle.Vin;
import dev.handover.server.yard.Yard;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Makes a file's permits. A row for a job that has had its permit makes no second one, even if the first has ended. */
@Component
final class PermitImport {
    private static final int BATCH = 200;
    private static final int LOCKED_AT_ONCE = 1000;
    /** After this, the rest go by what a check URL has said before. The gate asks it again in any case. */
    private static final Duration PATIENCE_WITH_CHECK_URLS = Duration.ofSeconds(30);

    private final Loads loads;
    private final PermitRequests requests;
    private final PermitFiling permits;
    private final Sites sites;
    private final Yard yard;
    private final Batches batches;

    PermitImport(Loads loads, PermitRequests requests, PermitFiling permits, Sites sites, Yard yard, Batches batches) {
        this.loads = loads;
        this.requests = requests;
        this.permits = permits;
        this.sites = sites;
        this.yard = yard;
        this.batches = batches;
    }

    ImportReport run(byte[] file, ImportOptions options) {
        ImportTable table = ImportTable.read(file, options.kind(), options.hints());
        var results = new RowResults(table);
        List<PermitLine> lines = requests.read(table, options, results);
        // A file that is sure to be refused is still rehearsed, so that every bad row is named.
        boolean rehearsal = options.dryRun() || (results.hasRejects() && !options.skipBadRows());
        if (!rehearsal) askCheckUrls(lines);
        UUID importId = UUID.randomUUID();
        var trucks = new FileLoads(table, lines);
        batches.inTransaction(rehearsal, () -> {
            if (!rehearsal) lockAll(lines);
            batches.forEach(lines, BATCH, Scope.CUSTODY, batch -> {
                var places = new HashMap<Site, Place>();
                var audited = new ArrayList<Map.Entry<Vin, Map<String, String>>>();
                for (PermitLine line : batch) {
                    take(line, places.computeIfAbsent(line.site(), sites::current), trucks, rehearsal, results)
                            .ifPresent(permit -> audited.add(Map.entry(permit.vin(), details(permit, importId))));
                }
                return audited;
            });
            results.requireAcceptable(options);
        });
        return results.report(importId, options);
    }

    private void askCheckUrls(List<PermitLine> lines) {
        long start = System.nanoTime();
        var places = new HashMap<Site, Place>();
        for (PermitLine line : lines) {
            if (System.nanoTime() - start > PATIENCE_WITH_CHECK_URLS.toNanos()) return;
            if (line.site().facilityId() != null)
                yard.refresh(
                        line.vin(),
                        places.computeIfAbsent(line.site(), sites::current),
                        Caller.current().clientId());
        }
    }

    /** All before any driver or key is stored, for which a request that holds one of the vehicles might wait. */
    private void lockAll(List<PermitLine> lines) {
        List<Vin> vins = lines.stream()
                .map(PermitLine::vin)
                .distinct()
                .sorted(Comparator.comparing(Vin::value))
                .toList();
        for (int from = 0; from < vins.size(); from += LOCKED_AT_ONCE)
            batches.lock(vins.subList(from, Math.min(vins.size(), from + LOCKED_AT_ONCE)));
    }

    /** Returns the permit if one was stored. */
    private Optional<Permit> take(
            PermitLine line, Place place, FileLoads trucks, boolean rehearsal, RowResults results) {
        Client owner = Caller.current().client();
        Optional<Permit> earlier =
                permits.earlier(owner, line.request(), place).filter(permit -> !renews(line, permit));
        if (earlier.isPresent()) {
            repeat(line, earlier.get(), results);
            return Optional.empty();
        }
        try {
            UUID loadId = rehearsal || !trucks.isOnALoad(line)
                    ? null
                    : trucks.loadOf(line, () -> {
                        // Rehearsed first, so that a bad row which is skipped leaves no empty load.
                        permits.create(owner, line.request(), null, place, true);
                        return loads.open(ClientId.of(owner));
                    });
            Permit permit = permits.create(owner, line.request(), loadId, place, rehearsal);
            results.add(line.row(), line.vin(), ImportOutcome.CREATED, message(line, place, trucks))
                    .loadId(loadId)
                    .authorizationId(rehearsal ? null : permit.id());
            return rehearsal ? Optional.empty() : Optional.of(permit);
        } catch (Refusal refusal) {
            if (refusal.code() == ErrorCode.SERVICE_UNAVAILABLE) throw refusal;
            results.reject(line.row(), line.vin(), refusal.problem().getMessage());
            return Optional.empty();
        }
    }

    /** A later date than that of a permit which ran out is a new decision, and no old file has one. */
    private static boolean renews(PermitLine line, Permit earlier) {
        OffsetDateTime until = line.request().getValidUntil();
        return earlier.status() == AuthorizationStatus.EXPIRED
                && until != null
                && until.isAfter(earlier.terms().validUntil());
    }

    private static void repeat(PermitLine line, Permit earlier, RowResults results) {
        CreateAuthorizationRequest request = line.request();
        boolean same = earlier.terms().destination().equals(request.getDestination())
                && (request.getValidUntil() == null
                        || request.getValidUntil().isEqual(earlier.terms().validUntil()));
        String message = !earlier.isActive()
                ? "This job has had its permit, which is now %s. For a new one, make it by hand or give the row another order number."
                        .formatted(earlier.status().getValue().toLowerCase(Locale.ROOT))
                : same
                        ? "It already has this permit."
                        : "It already has this driver's permit, with another destination or date. A file changes no permit: edit it by hand.";
        results.add(
                        line.row(),
                        line.vin(),
                        earlier.isActive() && same ? ImportOutcome.UNCHANGED : ImportOutcome.LEFT,
                        message)
                .authorizationId(earlier.id());
    }

    private static String message(PermitLine line, Place place, FileLoads trucks) {
        var message = new StringJoiner(" ");
        message.add("A permit from %s to %s."
                .formatted(
                        place.area() == null
                                ? place.site().origin()
                                : place.area().facility().getName(),
                        line.request().getDestination()));
        if (trucks.isOnALoad(line)) message.add("It is part of a load.");
        if (!place.resembled().isEmpty())
            message.add("The origin resembles " + place.resembled().get(0).id()
                    + " but does not belong to it, so its operator does not see this permit.");
        line.vin().warnings().forEach(message::add);
        return message.toString();
    }

    /** As a POST's entry has them. */
    private static Map<String, String> details(Permit permit, UUID importId) {
        return Map.of(
                "importId", importId.toString(),
                "authorizationId", permit.id().toString(),
                "origin", permit.fixed().origin(),
                "destination", permit.terms().destination());
    }
}
