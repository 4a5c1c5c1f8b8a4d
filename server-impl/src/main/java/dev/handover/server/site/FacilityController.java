package dev.handover.server.site;

import dev.handover.api.FacilitiesApi;
import dev.handover.api.model.CreateFacilityRequest;
import dev.handover.api.model.Facility;
import dev.handover.api.model.FacilityPage;
import dev.handover.api.model.FacilityQuery;
import dev.handover.api.model.LocateOriginRequest;
import dev.handover.api.model.OriginLocation;
import dev.handover.api.model.Scope;
import dev.handover.api.model.UpdateFacilityRequest;
import dev.handover.server.access.Caller;
import dev.handover.server.platform.Versions;
import dev.handover.server.platform.query.Page;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class FacilityController implements FacilitiesApi {
    private final FacilityStore facilities;
    private final FacilityChanges changes;
    private final Sites sites;

    FacilityController(FacilityStore facilities, FacilityChanges changes, Sites sites) {
        this.sites = sites;
        this.facilities = facilities;
        this.changes = changes;
    }

    @Override
    public ResponseEntity<Facility> createFacility(CreateFacilityRequest request, @Nullable String idempotencyKey) {
        Facility facility = changes.create(request);
        return ResponseEntity.created(URI.create(PATH_CREATE_FACILITY + "/" + facility.getFacilityId()))
                .eTag(Versions.etag(facility.getVersion()))
                .body(facility);
    }

    @Override
    public ResponseEntity<FacilityPage> listFacilities(@Nullable Integer limit, @Nullable String nextToken) {
        return filterFacilities(new FacilityQuery().limit(limit).nextToken(nextToken));
    }

    @Override
    public ResponseEntity<FacilityPage> filterFacilities(FacilityQuery query) {
        Page<Facility> page = facilities.search(query.getFilter(), query.getLimit(), query.getNextToken());
        return ResponseEntity.ok(new FacilityPage(page.map(FacilityController::shown)).nextToken(page.nextToken()));
    }

    @Override
    public ResponseEntity<OriginLocation> locateOrigin(LocateOriginRequest request) {
        return ResponseEntity.ok(sites.locate("origin", request.getOrigin()).shown());
    }

    @Override
    public ResponseEntity<Facility> getFacility(String facilityId) {
        return ok(changes.get(facilityId));
    }

    @Override
    public ResponseEntity<Facility> updateFacility(
            String facilityId, UpdateFacilityRequest patch, @Nullable String ifMatch) {
        return ok(changes.update(facilityId, patch, ifMatch));
    }

    @Override
    public ResponseEntity<Void> deleteFacility(String facilityId) {
        changes.delete(facilityId);
        return ResponseEntity.noContent().build();
    }

    private static ResponseEntity<Facility> ok(Facility facility) {
        return ResponseEntity.ok().eTag(Versions.etag(facility.getVersion())).body(shown(facility));
    }

    /** The check URL may hold a token. */
    private static Facility shown(Facility facility) {
        Caller caller = Caller.current();
        boolean trusted = caller.has(Scope.ADMIN) || caller.clientId().value().equals(facility.getOperatorClientId());
        return trusted ? facility : facility.releasabilityCheckUrl(null);
    }
}
