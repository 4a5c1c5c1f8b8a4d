package dev.handover.sdk;

import dev.handover.client.api.FacilitiesApi;
import dev.handover.client.model.CreateFacilityRequest;
import dev.handover.client.model.Facility;
import dev.handover.client.model.FacilityFilter;
import dev.handover.client.model.FacilityPage;
import dev.handover.client.model.FacilityQuery;
import dev.handover.client.model.LocateOriginRequest;
import dev.handover.client.model.OriginLocation;
import dev.handover.client.model.UpdateFacilityRequest;
import dev.handover.sdk.filter.FacilityFields;
import dev.handover.sdk.filter.Filter;
import dev.handover.sdk.internal.Json;
import dev.handover.sdk.internal.Transport;
import java.util.function.Function;

/** Known sites and their operators. Every client reads them, and only {@code admin} writes. */
public final class FacilityService {
    private final Transport transport;

    FacilityService(Transport transport) {
        this.transport = transport;
    }

    public Facility create(CreateFacilityRequest request) {
        return transport.call(FacilitiesApi.class, api -> api.createFacility(request, transport.idempotencyKey()));
    }

    public Facility get(String facilityId) {
        return transport.call(FacilitiesApi.class, api -> api.getFacility(facilityId));
    }

    /** Those that are not deleted, newest first. */
    public Pager<Facility> list() {
        return new Pager<>((limit, next) -> page(api -> api.listFacilities(limit, next)));
    }

    /** Those that match a filter built from {@link FacilityFields}. Deleted ones count only if it names {@code DELETED_AT}. */
    public Pager<Facility> filter(Filter<Facility> filter) {
        var conditions = Json.MAPPER.convertValue(filter.toMap(), FacilityFilter.class);
        return new Pager<>((limit, next) -> page(api -> api.filterFacilities(
                new FacilityQuery().filter(conditions).limit(limit).nextToken(next))));
    }

    /** Finds a position for a facility, from its address, coordinates in any usual notation or a map's link. */
    public OriginLocation locate(String origin) {
        return transport.call(FacilitiesApi.class, api -> api.locateOrigin(new LocateOriginRequest().origin(origin)));
    }

    /** Merges the fields that were set. Setting one to null clears it. */
    public Facility update(String facilityId, UpdateFacilityRequest changes) {
        return transport.call(FacilitiesApi.class, api -> api.updateFacility(facilityId, changes, null));
    }

    /** Merges only if the facility is still at this version. */
    public Facility update(String facilityId, int version, UpdateFacilityRequest changes) {
        return transport.call(
                FacilitiesApi.class, api -> api.updateFacility(facilityId, changes, Transport.etag(version)));
    }

    /** Marks it as deleted, unless a vehicle there is on hold or has an active authorization. */
    public void delete(String facilityId) {
        transport.run(FacilitiesApi.class, api -> api.deleteFacility(facilityId));
    }

    private Page<Facility> page(Function<FacilitiesApi, FacilityPage> operation) {
        FacilityPage page = transport.call(FacilitiesApi.class, operation);
        return new Page<>(page.getItems(), page.getNextToken());
    }
}
