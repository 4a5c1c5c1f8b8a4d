package dev.handover.contract.custody;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.util.List;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

class VoidTest {
    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server);
    private final Api carrier = server.newClient();
    private final String vin = anyVin();
    private final TestPermit permit = TestPermit.create(carrier, vin, yard.facilityId());
    private final String credential = permit.accept(ALICE);
    private final String release = release(permit);

    @Test
    void theWrongCarComesBackAndIsHeld() {
        Answer voided =
                voidBy(yard.operator().newNamedKey("Office", "yard"), release).expect(200);

        assertThat(voided.text("voidedBy/name")).isEqualTo("Office");
        permit.transfer("PICKUP", credential).expect(409, "CREDENTIAL_NOT_ACTIVE");
        assertThat(yard.releasabilityFor(yard.operator(), vin).text("blockers/0"))
                .contains("Wrong car");
        assertThat(permit.get().text("releaseVoided")).isEqualTo("true");
        assertThat(carrier.get(release).body() + server.eventsOf(carrier))
                .contains("Wrong car")
                .doesNotContain("Office");
        for (Api party : List.of(carrier, yard.operator())) {
            assertThat(party.get("/v1/transfers/history/" + vin).each("transferType"))
                    .containsExactly("RELEASE", "VOID");
            assertThat(party.get("/v1/transfers/verify/" + vin).text("valid")).isEqualTo("true");
            assertThat(party.get("/v1/transfers/status/" + vin).text("status")).isEqualTo("VOIDED");
            assertThat(server.eventsOf(party, "custody.release.voided")).hasSize(1);
        }
        voidBy(yard.operator(), release).expect(409, "RELEASE_NOT_VOIDABLE");
    }

    @Test
    void theVehicleTravelsAgainUnderANewPermitAndTheOldDriverNeverDoes() {
        voidBy(yard.operator(), release).expect(200);
        var next = TestPermit.create(carrier, Bodies.permit(vin, yard.facilityId(), "allowHold", true));
        yard.clear(vin, "ANY");
        permit.transfer("PICKUP", credential).expect(409, "CREDENTIAL_NOT_ACTIVE");

        release(next);

        String nexts = next.entries().text("items/0/credentialId");
        next.transfer("PICKUP", nexts).expect(201);
        next.transfer("DELIVERY", nexts).expect(201);
    }

    @Test
    void onlyThePresentKeeperWithYardVoids() {
        voidBy(carrier, release).expect(403, "NOT_SITE_KEEPER");
        voidBy(server.newClient(), release).expect(404, "RELEASE_NOT_FOUND");
        voidBy(yard.operator().newKey("gate"), release).expect(403, "INSUFFICIENT_SCOPE");
        TestYard next = yard.handTo(server, server.newClient());
        voidBy(yard.operator(), release).expect(403, "NOT_SITE_KEEPER");

        assertThat(voidBy(next.operator(), release).expect(200).json().has("carrierName"))
                .isFalse();

        assertThat(next.status(vin)).isEqualTo("NOT_RELEASABLE");
    }

    @Test
    void withNoOperatorLeftAnAdministratorVoidsAndTheHoldBindsEveryone() {
        yard.handTo(server, null);
        voidBy(carrier, release).expect(403, "NOT_SITE_KEEPER");

        voidBy(
                        server.admin(),
                        "/v1/releases/"
                                + server.admin().get("/v1/releases?vin=" + vin).text("items/0/releaseId"))
                .expect(200);

        carrier.post("/v1/authorizations", Bodies.permit(vin, yard.facilityId()))
                .expect(409, "VEHICLE_NOT_RELEASABLE");
    }

    @Test
    void afterThePickupOnlyAnAdministratorVoidsAndThatEndsTheSession() {
        permit.transfer("PICKUP", credential).expect(201);
        voidBy(yard.operator(), release).expect(409, "RELEASE_NOT_VOIDABLE");

        voidBy(server.admin(), release).expect(200);

        permit.transfer("DELIVERY", credential).expect(409, "SESSION_ALREADY_CLOSED");
        assertThat(yard.status(vin)).isEqualTo("NOT_RELEASABLE");
    }

    @Test
    void afterTheDeliveryNoOneVoids() {
        permit.transfer("PICKUP", credential).expect(201);
        permit.transfer("DELIVERY", credential).expect(201);

        voidBy(server.admin(), release).expect(409, "RELEASE_NOT_VOIDABLE");
    }

    @Test
    void onlyTheNewestReleaseThereIsVoided() {
        String newer = release(TestPermit.create(server.newClient(), vin, yard.facilityId()));

        voidBy(yard.operator(), release).expect(409, "RELEASE_NOT_VOIDABLE");
        voidBy(yard.operator(), newer).expect(200);
    }

    @RepeatedTest(5)
    void aVoidAndAPickupHaveOneWinner() {
        List<Answer> answers =
                Race.between(() -> voidBy(yard.operator(), release), () -> permit.transfer("PICKUP", credential));

        assertThat(answers).filteredOn(answer -> answer.status() < 300).hasSize(1);
    }

    /** Returns the release's path. */
    private String release(TestPermit cleared) {
        yard.clear(vin, "ANY");
        return "/v1/releases/" + yard.release(cleared).expect(201).text("releaseId");
    }

    private static Answer voidBy(Api caller, String release) {
        return caller.post(release + "/void", object("reason", "Wrong car"));
    }
}
