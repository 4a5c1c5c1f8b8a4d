package dev.handover.contract.pact;

import static dev.handover.api.model.ErrorCode.NOT_SITE_KEEPER;
import static dev.handover.api.model.ErrorCode.STALE_ETAG;
import static dev.handover.contract.pact.Call.call;
import static dev.handover.contract.pact.Call.run;
import static dev.handover.contract.pact.Examples.CLIENT;
import static dev.handover.contract.pact.Examples.ORIGIN;
import static dev.handover.contract.pact.Examples.VIN;

import dev.handover.client.model.SetReleasabilityRequest;
import dev.handover.sdk.AuditListParams;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;

/** Holds and clearances, the carriers that they name, and who gave them. */
final class YardContracts {
    private static final String OPERATED = "a facility that another client operates";
    private static final String KEEPER = "the site's keeper is calling";
    private static final String HELD = "the vehicle is on hold";
    private static final String CLEARED = "the vehicle is cleared";

    private YardContracts() {}

    static List<HttpInteraction> all() {
        return Stream.of(reporting(), reading()).flatMap(List::stream).toList();
    }

    private static List<HttpInteraction> reporting() {
        Call hold = call(
                "PUT /v1/releasability/${vin}",
                SetReleasabilityRequest.class,
                "{originAddress: '${origin}', releasable: false, blockers: ['Unpaid']}",
                (sdk, body) -> sdk.releasability().set(VIN, body));
        Call clearUnseen = call(
                        "PUT /v1/releasability/${vin}",
                        SetReleasabilityRequest.class,
                        "{originAddress: '${origin}', releasable: true, releaseTo: '${clientId}', validUntil: '2099-03-11T15:00:00Z'}",
                        (sdk, body) -> sdk.releasability().set(VIN, 0, body))
                .header("If-Match", "\"0\"");
        String withdrawal = "DELETE /v1/releasability/${vin}?origin=${origin}";
        Call withdraw = run(withdrawal, sdk -> sdk.releasability().withdraw(VIN, ORIGIN));
        Call withdrawFirst = run(withdrawal, sdk -> sdk.releasability().withdraw(VIN, 1, ORIGIN))
                .header("If-Match", "\"1\"");
        return List.of(
                hold.given("a client")
                        .answers(
                                200,
                                "{releasabilityStatus: 'NOT_RELEASABLE', blockers: ['Unpaid'], detectedAt: '*', version: 1, notices: '*'}"),
                clearUnseen
                        .given(OPERATED, KEEPER)
                        .answers(
                                200,
                                "{releasable: true, version: 1, releaseToName: 'Example Transport', validUntil: '2099-03-11T15:00:00Z', reportedBy: '*'}"),
                clearUnseen.given(OPERATED, HELD, KEEPER).isRefused(STALE_ETAG, "{currentVersion: 1}"),
                withdrawFirst.given(HELD).answers(204, "{}"),
                withdrawFirst.given("a client").isRefused(STALE_ETAG),
                withdrawFirst.given(CLEARED, HELD).isRefused(STALE_ETAG, "{currentVersion: 2}"),
                withdraw.given(OPERATED, HELD, KEEPER).answers(204, "{}"),
                withdraw.given(OPERATED, HELD).isRefused(NOT_SITE_KEEPER));
    }

    private static List<HttpInteraction> reading() {
        Call read = call(
                "GET /v1/releasability/${vin}?origin=${origin}",
                sdk -> sdk.releasability().get(VIN, ORIGIN));
        Call history = call(
                "GET /v1/releasability/${vin}/history",
                sdk -> sdk.releasability().history(VIN).firstPage());
        Call carriers = call(
                "GET /v1/carriers?q=${clientId}",
                sdk -> sdk.releasability().findCarriers(CLIENT).firstPage());
        String since = "2020-03-04T15:00:00+02:00";
        Call audit = call(
                "GET /v1/audit?vin=${vin}&actorId=${clientId}&since=" + since,
                sdk -> sdk.audit()
                        .list(AuditListParams.all().vin(VIN).actorId(CLIENT).since(OffsetDateTime.parse(since)))
                        .firstPage());
        String byTheClient = "actor: {id: '${clientId}', name: 'Example Transport'}";
        return List.of(
                read.given(CLEARED)
                        .answers(
                                200,
                                "{releasable: true, releasabilityStatus: 'RELEASABLE', source: 'API', version: 1}"),
                read.given("a facility")
                        .answers(
                                200,
                                "{releasable: false, releasabilityStatus: 'UNKNOWN', version: 0, originLocation: {facilityId: '${facilityId}'}}"),
                history.given(HELD, CLEARED)
                        .answers(
                                200,
                                "{items: [{change: 'CLEARANCE', blockers: [], " + byTheClient
                                        + "}, {change: 'HOLD', blockers: ['Title pending']}]}"),
                carriers.given("a client {usdotNumber: 'USDOT 0417852', phone: '+1 214 555 0142'}", OPERATED, KEEPER)
                        .answers(
                                200,
                                "{items: [{clientId: '${clientId}', name: 'Example Transport', usdotNumber: '417852', phone: '+1 214 555 0142'}]}"),
                carriers.given("a client").isRefused(NOT_SITE_KEEPER),
                audit.given(HELD)
                        .answers(
                                200,
                                "{items: [{operation: 'setReleasability', vin: '${vin}', refused: false, details: {releasable: 'false'}, "
                                        + byTheClient + "}]}"));
    }
}
