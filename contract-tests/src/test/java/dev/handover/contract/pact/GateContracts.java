package dev.handover.contract.pact;

import static dev.handover.api.model.ErrorCode.LICENCE_NOT_ON_FILE;
import static dev.handover.api.model.ErrorCode.LICENCE_REQUIRED;
import static dev.handover.api.model.ErrorCode.NOT_SITE_KEEPER;
import static dev.handover.api.model.ErrorCode.OVERRIDE_NOT_ALLOWED;
import static dev.handover.api.model.ErrorCode.VERIFICATION_NOT_PENDING;
import static dev.handover.contract.pact.Call.call;
import static dev.handover.contract.pact.Examples.FACILITY;
import static dev.handover.contract.pact.Examples.VERIFICATION;
import static dev.handover.contract.pact.Examples.VIN;

import dev.handover.client.model.LicenceCheckRequest;
import dev.handover.server.platform.spec.Contract;
import java.util.Base64;
import java.util.List;

/** A gate's list of trucks, its scans, and a manager's override. */
final class GateContracts {
    private static final String PERMIT = "an authorization";
    private static final String CLEARED = "the vehicle is cleared";
    private static final String ASSIGNED = "the first driver is assigned";
    private static final String OPERATED = "a facility that another client operates";

    private GateContracts() {}

    static List<HttpInteraction> all() {
        Call expected = call(
                "GET /v1/expected-trucks?origin=${facilityId}&q=${vin}",
                sdk -> sdk.gate().expected(FACILITY, VIN).firstPage());
        Call licence = call(
                "POST /v1/licence-checks",
                LicenceCheckRequest.class,
                "{authorizationId: '${authorizationId}', barcode: 'ANSI 636015090001DL00310040DLDAQ12345678DBA01312099'}",
                (sdk, body) -> sdk.gate().checkLicence(body));
        String png = Contract.INSTANCE
                .openApi()
                .at("/components/schemas/ReadBarcodesRequest/properties/image/example")
                .asString();
        Call frame = call(
                        "POST /v1/barcodes",
                        sdk -> sdk.gate().readBarcodes(Base64.getDecoder().decode(png)))
                .sending("{image: '" + png + "'}");
        String unsigned = "HO1" + "5B1E9C07".repeat(16) + "42";
        Call offline = call(
                        "POST /v1/verifications/${verificationId}/offline-code",
                        sdk -> sdk.verifications().presentOfflineCode(VERIFICATION, unsigned))
                .sending("{code: '" + unsigned + "'}");
        Call override = CustodyContracts.release("holderId: 'driver-000001', override: {reason: 'No phone'}");
        return List.of(
                expected.given(OPERATED, PERMIT, CLEARED, "the site's keeper is calling")
                        .answers(
                                200,
                                "{items: [{carrier: {name: 'Example Transport'}, vehicles: [{vin: '${vin}', state: 'ready'}]}]}"),
                expected.given(OPERATED).isRefused(NOT_SITE_KEEPER),
                licence.given(PERMIT, ASSIGNED, "the first driver has a licence on file")
                        .answers(200, "{result: 'match', newOnFile: true}"),
                licence.given(PERMIT, ASSIGNED).isRefused(LICENCE_NOT_ON_FILE),
                frame.given("a gate key is calling").answers(200, "{barcodes: [{format: 'DATA_MATRIX', text: '*'}]}"),
                offline.given("a gate verification")
                        .answers(200, "{status: 'denied', reasons: ['DEVICE_SIGNATURE_INVALID']}"),
                offline.given(PERMIT, "the first driver has shown the credential at the gate")
                        .isRefused(VERIFICATION_NOT_PENDING),
                override.given("a facility {requireVerification: true, allowOverride: true}", PERMIT, CLEARED)
                        .answers(201, "{override: {reason: 'No phone'}}"),
                override.given("a facility", PERMIT, CLEARED).isRefused(OVERRIDE_NOT_ALLOWED),
                override.given("a facility {requireLicence: true, allowOverride: true}", PERMIT, CLEARED)
                        .isRefused(LICENCE_REQUIRED));
    }
}
