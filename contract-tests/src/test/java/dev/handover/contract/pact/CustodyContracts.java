package dev.handover.contract.pact;

import static dev.handover.api.model.ErrorCode.ACTION_NOT_PERMITTED;
import static dev.handover.api.model.ErrorCode.CHAIN_NOT_FOUND;
import static dev.handover.api.model.ErrorCode.HOLDER_NOT_AUTHORIZED;
import static dev.handover.api.model.ErrorCode.HOLDER_REQUIRED;
import static dev.handover.api.model.ErrorCode.INVALID_HANDOFF_RECIPIENT;
import static dev.handover.api.model.ErrorCode.INVALID_TRANSFER_SEQUENCE;
import static dev.handover.api.model.ErrorCode.NOT_CURRENT_CUSTODIAN;
import static dev.handover.api.model.ErrorCode.NOT_SITE_KEEPER;
import static dev.handover.api.model.ErrorCode.RELEASE_NOT_FOUND;
import static dev.handover.api.model.ErrorCode.RELEASE_NOT_VOIDABLE;
import static dev.handover.api.model.ErrorCode.RELEASE_REQUIRED;
import static dev.handover.api.model.ErrorCode.SESSION_ALREADY_CLOSED;
import static dev.handover.api.model.ErrorCode.VEHICLE_ALREADY_RELEASED;
import static dev.handover.api.model.ErrorCode.VEHICLE_NOT_RELEASABLE;
import static dev.handover.api.model.ErrorCode.VERIFICATION_REQUIRED;
import static dev.handover.api.model.ErrorCode.VIN_MISMATCH;
import static dev.handover.contract.pact.Call.call;
import static dev.handover.contract.pact.Examples.FACILITY;
import static dev.handover.contract.pact.Examples.RELEASE;
import static dev.handover.contract.pact.Examples.VIN;

import dev.handover.client.model.CreateReleaseRequest;
import dev.handover.client.model.CreateTransferRequest;
import dev.handover.client.model.VoidReleaseRequest;
import dev.handover.contract.support.Bodies;
import dev.handover.sdk.ReleaseListParams;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Releases, transfers and the ledger. */
final class CustodyContracts {
    private static final String PERMIT = "an authorization";
    private static final String CLEARED = "the vehicle is cleared";
    private static final String RELEASED = "the vehicle is released";
    private static final String ACCEPTED = "the first driver has accepted";
    private static final String PICKED_UP = "the vehicle is picked up";

    private CustodyContracts() {}

    static List<HttpInteraction> all() {
        return Stream.of(releasing(), afterARelease(), transferring(), reading())
                .flatMap(List::stream)
                .toList();
    }

    private static List<HttpInteraction> releasing() {
        Call release = release("holderId: 'driver-000001'");
        return List.of(
                release.given(PERMIT, CLEARED, ACCEPTED)
                        .answers(201, "{status: 'RELEASED', credentialId: '${credentialId}', verifiedDrivers: []}"),
                release.given(PERMIT).isRefused(VEHICLE_NOT_RELEASABLE),
                release.given("an authorization {permittedActions: ['DELIVERY']}", CLEARED)
                        .isRefused(ACTION_NOT_PERMITTED),
                release.given(PERMIT, CLEARED, RELEASED).isRefused(VEHICLE_ALREADY_RELEASED),
                release.given("a facility {requireVerification: true}", PERMIT, CLEARED)
                        .isRefused(VERIFICATION_REQUIRED),
                release("holderId: 'driver-000001', vin: '1FTFW1E58NFA99999'")
                        .given(PERMIT, CLEARED)
                        .isRefused(VIN_MISMATCH),
                release("latitude: 32.5, longitude: -96.5")
                        .given(PERMIT, CLEARED)
                        .isRefused(HOLDER_REQUIRED),
                release("holderId: 'driver-000002'")
                        .given(PERMIT, CLEARED, "the second driver is dropped")
                        .isRefused(HOLDER_NOT_AUTHORIZED));
    }

    private static List<HttpInteraction> afterARelease() {
        String[] released = {"a facility that another client operates", PERMIT, CLEARED, ACCEPTED, RELEASED};
        String keeper = "the site's keeper is calling";
        Call get = call("GET /v1/releases/${releaseId}", sdk -> sdk.releases().get(RELEASE));
        Call list = call(
                "GET /v1/releases?vin=${vin}&facilityId=${facilityId}",
                sdk -> sdk.releases()
                        .list(ReleaseListParams.all().vin(VIN).facilityId(FACILITY))
                        .firstPage());
        Call takeBack = call(
                "POST /v1/releases/${releaseId}/void",
                VoidReleaseRequest.class,
                "{reason: 'Wrong vehicle'}",
                (sdk, body) -> sdk.releases().voidRelease(RELEASE, body));
        String whoTookIt =
                "releaseId: '${releaseId}', clientId: '${clientId}', carrierName: 'Example Transport', driverName: 'Name of driver-000001'";
        return List.of(
                get.given(released)
                        .given(keeper)
                        .answers(
                                200,
                                "{" + whoTookIt
                                        + ", keeperName: '*', releasedBy: '*', checks: ['AUTHORIZATION', 'CLEARANCE', 'DRIVER'], positionChecked: false}"),
                get.given(released).given("another client is calling").isRefused(RELEASE_NOT_FOUND),
                list.given(released).answers(200, "{items: [{" + whoTookIt + ", facilityId: '${facilityId}'}]}"),
                takeBack.given(released)
                        .given(keeper)
                        .answers(200, "{voidReason: 'Wrong vehicle', voidedAt: '*', voidedBy: '*'}"),
                takeBack.given(released).isRefused(NOT_SITE_KEEPER),
                takeBack.given(released).given(PICKED_UP, keeper).isRefused(RELEASE_NOT_VOIDABLE));
    }

    private static List<HttpInteraction> transferring() {
        Call pickup = transfer("transferType: 'PICKUP'");
        Call checkpoint = transfer("transferType: 'CHECKPOINT'");
        Call handoff = transfer("transferType: 'HANDOFF', toCredentialId: '${secondCredentialId}'");
        return List.of(
                pickup.given(PERMIT, CLEARED, ACCEPTED)
                        .answers(201, "{transferType: 'PICKUP', sequence: 1, previousHash: null}"),
                transfer("transferType: 'PICKUP', timestamp: '2099-03-04T15:00:00Z'")
                        .given(PERMIT, CLEARED, ACCEPTED)
                        .answers(201, "{warnings: '*', positionChecked: false}"),
                checkpoint.given(PERMIT, CLEARED, ACCEPTED, PICKED_UP).answers(201, "{sequence: 2, previousHash: '*'}"),
                pickup.given("a facility that another client operates", PERMIT, CLEARED, ACCEPTED)
                        .isRefused(RELEASE_REQUIRED),
                checkpoint.given(PERMIT, CLEARED, ACCEPTED).isRefused(INVALID_TRANSFER_SEQUENCE),
                checkpoint
                        .given(PERMIT, CLEARED, ACCEPTED, PICKED_UP, "the vehicle is delivered")
                        .isRefused(SESSION_ALREADY_CLOSED),
                checkpoint
                        .given(
                                "an authorization {permittedActions: ['PICKUP', 'DELIVERY']}",
                                CLEARED,
                                ACCEPTED,
                                PICKED_UP)
                        .isRefused(ACTION_NOT_PERMITTED),
                transfer("transferType: 'CHECKPOINT', credentialId: '${secondCredentialId}'")
                        .given(PERMIT, CLEARED, ACCEPTED, "the second driver has accepted", PICKED_UP)
                        .isRefused(NOT_CURRENT_CUSTODIAN),
                handoff.given(
                                "an authorization {role: 'TRANSPORTER'}",
                                CLEARED,
                                ACCEPTED,
                                "the second driver has accepted",
                                PICKED_UP)
                        .isRefused(INVALID_HANDOFF_RECIPIENT));
    }

    private static List<HttpInteraction> reading() {
        String[] onTheRoad = {PERMIT, CLEARED, ACCEPTED, RELEASED, PICKED_UP};
        Call status =
                call("GET /v1/transfers/status/${vin}", sdk -> sdk.transfers().status(VIN));
        Call history = call(
                "GET /v1/transfers/history/${vin}?limit=100",
                sdk -> Bodies.JSON.readValue(sdk.transfers().export(VIN), Map.class));
        Call named = call(
                "GET /v1/transfers/history/${vin}?limit=100&includeNames=true",
                sdk -> Bodies.JSON.readValue(sdk.transfers().exportWithNames(VIN), Map.class));
        Call firstEntry = call(
                "GET /v1/transfers/history/${vin}?limit=1",
                sdk -> sdk.transfers().history(VIN).pageSize(1).firstPage());
        Call verify =
                call("GET /v1/transfers/verify/${vin}", sdk -> sdk.transfers().verify(VIN));
        Call report =
                call("GET /v1/vehicles/${vin}/report", sdk -> sdk.reports().custody(VIN));
        return List.of(
                report.given(onTheRoad).answers(200, "{}"),
                report.given(onTheRoad).given("another client is calling").isRefused(CHAIN_NOT_FOUND),
                status.given(onTheRoad)
                        .answers(200, "{status: 'IN_TRANSIT', currentCustodian: '${credentialId}', sessionId: '*'}"),
                status.given(onTheRoad).given("another client is calling").isRefused(CHAIN_NOT_FOUND),
                history.given(onTheRoad)
                        .answers(
                                200,
                                "{items: [{transferType: 'RELEASE', previousHash: null}, {transferType: 'PICKUP', previousHash: '*'}]}"),
                named.given(
                                "a facility that another client operates",
                                PERMIT,
                                CLEARED,
                                RELEASED,
                                "the site's keeper is calling")
                        .answers(
                                200,
                                "{items: [{transferType: 'RELEASE', nameHashes: {carrier: '*', driver: '*'}}], names: '*'}"),
                status.given(PERMIT, CLEARED, RELEASED, "the release is voided").answers(200, "{status: 'VOIDED'}"),
                firstEntry
                        .given(onTheRoad)
                        .given("the vehicle is delivered")
                        .answers(200, "{items: [{sequence: 1}], nextToken: '*'}"),
                verify.given(onTheRoad).answers(200, "{valid: true, entries: 2, firstBadSequence: null}"),
                call("GET /.well-known/jwks.json", sdk -> sdk.transfers().keys())
                        .given("a client")
                        .answers(200, "{keys: [{kty: 'EC', alg: 'ES256'}]}"));
    }

    static Call release(String members) {
        String body =
                "{vin: '${vin}', authorizationId: '${authorizationId}', releaseMethod: 'gate_pass', " + members + "}";
        return call(
                "POST /v1/releases",
                CreateReleaseRequest.class,
                body,
                (sdk, request) -> sdk.releases().create(request));
    }

    private static Call transfer(String members) {
        String body = "{vin: '${vin}', credentialId: '${credentialId}', location: 'Gate 2', " + members + "}";
        return call(
                "POST /v1/transfers",
                CreateTransferRequest.class,
                body,
                (sdk, request) -> sdk.transfers().create(request));
    }
}
