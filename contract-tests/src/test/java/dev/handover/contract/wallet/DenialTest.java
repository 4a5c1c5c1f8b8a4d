package dev.handover.contract.wallet;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.BOB;
import static dev.handover.contract.support.Bodies.anyAddress;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.wallet.GateCheck.reasons;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Genuine credentials, on the right phone, that no longer entitle their holder or never did here. */
class DenialTest {
    private final TestServer server = TestServer.shared();
    private final Pickup pickup = Pickup.atFacility(server, ALICE, BOB);
    private final TestWallet alices = pickup.phoneOf(ALICE);

    @Test
    void forAnotherVehicle() {
        Answer verification =
                GateCheck.open(pickup.keeper(), anyVin(), pickup.origin()).answeredBy(alices);

        assertThat(reasons(verification)).containsExactly("VIN_MISMATCH");
        assertThat(denials(pickup.dispatcher()))
                .as("the owner does not learn of another vehicle")
                .isEmpty();
    }

    @Test
    void atAnotherSite() {
        Answer verification =
                GateCheck.open(pickup.keeper(), pickup.vin(), anyAddress()).answeredBy(alices);

        assertThat(reasons(verification)).containsExactly("SITE_MISMATCH");
    }

    @Test
    void atAStrangersGateWhereNoOperatorKeepsTheSite() {
        Pickup unkept = Pickup.forDrivers(server, ALICE);
        unkept.setReleasability("releasable", false, "blockers", List.of("Unpaid"));

        Answer verification = GateCheck.open(server.newClient(), unkept.vin(), unkept.origin())
                .answeredBy(unkept.phoneOf(ALICE));

        assertThat(reasons(verification)).containsExactly("NOT_SITE_KEEPER");
        assertThat(verification.body()).doesNotContain("Unpaid");
    }

    @Test
    void afterTheFacilityChangesHands() {
        GateCheck check = pickup.ask();

        server.admin()
                .patch(
                        "/v1/facilities/" + pickup.origin(),
                        object("operatorClientId", server.newClient().clientId()))
                .expect(200);

        assertThat(reasons(check.answeredBy(alices))).containsExactly("NOT_SITE_KEEPER");
    }

    @Test
    void revoked() {
        pickup.dispatcher()
                .post("/v1/credentials/" + alices.credentialId() + "/revoke", object("reason", "keyCompromise"))
                .expect(200);

        assertThat(reasons(pickup.check(alices))).containsExactly("CREDENTIAL_REVOKED");
    }

    @Test
    void withTheOfferWithdrawn() {
        pickup.dispatcher().post(pickup.permit().entryOf(ALICE) + "/cancel").expect(200);

        assertThat(reasons(pickup.check(alices))).containsExactly("CREDENTIAL_REVOKED");
    }

    @Test
    void droppedWhileTheQrCodeIsShowing() {
        GateCheck check = pickup.ask();

        pickup.permit().drop(ALICE).expect(200);

        assertThat(reasons(check.answeredBy(alices))).containsExactly("DRIVER_NOT_ON_ROSTER", "CREDENTIAL_REVOKED");
    }

    @Test
    void whoseDispatcherIsDisabled() {
        server.admin()
                .patch("/v1/admin/clients/" + pickup.permit().owner().clientId(), Map.of("disabled", true))
                .expect(200);

        assertThat(reasons(pickup.check(alices))).containsExactly("DISPATCHER_DISABLED");
    }

    @Test
    void withAnotherDriverAssigned() {
        pickup.permit().assign(BOB).expect(200);

        assertThat(reasons(pickup.check(alices))).containsExactly("DRIVER_NOT_ASSIGNED", "CREDENTIAL_REVOKED");
        assertThat(pickup.check(pickup.phoneOf(BOB)).text("status")).isEqualTo("approved");
    }

    @Test
    void cancelled() {
        pickup.permit().cancel().expect(200);

        assertThat(reasons(pickup.check(alices))).containsExactly("AUTHORIZATION_CANCELLED", "CREDENTIAL_REVOKED");
    }

    @Test
    void alreadyReleased() {
        pickup.release(pickup.check(alices).text("holderId")).expect(201);

        assertThat(reasons(pickup.check(alices))).containsExactly("VEHICLE_ALREADY_RELEASED");
    }

    @Test
    void onHold() {
        var counter =
                server.bean(MeterRegistry.class).counter("handover.verifications.denied", "reason", "VEHICLE_ON_HOLD");
        double before = counter.count();
        pickup.setReleasability("releasable", false, "blockers", List.of("Title pending"));

        Answer verification = pickup.check(alices);

        assertThat(reasons(verification)).containsExactly("VEHICLE_ON_HOLD");
        assertThat(verification.text("blockers/0")).isEqualTo("Title pending");
        assertThat(counter.count()).isEqualTo(before + 1);
        for (Api told : List.of(pickup.keeper(), pickup.dispatcher())) {
            assertThat(denials(told)).singleElement().satisfies(event -> {
                assertThat(event.get("verificationId")).isEqualTo(verification.at("verificationId"));
                assertThat(event.get("reasons")).isEqualTo(verification.at("reasons"));
            });
        }
    }

    @Test
    void neverCleared() {
        var permit = TestPermit.create(pickup.dispatcher(), anyVin(), pickup.origin());
        var uncleared = new Pickup(server, permit, pickup.keeper());

        assertThat(reasons(uncleared.check(uncleared.phoneOf(ALICE)))).containsExactly("VEHICLE_NOT_CLEARED");
    }

    @Test
    void heldByTheYardsOwnSystemSinceThePermitWasMade() {
        try (var system = new Receiver()) {
            var yard = TestYard.open(server, "releasabilityCheckUrl", system.origin() + "/check");
            system.answer(200, "{\"releasable\": true, \"releaseTo\": \"ANY\"}");
            var asked = new Pickup(
                    server, TestPermit.create(pickup.dispatcher(), anyVin(), yard.facilityId()), yard.operator());
            TestWallet phone = asked.phoneOf(ALICE);
            assertThat(asked.check(phone).text("status")).isEqualTo("approved");

            system.answer(200, "{\"releasable\": false, \"blockers\": [\"Unpaid\"]}");

            assertThat(reasons(asked.check(phone))).containsExactly("VEHICLE_ON_HOLD");
        }
    }

    @Test
    void clearedForAnotherClient() {
        pickup.setReleasability(
                "releasable", true, "releaseTo", server.newClient().clientId());

        assertThat(reasons(pickup.check(alices))).contains("CLEARED_FOR_ANOTHER_CLIENT");
    }

    @Test
    void declined() {
        GateCheck check = pickup.ask();

        assertThat(alices.decline(check.requestUri()).expect(200).text("status"))
                .isEqualTo("denied");

        assertThat(reasons(check.read())).containsExactly("DECLINED_BY_DRIVER");
        assertThat(denials(pickup.keeper())).hasSize(1);
    }

    private List<JsonNode> denials(Api client) {
        return server.eventsOf(client, "custody.verification.denied");
    }
}
