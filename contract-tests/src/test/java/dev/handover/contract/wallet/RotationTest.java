package dev.handover.contract.wallet;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.BOB;
import static dev.handover.contract.wallet.GateCheck.reasons;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.TestPerson;
import dev.handover.contract.support.TestServer;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What becomes of invitations and phones when their dispatcher's secret is replaced, or their maker is removed. */
class RotationTest {
    private final TestServer server = TestServer.shared();
    private final Pickup pickup = Pickup.atFacility(server, ALICE, BOB);
    private final String rotation =
            "/v1/admin/clients/" + pickup.dispatcher().get("/v1/me").text("clientId") + "/rotate-secret";

    @Test
    void invitationsPhonesAndApprovalsOfThatClientAloneAreVoided() {
        TestWallet phone = pickup.phoneOf(ALICE);
        Answer approval = pickup.check(phone);
        assertThat(approval.text("status")).isEqualTo("approved");
        Answer unused = pickup.invite(BOB);
        Pickup other = Pickup.forDrivers(server, ALICE);
        TestWallet othersPhone = other.phoneOf(ALICE);

        server.admin().post(rotation).expect(200);

        assertVoid(unused);
        assertThat(reasons(pickup.keeper().get("/v1/verifications/" + approval.text("verificationId"))))
                .containsExactly("DEVICE_REPLACED");
        assertThat(reasons(pickup.check(phone))).containsExactly("DEVICE_REPLACED");
        pickup.release(approval.text("holderId")).expect(409, "VERIFICATION_REQUIRED");
        assertThat(other.check(othersPhone).text("status")).isEqualTo("approved");
    }

    @Test
    void noInvitationThatRacesTheRotationSurvivesIt() {
        String invite = pickup.permit().entryOf(ALICE) + "/invitation";

        List<Answer> answers = Race.of(
                12,
                i -> i == 0
                        ? server.admin().post(rotation)
                        : pickup.dispatcher().post(invite));

        answers.get(0).expect(200);
        for (Answer invitation : answers.subList(1, answers.size())) {
            if (invitation.status() == 201) assertVoid(invitation);
            else invitation.expect(401, "UNAUTHENTICATED");
        }
    }

    @Test
    void removingAPersonVoidsTheirInvitationsAndPhonesIfAskedAndNoOneElses() {
        TestPerson thief = TestPerson.hired(server, pickup.dispatcher(), "dispatcher");
        TestWallet phone = new TestWallet(server).collect(inviteAs(thief.api(), ALICE));
        inviteAs(thief.api(), BOB);
        TestWallet invitedAgain = pickup.phoneOf(BOB);
        // The row of an old invitation is pruned, while the phone keeps its credential.
        server.jdbc()
                .sql("delete from invitation where subject_id = cast(? as uuid)")
                .param(pickup.entry(ALICE).get("poolEntryId").asString())
                .update();

        pickup.dispatcher().delete(thief.path() + "?voidInvitations=true").expect(204);

        assertThat(reasons(pickup.check(phone))).containsExactly("DEVICE_REPLACED");
        assertThat(pickup.check(invitedAgain).text("status")).isEqualTo("approved");
    }

    @Test
    void deletingAKeyVoidsItsInvitationsOnlyIfAsked() {
        Api retired = pickup.dispatcher().newKey("custody");
        Api stolen = pickup.dispatcher().newKey("custody");
        Answer honest = inviteAs(retired, ALICE);
        Answer doubtful = inviteAs(stolen, BOB);

        pickup.dispatcher().delete("/v1/access-keys/" + retired.clientId()).expect(204);
        pickup.dispatcher()
                .delete("/v1/access-keys/" + stolen.clientId() + "?voidInvitations=true")
                .expect(204);

        assertVoid(doubtful);
        assertThat(pickup.check(new TestWallet(server).collect(honest)).text("status"))
                .isEqualTo("approved");
    }

    private Answer inviteAs(Api maker, String driver) {
        return maker.post(pickup.permit().entryOf(driver) + "/invitation").expect(201);
    }

    private void assertVoid(Answer invitation) {
        Answer redeemed =
                new TestWallet(server).redeem(invitation.text("credentialOfferUri"), invitation.text("txCode"));
        assertThat(redeemed.expect(400).text("error")).isEqualTo("invalid_grant");
    }
}
