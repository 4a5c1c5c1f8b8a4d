package dev.handover.contract.wallet;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.BOB;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.TestLoad;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoadAtTheGateTest {
    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server, "requireVerification", true);
    private final Api dispatcher = server.newClient();
    private final TestLoad load = TestLoad.cleared(dispatcher, yard, 3);

    @Test
    void oneCodeAndOneCheckServeTheTruckAndAHeldCarStays() {
        TestWallet phone = collect();
        yard.hold(load.vin(1));

        GateCheck check = ask(1);
        Answer receipt = phone.present(check.requestUri()).expect(200);

        assertThat(phone.vins()).containsExactly(load.vin(0), load.vin(1), load.vin(2));
        assertThat(receipt.json())
                .isEqualTo(Bodies.JSON.valueToTree(
                        object("status", "denied", "vehicles_asked", 3, "vehicles_approved", 2)));
        Answer answer = check.read();
        assertThat(GateCheck.reasons(answer)).containsExactly("VEHICLE_ON_HOLD");
        assertThat(verdicts(answer)).containsExactly("approved", "VEHICLE_ON_HOLD", "approved");
        assertThat(answer.texts("vehicles/1/blockers")).containsExactly("Title pending");
        assertThat(answer.text("vehicles/2/driverName")).isEqualTo("Driver 417");
        assertThat(load.permits())
                .extracting(permit -> yard.release(permit).code())
                .containsExactly("", "VEHICLE_NOT_RELEASABLE", "");
        assertThat(check.read().at("vehicles").findValuesAsString("released")).containsExactly("true", "false", "true");
    }

    @Test
    void aHoldThatIsLiftedAfterTheCheckNeedsANewCheck() {
        TestWallet phone = collect();
        yard.hold(load.vin(1));
        ask(0).answeredBy(phone);
        yard.release(load.permits().get(0)).expect(201);
        yard.clear(load.vin(1), "ANY");

        yard.release(load.permits().get(1)).expect(409, "VERIFICATION_REQUIRED");

        assertThat(verdicts(ask(1).answeredBy(phone)))
                .containsExactly("VEHICLE_ALREADY_RELEASED", "approved", "approved");
        assertThat(server.eventsOf(dispatcher, "custody.verification.denied"))
                .extracting(event -> event.get("vin").asString())
                .containsExactly(load.vin(1));
    }

    @Test
    void theGateNamesTheCarrierAndItsBroker() {
        String owner = dispatcher.get("/v1/me").text("name");
        assertThat(ask(0).answeredBy(collect()).text("carrier/name")).isEqualTo(owner);

        load.handTo(BOB, "carrier", object("name", "Example Haulers", "usdotNumber", "765432"))
                .expect(200);

        Answer answer = ask(0).answeredBy(collect());
        assertThat(answer.text("carrier/usdotNumber")).isEqualTo("765432");
        assertThat(answer.text("brokerName")).isEqualTo(owner);
    }

    @Test
    void aNewDriverVoidsTheOldPhoneButForWhatHasLeft() {
        TestWallet old = collect();
        GateCheck check = ask(0);
        check.answeredBy(old);
        yard.release(load.permits().get(0)).expect(201);

        load.handTo(BOB, "driverName", "Driver 418").expect(200);

        assertThat(verdicts(check.read())).containsExactly("approved", "DEVICE_REPLACED", "DEVICE_REPLACED");
        yard.release(load.permits().get(1)).expect(409, "VERIFICATION_REQUIRED");
        assertThat(verdicts(ask(1).answeredBy(old)))
                .containsExactly("VEHICLE_ALREADY_RELEASED", "DEVICE_REPLACED", "DEVICE_REPLACED");
        load.permits().get(0).transfer("PICKUP", old.credentialId()).expect(201);
        Answer next = ask(0).answeredBy(collect());
        assertThat(verdicts(next)).containsExactly("VEHICLE_ALREADY_RELEASED", "approved", "approved");
        assertThat(next.text("vehicles/1/driverName")).isEqualTo("Driver 418");
    }

    @Test
    void namingTheSameDriverAgainChangesNothing() {
        TestWallet phone = collect();
        Answer before = load.get();

        assertThat(load.handTo(ALICE).expect(200).json()).isEqualTo(before.json());
        assertThat(verdicts(ask(2).answeredBy(phone))).containsOnly("approved");
    }

    @Test
    void aNewDriverEndsAnInvitationThatWasNotCollected() {
        Answer invitation = load.invite().expect(201);

        load.handTo(BOB).expect(200);

        new TestWallet(server)
                .redeem(invitation.text("credentialOfferUri"), invitation.text("txCode"))
                .expect(400);
    }

    @Test
    void wrongCodesAreCountedOnceForTheWholeLoad() {
        Answer invitation = load.invite().expect(201);
        var phone = new TestWallet(server);
        String wrong = invitation.text("txCode").equals("000000") ? "000001" : "000000";

        List<Answer> guesses = Race.of(6, i -> phone.redeem(invitation.text("credentialOfferUri"), wrong));

        assertThat(guesses)
                .extracting(guess -> guess.at("attempts_left").asInt(0))
                .containsExactlyInAnyOrder(4, 3, 2, 1, 0, 0);
        phone.redeem(invitation.text("credentialOfferUri"), invitation.text("txCode"))
                .expect(400);
    }

    @Test
    void aVehicleThatWasInvitedAloneLeavesTheLoadsInvitation() {
        Answer invitation = load.invite().expect(201);
        TestWallet other = new TestWallet(server)
                .collect(dispatcher.post(load.permits().get(0).entryOf(ALICE) + "/invitation"));
        load.permits().get(2).cancel().expect(200);

        TestWallet phone = new TestWallet(server).collect(invitation);

        assertThat(phone.vins()).containsExactly(load.vin(1));
        assertThat(verdicts(ask(0).answeredBy(phone)))
                .containsExactly("NOT_ON_THIS_PHONE", "approved", "AUTHORIZATION_CANCELLED");
        yard.release(load.permits().get(0)).expect(409, "VERIFICATION_REQUIRED");
        assertThat(verdicts(ask(0).answeredBy(other)))
                .containsExactly("approved", "NOT_ON_THIS_PHONE", "AUTHORIZATION_CANCELLED");
    }

    @Test
    void oneVehicleOfTheTruckCanStayBehind() {
        GateCheck check = ask(0);
        Answer answer = check.answeredBy(collect());

        yard.operator()
                .post("/v1/verifications/" + answer.text("vehicles/2/verificationId") + "/withdraw")
                .expect(200);

        assertThat(verdicts(check.read())).containsExactly("approved", "approved", "WITHDRAWN_BY_GATE");
        assertThat(load.permits())
                .extracting(permit -> yard.release(permit).code())
                .containsExactly("", "", "VERIFICATION_REQUIRED");
    }

    @Test
    void anotherGateOrAnotherVehicleLearnsNothingOfTheLoad() {
        TestWallet phone = collect();
        var elsewhere = TestYard.open(server);

        Answer atAnotherSite = GateCheck.open(elsewhere.operator(), load.vin(0), elsewhere.facilityId())
                .answeredBy(phone);
        Answer forAnotherVehicle =
                GateCheck.open(yard.operator(), anyVin(), yard.facilityId()).answeredBy(phone);

        assertThat(GateCheck.reasons(atAnotherSite)).containsExactly("SITE_MISMATCH");
        assertThat(GateCheck.reasons(forAnotherVehicle)).containsExactly("VIN_MISMATCH");
        assertThat(atAnotherSite.body() + forAnotherVehicle.body())
                .doesNotContain(load.vin(1), "\"vehicles\"", "carrier");
        assertThat(atAnotherSite.text("requestUri")).contains(load.vin(0));
    }

    @Test
    void aNewOperatorSeesNoVehicleThatEndedBeforeItCame() {
        TestWallet phone = collect();
        load.permits().get(1).cancel().expect(200);
        Api next = yard.handTo(server, server.newClient()).operator();

        Answer answer = GateCheck.open(next, load.vin(0), yard.facilityId()).answeredBy(phone);

        assertThat(answer.at("vehicles").findValuesAsString("vin")).containsExactly(load.vin(0), load.vin(2));
    }

    @Test
    void aCheckRacesANewDriverAndACancellationWithoutDeadlock() {
        TestWallet phone = collect();
        GateCheck check = ask(2);

        List<Answer> answers = Race.of(4, i -> switch (i) {
            case 0 -> phone.present(check.requestUri());
            case 1 -> load.handTo(BOB);
            case 2 -> load.invite();
            default -> load.permits().get(1).cancel();
        });

        assertThat(answers).extracting(Answer::code).containsOnly("");
        assertThat(verdicts(check.read()).get(0)).isEqualTo("DEVICE_REPLACED");
        yard.release(load.permits().get(0)).expect(409, "VERIFICATION_REQUIRED");
    }

    private TestWallet collect() {
        return new TestWallet(server).collect(load.invite().expect(201));
    }

    private GateCheck ask(int place) {
        return GateCheck.open(yard.operator(), load.vin(place), yard.facilityId());
    }

    /** For each vehicle, its first reason, or else its status. */
    private static List<String> verdicts(Answer verification) {
        return verification
                .at("vehicles")
                .valueStream()
                .map(vehicle ->
                        vehicle.at("/reasons/0").asString(vehicle.get("status").asString()))
                .toList();
    }
}
