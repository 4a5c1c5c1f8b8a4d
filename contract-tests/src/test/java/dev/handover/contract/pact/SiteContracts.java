package dev.handover.contract.pact;

import static dev.handover.api.model.ErrorCode.DUPLICATE_FACILITY;
import static dev.handover.api.model.ErrorCode.FACILITY_IN_USE;
import static dev.handover.api.model.ErrorCode.FACILITY_NOT_FOUND;
import static dev.handover.api.model.ErrorCode.FACILITY_OVERLAP;
import static dev.handover.contract.pact.Call.call;
import static dev.handover.contract.pact.Call.run;
import static dev.handover.contract.pact.Examples.FACILITY;

import dev.handover.client.model.CreateFacilityRequest;
import dev.handover.client.model.UpdateFacilityRequest;
import dev.handover.sdk.filter.FacilityFields;
import java.util.List;

/** Facilities. */
final class SiteContracts {
    private static final String ADMIN = "the administrator is calling";
    private static final String SITE = "a facility";

    private SiteContracts() {}

    static List<HttpInteraction> all() {
        Call get =
                call("GET /v1/facilities/${facilityId}", sdk -> sdk.facilities().get(FACILITY));
        Call list = call(
                "GET /v1/facilities?limit=1",
                sdk -> sdk.facilities().list().pageSize(1).firstPage());
        Call filter = call(
                        "POST /v1/facilities/filter",
                        sdk -> sdk.facilities()
                                .filter(FacilityFields.FACILITY_ID.equalTo(FACILITY))
                                .firstPage())
                .sending("{filter: {facilityId: {equalTo: '${facilityId}'}}}");
        Call update = call(
                "PATCH /v1/facilities/${facilityId}",
                UpdateFacilityRequest.class,
                "{requireVerification: true}",
                (sdk, body) -> sdk.facilities().update(FACILITY, body));
        Call delete = run(
                "DELETE /v1/facilities/${facilityId}", sdk -> sdk.facilities().delete(FACILITY));
        return List.of(
                create("${facilityId}")
                        .given(ADMIN)
                        .answers(201, "{facilityId: '${facilityId}', radiusMeters: 150, version: 1}"),
                create("${facilityId}").given(SITE, ADMIN).isRefused(DUPLICATE_FACILITY),
                create("${facilityId}-NEXT").given(SITE, ADMIN).isRefused(FACILITY_OVERLAP),
                get.given(SITE).answers(200, "{facilityId: '${facilityId}', name: 'Example Auction'}"),
                get.given("a client").isRefused(FACILITY_NOT_FOUND),
                list.given(SITE).answers(200, "{items: [{facilityId: '${facilityId}'}]}"),
                filter.given(SITE).answers(200, "{items: [{facilityId: '${facilityId}'}]}"),
                call("POST /v1/facilities/locate", sdk -> sdk.facilities().locate("geo:32.7845,-96.7712"))
                        .sending("{origin: 'geo:32.7845,-96.7712'}")
                        .given(ADMIN)
                        .answers(200, "{latitude: 32.7845, longitude: -96.7712}"),
                update.given(SITE, ADMIN).answers(200, "{requireVerification: true, version: 2}"),
                delete.given(SITE, ADMIN).answers(204, "{}"),
                delete.given(SITE, "an authorization", ADMIN).isRefused(FACILITY_IN_USE),
                delete.given("a facility that another client operates", "the vehicle is on hold", ADMIN)
                        .isRefused(FACILITY_IN_USE),
                get.given("a facility {aliases: ['Back gate']}").answers(200, "{aliases: ['Back gate']}"));
    }

    private static Call create(String id) {
        String body = "{facilityId: '" + id
                + "', name: 'Example Auction', address: '${address}', latitude: '${latitude}', longitude: '${longitude}'}";
        return call(
                "POST /v1/facilities",
                CreateFacilityRequest.class,
                body,
                (sdk, request) -> sdk.facilities().create(request));
    }
}
