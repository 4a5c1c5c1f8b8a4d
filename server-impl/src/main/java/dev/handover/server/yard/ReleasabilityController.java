package dev.handover.server.yard;

import dev.handover.api.ReleasabilityApi;
import dev.handover.api.model.OriginLocation;
import dev.handover.api.model.Releasability;
import dev.handover.api.model.ReleasabilitySource;
import dev.handover.api.model.SandboxFault;
import dev.handover.api.model.SetReleasabilityRequest;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Transactions;
import dev.handover.server.site.Geocoding;
import dev.handover.server.site.Place;
import dev.handover.server.site.Site;
import dev.handover.server.site.Sites;
import dev.handover.server.vehicle.VehicleLocks;
import dev.handover.server.vehicle.Vin;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ReleasabilityController implements ReleasabilityApi {
    private final Sites sites;
    private final VehicleLocks vehicles;
    private final ClearanceStore clearances;
    private final ReleasabilityReports reports;
    private final ReleasabilityCheck check;
    private final YardPermits permits;
    private final Transactions transactions;

    ReleasabilityController(
            Sites sites,
            VehicleLocks vehicles,
            ClearanceStore clearances,
            ReleasabilityReports reports,
            ReleasabilityCheck check,
            YardPermits permits,
            Transactions transactions) {
        this.sites = sites;
        this.vehicles = vehicles;
        this.clearances = clearances;
        this.reports = reports;
        this.check = check;
        this.permits = permits;
        this.transactions = transactions;
    }

    @Override
    public ResponseEntity<Releasability> setReleasability(
            String writtenVin, SetReleasabilityRequest request, @Nullable SandboxFault fault) {
        if (fault == SandboxFault.GEOCODING_SERVICE_UNAVAILABLE) throw Geocoding.unavailable();
        Vin vin = Vin.parse(writtenVin);
        ClientId caller = Caller.current().clientId();
        Site site = sites.resolve("originAddress", request.getOriginAddress()).site();
        return ResponseEntity.ok(transactions.write(() -> {
            vehicles.lock(vin);
            Place place = sites.current(site);
            place.requireKeeper(caller, caller);
            Clearance report = reports.read(request, ReleasabilitySource.API, place, caller);
            Clearance standing = clearances.standing(vin, place, caller);
            Optional<String> objection = standing.objectionTo(report);
            if (objection.isEmpty()) reports.apply(vin, request.getOriginAddress(), place, caller, standing, report);
            return shown(vin, place, objection.isEmpty() ? report : standing, caller)
                    .warnings(objection.stream().toList());
        }));
    }

    @Override
    public ResponseEntity<Releasability> getReleasability(String writtenVin, String origin) {
        Vin vin = Vin.parse(writtenVin);
        ClientId caller = Caller.current().clientId();
        Place place = sites.resolve("origin", origin);
        check.refresh(vin, place, caller);
        return ResponseEntity.ok(shown(vin, place, clearances.standing(vin, place, caller), caller));
    }

    private Releasability shown(Vin vin, Place place, Clearance word, ClientId caller) {
        boolean keeper = place.keeperFor(caller).equals(caller);
        boolean concerned = keeper || permits.concernedOwners(vin, place).contains(caller);
        Site site = place.site();
        return new Releasability()
                .vin(vin.value())
                .releasable(word.isReleasable())
                .releasabilityStatus(word.status())
                .blockers(concerned ? word.blockers() : List.of())
                .source(word.source())
                .detectedAt(word.detectedAt())
                .releaseTo(keeper || !word.isForAnotherThan(caller) ? word.releaseTo() : null)
                .releaseId(concerned ? word.releaseId() : null)
                .originLocation(new OriginLocation()
                        .facilityId(site.facilityId())
                        .formattedAddress(site.address())
                        .latitude(site.latitude())
                        .longitude(site.longitude())
                        .geohash(site.geohash()));
    }
}
