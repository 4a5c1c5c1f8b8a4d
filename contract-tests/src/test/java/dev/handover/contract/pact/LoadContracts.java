package dev.handover.contract.pact;

import static dev.handover.api.model.ErrorCode.DUPLICATE_AUTHORIZATION;
import static dev.handover.api.model.ErrorCode.LOAD_NOT_FOUND;
import static dev.handover.api.model.ErrorCode.LOAD_NOT_OPEN;
import static dev.handover.contract.pact.Call.call;
import static dev.handover.contract.pact.Examples.LOAD;

import dev.handover.client.model.CreateLoadRequest;
import dev.handover.client.model.LoadDriverRequest;
import dev.handover.client.model.LoadState;
import dev.handover.sdk.LoadListParams;
import java.util.List;

final class LoadContracts {
    private LoadContracts() {}

    static List<HttpInteraction> all() {
        Call create = call(
                "POST /v1/loads",
                CreateLoadRequest.class,
                """
                {vehicles: [{vin: '${vin}'}], origin: '${origin}', destination: 'Lot 9', authorizedBy: 'dispatch',
                 personIdentityKey: 'driver-000001'}""",
                (sdk, load) -> sdk.loads().create(load));
        Call get = call("GET /v1/loads/${loadId}", sdk -> sdk.loads().get(LOAD)).given("a load");
        Call invite = call(
                        "POST /v1/loads/${loadId}/invitation",
                        sdk -> sdk.loads().invite(LOAD))
                .given("a load");
        return List.of(
                create.answers(
                        201, "{authorizations: [{vin: '${vin}', loadId: '*'}], vehicles: [{state: 'not_cleared'}]}"),
                create.given("an authorization")
                        .isRefused(
                                DUPLICATE_AUTHORIZATION,
                                "{vehicles: [{vin: '${vin}', code: 'DUPLICATE_AUTHORIZATION'}]}"),
                get.answers(
                        200, "{loadId: '${loadId}', authorizations: [{authorizationId: '${authorizationId}'}, {}]}"),
                get.given("another client is calling").isRefused(LOAD_NOT_FOUND),
                call(
                                "GET /v1/loads?state=open",
                                sdk -> sdk.loads()
                                        .list(LoadListParams.all().state(LoadState.OPEN))
                                        .firstPage())
                        .given("a load")
                        .answers(200, "{items: [{loadId: '${loadId}'}]}"),
                invite.answers(201, "{}"),
                invite.given("the load is cancelled").isRefused(LOAD_NOT_OPEN),
                call(
                                "PUT /v1/loads/${loadId}/driver",
                                LoadDriverRequest.class,
                                "{personIdentityKey: 'driver-000002', driverName: 'Driver 2'}",
                                (sdk, driver) -> sdk.loads().setDriver(LOAD, driver))
                        .given("a load")
                        .answers(200, "{authorizations: [{authorizedDrivers: [{name: 'Driver 2'}]}, {}]}"),
                call("POST /v1/loads/${loadId}/cancel", sdk -> sdk.loads().cancel(LOAD))
                        .sending("{}")
                        .given("a load")
                        .answers(200, "{vehicles: [{state: 'cancelled'}, {state: 'cancelled'}]}"));
    }
}
