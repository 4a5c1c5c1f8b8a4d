package dev.handover.contract.sites;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.JSON;
import static dev.handover.contract.support.Bodies.anyAddress;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.permit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Api;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ReleasabilityTest {
    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server);
    private final Api carrier = server.newClient();
    private final String vin = anyVin();

    @Test
    void anOlderReportNeverReplacesANewerAndAHoldWinsATie() {
        OffsetDateTime noon = server.clock().now().minusHours(1);

        assertThat(report(true, noon)).isEqualTo("RELEASABLE");
        assertThat(report(false, noon.minusSeconds(1))).isEqualTo("RELEASABLE");
        assertThat(report(false, noon)).isEqualTo("NOT_RELEASABLE");
        assertThat(report(true, noon)).isEqualTo("NOT_RELEASABLE");
        assertThat(report(true, noon.plusYears(1))).isEqualTo("RELEASABLE");
        assertThat(yard.hold(vin).text("releasabilityStatus"))
                .as("as the future counted as now")
                .isEqualTo("NOT_RELEASABLE");
        assertThat(server.eventsOf(yard.operator(), "custody.releasability.updated"))
                .hasSize(4);
    }

    @Test
    void onlyTheKeeperReportsAndAnOperatorSaysWhoMayCollect() {
        carrier.put(
                        "/v1/releasability/" + vin,
                        object("originAddress", yard.north(50), "releasable", true, "releaseTo", "ANY"))
                .expect(403, "NOT_SITE_KEEPER");

        assertThat(yard.report(vin, "releasable", true).expect(400).badFields()).containsExactly("releaseTo");
        assertThat(yard.report(vin, "releasable", true, "releaseTo", UUID.randomUUID())
                        .expect(400)
                        .badFields())
                .containsExactly("releaseTo");
        assertThat(yard.report(vin, "releasable", true, "releaseTo", "ANY", "blockers", List.of("Unpaid"))
                        .expect(400)
                        .badFields())
                .containsExactly("blockers");
    }

    @Test
    void aHoldStopsCreationUnlessAllowedAndItsBlockersShowOnlyToThoseConcerned() {
        yard.hold(vin);
        assertThat(yard.releasabilityFor(carrier, vin).at("blockers")).isEmpty();

        assertThat(carrier.post("/v1/authorizations", permit(vin, yard.facilityId()))
                        .expect(409, "VEHICLE_NOT_RELEASABLE")
                        .text("blockers/0"))
                .isEqualTo("Title pending");
        TestPermit.create(carrier, permit(vin, yard.facilityId(), "allowHold", true));

        assertThat(yard.releasabilityFor(carrier, vin).text("blockers/0")).isEqualTo("Title pending");
        yard.clear(vin, "ANY");
        assertThat(server.eventsOf(carrier, "custody.releasability.updated"))
                .extracting(event -> event.get("releasabilityStatus").asString())
                .containsExactly("NOT_RELEASABLE", "RELEASABLE");
    }

    @Test
    void namingAClientRevokesASquattersPermitAndKeepsOthersOut() {
        Api squatter = server.newClient();
        var squatting = TestPermit.create(squatter, vin, yard.address());
        var elsewhere = TestPermit.create(squatter, vin, anyAddress());

        yard.clear(vin, carrier.clientId());

        assertThat(List.of(squatting.status(), elsewhere.status())).containsExactly("REVOKED", "PENDING");
        squatter.post("/v1/authorizations", permit(vin, yard.facilityId(), "allowHold", true))
                .expect(409, "CLEARED_FOR_ANOTHER_CLIENT");
        assertThat(yard.releasabilityFor(squatter, vin).body() + server.eventsOf(squatter))
                .doesNotContain(carrier.clientId());
        TestPermit.create(carrier, vin, yard.facilityId());
    }

    @Test
    void withoutAnOperatorEachClientHasOnlyItsOwnWord() {
        var permit = TestPermit.anywhere(carrier);
        Api other = server.newClient();

        other.put(
                        "/v1/releasability/" + permit.vin(),
                        object("originAddress", permit.origin(), "releasable", true, "releaseTo", other.clientId()))
                .expect(200);

        assertThat(carrier.get("/v1/releasability/" + permit.vin() + "?origin=" + Api.encode(permit.origin()))
                        .text("source"))
                .isEqualTo("NONE");
        permit.releaseBy(carrier, ALICE).expect(409, "VEHICLE_NOT_RELEASABLE");
        permit.releaseBy(other, ALICE).expect(403, "NOT_SITE_KEEPER");
    }

    @Test
    void theCheckUrlIsAskedAtEachDecisionAndSilenceReleasesNothing() {
        try (var system = new Receiver()) {
            server.admin()
                    .patch(yard.path(), object("releasabilityCheckUrl", system.origin() + "/check?token=t"))
                    .expect(200);
            system.answer(200, "{\"releasable\": false, \"blockers\": [\"Unpaid\"], \"extra\": 1}");
            carrier.post("/v1/authorizations", permit(vin, yard.facilityId())).expect(409, "VEHICLE_NOT_RELEASABLE");
            system.answer(200, "{\"releasable\": true, \"releaseTo\": \"ANY\"}");
            var permit = TestPermit.create(carrier, vin, yard.facilityId());
            assertThat(yard.releasabilityFor(carrier, vin).text("source")).isEqualTo("CHECK_URL");

            for (String unusable :
                    List.of("<html>", "{\"releasable\": \"true\", \"releaseTo\": \"ANY\"}", "{\"releasable\": true}")) {
                system.answer(200, unusable);
                yard.release(permit).expect(409, "VEHICLE_NOT_RELEASABLE");
            }
            system.answer(200, "{\"releasable\": true, \"releaseTo\": \"ANY\"}");
            yard.release(permit).expect(201);
            yard.release(TestPermit.create(carrier, vin, yard.facilityId())).expect(409, "VEHICLE_NOT_RELEASABLE");

            assertThat(system.requests().get(0).decodedPath())
                    .isEqualTo("/check?token=t&vin=" + vin + "&facilityId=" + yard.facilityId());
            assertThat(server.eventsOf(yard.operator(), "custody.releasability.updated")
                            .get(0)
                            .get("blockers"))
                    .hasToString("[\"Unpaid\"]");
            yard.hold(vin);
            int asked = system.requests().size();
            assertThat(yard.releasabilityFor(carrier, vin).text("releasabilityStatus"))
                    .isEqualTo("NOT_RELEASABLE");
            assertThat(system.requests()).hasSize(asked);
        }
    }

    @Test
    void noStaleOrGarbledAnswerOfTheCheckUrlLetsAVehicleGo() {
        try (var system = new Receiver()) {
            Function<OffsetDateTime, String> yes =
                    at -> JSON.writeValueAsString(object("releasable", true, "releaseTo", "ANY", "detectedAt", at));
            server.admin()
                    .patch(yard.path(), object("releasabilityCheckUrl", system.origin()))
                    .expect(200);
            system.answer(200, "{\"releasable\": false, \"blockers\": [{\"code\": \"LIEN\"}]}");
            assertThat(statusForCarrier()).isEqualTo("NOT_RELEASABLE");
            system.answer(200, yes.apply(server.clock().now().minusDays(1)));
            assertThat(statusForCarrier()).as("after an older yes").isEqualTo("NOT_RELEASABLE");

            system.answer(200, yes.apply(server.clock().now().plusYears(50)));
            yard.release(TestPermit.create(carrier, vin, yard.facilityId())).expect(201);
            assertThat(statusForCarrier())
                    .as("after the same yes from the future")
                    .isEqualTo("UNKNOWN");

            system.answer(200, yes.apply(server.clock().now()));
            assertThat(statusForCarrier()).isEqualTo("RELEASABLE");
            server.admin()
                    .patch(yard.path(), object("releasabilityCheckUrl", null))
                    .expect(200);
            assertThat(statusForCarrier()).as("without the URL").isEqualTo("UNKNOWN");
        }
    }

    @Test
    void aClearanceJustOutsideTheFenceChangesNothingInside() {
        var permit = TestPermit.create(carrier, vin, yard.north(140));
        yard.hold(vin);

        yard.report(vin, "originAddress", yard.north(280), "releasable", true, "releaseTo", "ANY")
                .expect(200);

        assertThat(yard.release(permit).expect(409).text("blockers/0")).isEqualTo("Title pending");
    }

    @Test
    void theOwnerHearsOfAHoldPlacedAfterItsRelease() {
        yard.clear(vin, "ANY");
        yard.release(TestPermit.create(carrier, vin, yard.facilityId())).expect(201);

        yard.hold(vin);

        assertThat(server.eventsOf(carrier, "custody.releasability.updated").toString())
                .contains("Title pending");
    }

    private String statusForCarrier() {
        return yard.releasabilityFor(carrier, vin).text("releasabilityStatus");
    }

    private String report(boolean releasable, OffsetDateTime detectedAt) {
        return yard.report(vin, "releasable", releasable, "releaseTo", "ANY", "detectedAt", detectedAt)
                .expect(200)
                .text("releasabilityStatus");
    }
}
