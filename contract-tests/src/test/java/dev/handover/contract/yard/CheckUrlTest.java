package dev.handover.contract.yard;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.JSON;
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
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class CheckUrlTest {
    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server);
    private final Api carrier = server.newClient();
    private final String vin = anyVin();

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
            assertThat(statusForCarrier()).as("after a yes from far ahead").isEqualTo("NOT_RELEASABLE");
            system.answer(200, yes.apply(server.clock().now().plusHours(1)));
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
    void aNoThatTheKeeperCouldNotHaveSeenEndsItsClearance() {
        try (var system = yardsSystem()) {
            var permit = TestPermit.create(carrier, vin, yard.facilityId());
            yard.clear(vin, "ANY");

            system.answer(200, no("Stolen"));

            assertThat(yard.release(permit)
                            .expect(409, "VEHICLE_NOT_RELEASABLE")
                            .texts("blockers"))
                    .containsExactly("Stolen");
            system.answer(500, "");
            yard.release(permit).expect(409, "VEHICLE_NOT_RELEASABLE");
        }
    }

    @Test
    void theKeeperOverrulesANoThatItHasSeenAndNoOther() {
        try (var system = yardsSystem()) {
            system.answer(200, no("Unpaid"));
            var permit = TestPermit.create(carrier, permit(vin, yard.facilityId(), "allowHold", true));
            yard.clear(vin, "ANY");
            assertThat(statusForCarrier()).isEqualTo("RELEASABLE");
            yard.withdraw(yard.operator(), vin).expect(204);
            assertThat(statusForCarrier()).as("with the clearance withdrawn").isEqualTo("NOT_RELEASABLE");
            yard.clear(vin, "ANY");

            system.answer(200, no("Unpaid", "Stolen"));

            yard.release(permit).expect(409, "VEHICLE_NOT_RELEASABLE");
            yard.clear(vin, "ANY");
            yard.release(permit).expect(201);
        }
    }

    @Test
    void theUrlsNoShowsBesideTheKeepersOwnHold() {
        try (var system = yardsSystem()) {
            system.answer(200, no("Police"));
            statusForCarrier();

            assertThat(yard.hold(vin).texts("blockers")).containsExactly("Title pending", "Police");
        }
    }

    @Test
    void afterAReleaseTheUrlHasNoSayInThatJourney() {
        try (var system = yardsSystem()) {
            var permit = TestPermit.create(carrier, vin, yard.facilityId());
            String credential = permit.accept(ALICE);
            yard.release(permit).expect(201);
            system.answer(200, no("Not on lot"));
            assertThat(yard.status(vin)).isEqualTo("NOT_RELEASABLE");
            int asked = system.requests().size();

            permit.transfer("PICKUP", credential).expect(201);
            permit.transfer("DELIVERY", credential).expect(201);

            assertThat(system.requests()).hasSize(asked);
            assertThat(server.eventsOf(carrier).toString()).doesNotContain("Not on lot");
        }
    }

    @Test
    void theUrlsStandingYesIsNoNewerClearanceForARevokedClient() {
        try (var system = yardsSystem()) {
            yard.operator()
                    .post(
                            TestPermit.create(carrier, vin, yard.facilityId()).path() + "/revoke",
                            object("reason", "Forged paperwork"))
                    .expect(200);
            var again = TestPermit.create(carrier, vin, yard.facilityId());

            yard.release(again).expect(409, "VEHICLE_NOT_RELEASABLE");
            system.answer(exchange -> Receiver.body(
                            200,
                            JSON.writeValueAsBytes(object(
                                    "releasable",
                                    true,
                                    "releaseTo",
                                    "ANY",
                                    "detectedAt",
                                    server.clock().now())))
                    .handle(exchange));
            yard.release(again).expect(201);
        }
    }

    @Test
    void whoeverMadeTheServerAskIsNotNamedToTheYard() {
        try (var system = yardsSystem()) {
            statusForCarrier();

            assertThat(system.requests()).hasSize(1);
            assertThat(server.eventsOf(yard.operator(), "custody.releasability.updated"))
                    .singleElement()
                    .asString()
                    .doesNotContain(carrier.clientId());
        }
    }

    /** It says yes until it is told otherwise. */
    private Receiver yardsSystem() {
        var system = new Receiver().answer(200, "{\"releasable\": true, \"releaseTo\": \"ANY\"}");
        server.admin()
                .patch(yard.path(), object("releasabilityCheckUrl", system.url()))
                .expect(200);
        return system;
    }

    private static String no(String... blockers) {
        return JSON.writeValueAsString(object("releasable", false, "blockers", blockers));
    }

    private String statusForCarrier() {
        return yard.releasabilityFor(carrier, vin).text("releasabilityStatus");
    }
}
