package dev.handover.contract.pact;

import static dev.handover.api.model.ErrorCode.AUTHORIZATION_NOT_ACTIVE;
import static dev.handover.api.model.ErrorCode.AUTHORIZATION_NOT_CANCELLABLE;
import static dev.handover.api.model.ErrorCode.AUTHORIZATION_NOT_FOUND;
import static dev.handover.api.model.ErrorCode.CLEARED_FOR_ANOTHER_CLIENT;
import static dev.handover.api.model.ErrorCode.CONFLICTING_DRIVER_FIELDS;
import static dev.handover.api.model.ErrorCode.DRIVER_LIMIT_EXCEEDED;
import static dev.handover.api.model.ErrorCode.DUPLICATE_AUTHORIZATION;
import static dev.handover.api.model.ErrorCode.DUPLICATE_KEY;
import static dev.handover.api.model.ErrorCode.GEOCODING_SERVICE_UNAVAILABLE;
import static dev.handover.api.model.ErrorCode.IDEMPOTENCY_KEY_REUSED;
import static dev.handover.api.model.ErrorCode.INVALID_ORIGIN_ADDRESS;
import static dev.handover.api.model.ErrorCode.MISSING_DRIVER;
import static dev.handover.api.model.ErrorCode.MULTI_DRIVER_MODE_REQUIRED;
import static dev.handover.api.model.ErrorCode.NOT_AUTHORIZATION_OWNER;
import static dev.handover.api.model.ErrorCode.NOT_SITE_KEEPER;
import static dev.handover.api.model.ErrorCode.POOL_CAPACITY_EXCEEDED;
import static dev.handover.api.model.ErrorCode.POOL_FANOUT_FAILURE;
import static dev.handover.api.model.ErrorCode.VALIDATION_ERROR;
import static dev.handover.api.model.ErrorCode.VEHICLE_NOT_RELEASABLE;
import static dev.handover.contract.pact.Call.call;
import static dev.handover.contract.pact.Examples.AUTHORIZATION;
import static dev.handover.contract.pact.Examples.VIN;

import dev.handover.client.model.AuthorizationStatus;
import dev.handover.client.model.CreateAuthorizationRequest;
import dev.handover.client.model.RevokeAuthorizationRequest;
import dev.handover.client.model.SandboxFault;
import dev.handover.client.model.UpdateAuthorizationRequest;
import dev.handover.sdk.AuthorizationListParams;
import dev.handover.sdk.RequestOptions;
import dev.handover.sdk.filter.AuthorizationFields;
import java.util.List;
import java.util.stream.Stream;

/** Creating, finding, changing and ending authorizations. */
final class AuthorizationContracts {
    private static final String PERMIT = "an authorization";
    private static final String ONE_DRIVER = "personIdentityKey: 'driver-000001'";
    private static final String ROSTER =
            "authorizedDrivers: [{personIdentityKey: 'driver-000001', name: 'Driver 1'}, {personIdentityKey: 'driver-000002'}]";
    private static final String SINGLE_MODE = "a client {driverAuthorizationMode: 'single_driver'}";

    private AuthorizationContracts() {}

    static List<HttpInteraction> all() {
        return Stream.of(creating(), finding(), changing())
                .flatMap(List::stream)
                .toList();
    }

    private static List<HttpInteraction> creating() {
        Call create = create(ROSTER);
        return List.of(
                create(ONE_DRIVER)
                        .given(SINGLE_MODE)
                        .answers(
                                201,
                                "{vin: '${vin}', status: 'PENDING', version: 1, driverAuthorizationMode: 'single_driver', personIdentityKey: '*', authorizedDrivers: []}"),
                create.given("a facility")
                        .answers(
                                201,
                                "{facilityId: '${facilityId}', originGeohash: '*', authorizedDrivers: [{name: 'Driver 1'}, {}]}"),
                create("personIdentityKey: 'short'")
                        .given("a client")
                        .isRefused(VALIDATION_ERROR, "{details: [{field: 'personIdentityKey'}]}"),
                create(ROSTER + ", " + ONE_DRIVER).given("a client").isRefused(CONFLICTING_DRIVER_FIELDS),
                create("role: 'DRIVER'").given("a client").isRefused(MISSING_DRIVER),
                create.given(SINGLE_MODE).isRefused(MULTI_DRIVER_MODE_REQUIRED),
                create(ROSTER + ", origin: 'LOC-AUCTION-NOWHERE'")
                        .given("a client")
                        .isRefused(INVALID_ORIGIN_ADDRESS),
                create.given(PERMIT)
                        .isRefused(
                                DUPLICATE_AUTHORIZATION,
                                "{existingAuthorizationId: '${authorizationId}', existingAuthorization: {version: 1}}"),
                create.given(PERMIT, "another client is calling")
                        .isRefused(DUPLICATE_AUTHORIZATION, "{effectiveScope: 'vin_origin_strict'}"),
                create(ROSTER + ", key: 'load-1'")
                        .given(PERMIT, "the vehicle is cleared", "the vehicle is released")
                        .isRefused(DUPLICATE_KEY),
                create(ROSTER + ", key: 'load-1'")
                        .given(PERMIT, "the authorization is cancelled")
                        .answers(201, "{key: 'load-1', clientName: 'Example Transport'}"),
                create.with(RequestOptions.defaults().idempotencyKey("load-1"))
                        .header("Idempotency-Key", "load-1")
                        .given(PERMIT)
                        .isRefused(IDEMPOTENCY_KEY_REUSED),
                create.given("the vehicle is on hold")
                        .isRefused(VEHICLE_NOT_RELEASABLE, "{blockers: ['Title pending']}"),
                create.given("a facility that another client operates", "the vehicle is cleared for another client")
                        .isRefused(CLEARED_FOR_ANOTHER_CLIENT),
                create.given("a client {driverListMax: 1}")
                        .isRefused(DRIVER_LIMIT_EXCEEDED, "{attemptedCount: 2, maxAllowed: 1}"),
                create.given("the vehicle has 100 open offers at other sites").isRefused(POOL_CAPACITY_EXCEEDED),
                create.rehearsing(SandboxFault.POOL_FANOUT_FAILURE)
                        .given("a client")
                        .isRefused(
                                POOL_FANOUT_FAILURE,
                                "{succeededDriverCount: '*', rolledBackEntries: '*', rollbackFailures: []}"),
                create.rehearsing(SandboxFault.GEOCODING_SERVICE_UNAVAILABLE)
                        .given("a client")
                        .isRefused(GEOCODING_SERVICE_UNAVAILABLE));
    }

    private static List<HttpInteraction> finding() {
        Call get = call(
                "GET /v1/authorizations/${authorizationId}",
                sdk -> sdk.authorizations().get(AUTHORIZATION));
        Call list = call(
                "GET /v1/authorizations?vin=${vin}&status=PENDING&key=load-1",
                sdk -> sdk.authorizations()
                        .list(AuthorizationListParams.all()
                                .vin(VIN)
                                .status(AuthorizationStatus.PENDING)
                                .key("load-1"))
                        .firstPage());
        Call filter = call(
                        "POST /v1/authorizations/filter",
                        sdk -> sdk.authorizations()
                                .filter(AuthorizationFields.MAKE_MODEL
                                        .startsWith("ford")
                                        .and(AuthorizationFields.VIN.equalTo(VIN)))
                                .firstPage())
                .sending("{filter: {and: [{makeModel: {startsWith: 'ford'}}, {vin: {equalTo: '${vin}'}}]}}");
        return List.of(
                get.given(PERMIT)
                        .answers(
                                200,
                                "{authorizationId: '${authorizationId}', key: 'load-1', authorizedBy: 'dispatch'}"),
                get.given(PERMIT, "another client is calling").isRefused(AUTHORIZATION_NOT_FOUND),
                list.given(PERMIT).answers(200, "{items: [{authorizationId: '${authorizationId}'}], totalCount: 1}"),
                filter.given(PERMIT).answers(200, "{items: [{authorizationId: '${authorizationId}'}]}"));
    }

    private static List<HttpInteraction> changing() {
        Call update = call(
                "PATCH /v1/authorizations/${authorizationId}",
                UpdateAuthorizationRequest.class,
                "{key: null, metadata: {lane: '7'}}",
                (sdk, body) -> sdk.authorizations().update(AUTHORIZATION, body));
        Call cancel = call(
                        "POST /v1/authorizations/${authorizationId}/cancel",
                        sdk -> sdk.authorizations().cancel(AUTHORIZATION))
                .sending("{}");
        Call revoke = call(
                        "POST /v1/authorizations/${authorizationId}/revoke",
                        RevokeAuthorizationRequest.class,
                        "{reason: 'Forged paperwork'}",
                        (sdk, body) -> sdk.authorizations().revoke(AUTHORIZATION, body))
                .given("a facility that another client operates", PERMIT);
        return List.of(
                update.given(PERMIT).answers(200, "{version: 2, metadata: {lane: '7'}}"),
                update.given(PERMIT, "the authorization is cancelled").isRefused(AUTHORIZATION_NOT_ACTIVE),
                cancel.given(PERMIT)
                        .answers(
                                200,
                                "{status: 'CANCELLED', cancellationReason: 'MANUAL', cancelledAt: '*', cancelledBy: '${clientId}'}"),
                cancel.given(PERMIT, "the authorization is cancelled").isRefused(AUTHORIZATION_NOT_CANCELLABLE),
                cancel.given(PERMIT, "another client is calling").isRefused(NOT_AUTHORIZATION_OWNER),
                revoke.given("the site's keeper is calling")
                        .answers(200, "{status: 'REVOKED', revocationReason: 'Forged paperwork', revokedAt: '*'}"),
                revoke.isRefused(NOT_SITE_KEEPER));
    }

    private static Call create(String members) {
        String body =
                "{vin: '${vin}', origin: '${origin}', destination: 'Lot 9', makeModel: 'Ford F-150 2022', authorizedBy: 'dispatch', "
                        + members + "}";
        return call(
                "POST /v1/authorizations",
                CreateAuthorizationRequest.class,
                body,
                (sdk, request) -> sdk.authorizations().create(request));
    }
}
