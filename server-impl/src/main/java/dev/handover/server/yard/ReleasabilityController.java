package dev.handover.server.yard;

import static java.util.Objects.requireNonNull;

import dev.handover.api.ReleasabilityApi;
import dev.handover.api.model.Releasability;
import dev.handover.api.model.ReleasabilityChange;
import dev.handover.api.model.ReleasabilityHistory;
import dev.handover.api.model.SandboxFault;
import dev.handover.api.model.Scope;
import dev.handover.api.model.SetReleasabilityRequest;
import dev.handover.server.access.Caller;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.Versions;
import dev.handover.server.platform.query.Page;
import dev.handover.server.site.Geocoding;
import dev.handover.server.site.Place;
import dev.handover.server.site.Site;
import dev.handover.server.site.Sites;
import dev.handover.server.vehicle.VehicleLocks;
import dev.handover.server.vehicle.Vin;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ReleasabilityController implements ReleasabilityApi {

    private final Sites sites;
    private final VehicleLocks vehicles;
    private final ReleasabilityReports reports;
    private final ReleasabilityCheck check;
    private final ReleasabilityView view;
    private final HistoryStore history;
    private final Transactions transactions;

    ReleasabilityController(
            Sites sites,
            VehicleLocks vehicles,
            ReleasabilityReports reports,
            ReleasabilityCheck check,
            ReleasabilityView view,
            HistoryStore history,
            Transactions transactions) {
        this.sites = sites;
        this.vehicles = vehicles;
        this.reports = reports;
        this.check = check;
        this.view = view;
        this.history = history;
        this.transactions = transactions;
    }

    @Override
    public ResponseEntity<Releasability> setReleasability(
            String writtenVin,
            SetReleasabilityRequest request,
            @Nullable SandboxFault fault,
            @Nullable String ifMatch) {
        if (fault == SandboxFault.GEOCODING_SERVICE_UNAVAILABLE) throw Geocoding.unavailable();
        Vin vin = Vin.parse(writtenVin);
        Site site = sites.resolve("originAddress", request.getOriginAddress(), request.getAllowUnlocated())
                .site();
        return ok(transactions.write(() -> {
            Place place = vehicles.lockAndRead(vin, () -> sites.current(site));
            var receipt = reports.report(vin, place, request, ifMatch);
            return view.of(vin, place, receipt.notices())
                    .warnings(receipt.warnings().stream().distinct().toList());
        }));
    }

    @Override
    public ResponseEntity<Releasability> getReleasability(
            String writtenVin, String origin, @Nullable Boolean allowUnlocated) {
        Vin vin = Vin.parse(writtenVin);
        Place place = sites.resolve("origin", origin, allowUnlocated);
        if (!Caller.current().has(Scope.ADMIN))
            check.refresh(vin, place, Caller.current().clientId());
        return ok(view.of(vin, place, vin.warnings()));
    }

    @Override
    public ResponseEntity<Void> withdrawReleasability(
            String writtenVin, String origin, @Nullable Boolean allowUnlocated, @Nullable String ifMatch) {
        Vin vin = Vin.parse(writtenVin);
        Site site = sites.resolve("origin", origin, allowUnlocated).site();
        transactions.run(() -> {
            vehicles.lock(vin);
            reports.withdraw(vin, sites.current(site), ifMatch);
        });
        return ResponseEntity.noContent().build();
    }

    @Override
    public ResponseEntity<ReleasabilityHistory> getReleasabilityHistory(
            String vin, @Nullable Integer limit, @Nullable String nextToken) {
        Page<ReleasabilityChange> page = history.page(Caller.current().clientId(), Vin.parse(vin), limit, nextToken);
        return ResponseEntity.ok(new ReleasabilityHistory(page.items()).nextToken(page.nextToken()));
    }

    private static ResponseEntity<Releasability> ok(Releasability shown) {
        return ResponseEntity.ok()
                .eTag(Versions.etag(requireNonNull(shown.getVersion())))
                .body(shown);
    }
}
