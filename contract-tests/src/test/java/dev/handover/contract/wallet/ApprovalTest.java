package dev.handover.contract.wallet;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.BOB;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.wallet.GateCheck.reasons;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class ApprovalTest {
    private final TestServer server = TestServer.shared();
    private final Pickup pickup = Pickup.atFacility(server, ALICE, BOB);
    private final TestWallet alices = pickup.phoneOf(ALICE);

    @Test
    void anApprovalNamesTheDriverAndOpensTheWayToTheRelease() {
        Answer approval = GateCheck.open(
                        pickup.keeper().newKey("gate"), " " + pickup.vin().toLowerCase(Locale.ROOT), pickup.origin())
                .answeredBy(alices);

        assertThat(approval.text("status")).isEqualTo("approved");
        assertThat(approval.text("authorizationId")).isEqualTo(pickup.permit().id());
        assertThat(approval.text("driverName")).isEqualTo("Name of " + ALICE);
        Answer release = pickup.release(approval.text("holderId")).expect(201);
        assertThat(release.at("verifiedDrivers").findValues("holderId")).containsExactly(approval.at("holderId"));
    }

    @Test
    void anApprovalWhoseVehicleDidNotLeaveOpensNothing() {
        pickup.check(alices);
        Answer approval = pickup.check(alices);
        String withdraw = "/v1/verifications/" + approval.text("verificationId") + "/withdraw";

        assertThat(GateCheck.reasons(pickup.keeper().post(withdraw).expect(200)))
                .containsExactly("WITHDRAWN_BY_GATE");

        pickup.keeper().post(withdraw).expect(200);
        pickup.release(approval.text("holderId")).expect(409, "VERIFICATION_REQUIRED");
        Answer again = pickup.check(alices);
        assertThat(pickup.release(again.text("holderId")).expect(201).texts("checks"))
                .contains("PHONE");
        pickup.keeper()
                .post("/v1/verifications/" + again.text("verificationId") + "/withdraw")
                .expect(409, "VEHICLE_ALREADY_RELEASED");
    }

    @Test
    void theGateMayNameItsSiteInAnotherWayThanThePermit() {
        var yard = TestYard.open(server);
        var byAddress =
                new Pickup(server, TestPermit.create(pickup.dispatcher(), anyVin(), yard.address()), yard.operator());
        yard.clear(byAddress.vin(), "ANY");
        TestWallet phone = byAddress.phoneOf(ALICE);

        for (String site :
                List.of(yard.facilityId(), yard.north(100), yard.address().toLowerCase(Locale.ROOT))) {
            assertThat(GateCheck.open(yard.operator(), byAddress.vin(), site)
                            .answeredBy(phone)
                            .text("status"))
                    .as(site)
                    .isEqualTo("approved");
        }
        assertThat(phone.mdoc().element("origin_coordinates")).isEqualTo(yard.latitude() + "," + yard.longitude());
    }

    @Test
    void theOperatorSeesOnlyItsOwnPseudonym() {
        String ownersKey = pickup.entry(ALICE).get("personIdentityKey").asString();

        Answer approval = pickup.check(alices);

        assertThat(approval.body()).doesNotContain(ownersKey, alices.credentialId());
        assertThat(server.eventsOf(pickup.keeper()).toString()).doesNotContain(ownersKey, "wallet.credential");
        assertThat(server.eventsOf(pickup.dispatcher(), "wallet.credential.presented"))
                .singleElement()
                .satisfies(event -> {
                    assertThat(event.get("holderId").asString()).isEqualTo(ownersKey);
                    assertThat(event.get("authorizationId").asString())
                            .isEqualTo(pickup.permit().id());
                    assertThat(event.get("claimsRequested").toString())
                            .contains("com.coxautoinc.vecu.custody.1.vehicle/vin");
                });
    }

    @Test
    void oneDriversApprovalDoesNotReleaseToAnother() {
        pickup.check(alices);
        String bob = pickup.keeper().get(pickup.permit().path()).text("authorizedDrivers/1/personIdentityKey");

        pickup.release(bob).expect(409, "VERIFICATION_REQUIRED");
    }

    @Test
    void aVoidedDeviceLosesTheApprovalThatItEarned() {
        GateCheck check = pickup.ask();
        String holder = check.answeredBy(alices).text("holderId");

        TestWallet replacement = pickup.phoneOf(ALICE);

        assertThat(reasons(check.read())).containsExactly("DEVICE_REPLACED");
        pickup.release(holder).expect(409, "VERIFICATION_REQUIRED");
        pickup.check(replacement);
        pickup.release(holder).expect(201);
    }

    @Test
    void aDriverWhoIsDroppedAndAddedAgainNeedsANewApproval() {
        String holder = pickup.check(alices).text("holderId");

        pickup.permit().drop(ALICE).expect(200);
        pickup.permit()
                .current()
                .patch(pickup.permit().path() + "/drivers", object("add", Bodies.drivers(ALICE)))
                .expect(200);

        pickup.release(holder).expect(409, "VERIFICATION_REQUIRED");
        assertThat(reasons(pickup.check(alices))).contains("CREDENTIAL_REVOKED");
    }

    @Test
    void noApprovalSurvivesARaceWithANewInvitation() {
        GateCheck check = pickup.ask();

        Race.between(() -> alices.present(check.requestUri()), () -> pickup.invite(ALICE));

        assertThat(reasons(check.read())).containsExactly("DEVICE_REPLACED");
    }

    @Test
    void onlyTheKeeperAsksAndOnlyTheAskerReads() {
        var question = object("vin", pickup.vin(), "origin", pickup.origin());
        String verification = pickup.ask().opened().header("Location");

        pickup.dispatcher().post("/v1/verifications", question).expect(403, "NOT_SITE_KEEPER");
        pickup.dispatcher().get(verification).expect(404, "VERIFICATION_NOT_FOUND");
        pickup.keeper()
                .post("/v1/verifications", object("vin", pickup.vin(), "origin", "LOC-AUCTION-NONE"))
                .expect(400, "INVALID_ORIGIN_ADDRESS");
    }

    @Test
    void theQrCodeLeadsTheDriverToWhoIsAsking() throws Exception {
        GateCheck check = pickup.ask();

        assertThat(Camera.scan(check.opened().text("qrCode")))
                .isEqualTo(check.opened().text("walletUrl"))
                .startsWith(server.url() + "/wallet#");
        server.admin()
                .patch("/v1/admin/clients/" + pickup.keeper().clientId(), object("name", "Example Yards"))
                .expect(200);
        Answer request = server.anonymous().get(check.requestPath()).expect(200);
        assertThat(request.text("verifierName")).isEqualTo("Example Yards");
        assertThat(request.text("site")).startsWith("Example Auction");
        assertThat(request.text("requestUri")).isEqualTo(check.requestUri());

        check.answeredBy(alices);
        server.anonymous().get(check.requestPath()).expect(404, "VERIFICATION_NOT_FOUND");
    }

    @Test
    void anyNodeAnswersAnyStep() {
        try (TestServer other = server.startAnotherNode()) {
            TestWallet bobs = new TestWallet(server);
            Answer invitation = pickup.invite(BOB);
            String token = bobs.redeem(invitation.text("credentialOfferUri"), invitation.text("txCode"))
                    .text("access_token");

            Answer issued = new TestWallet(other)
                    .request(token, TestWallet.CUSTODY, bobs.keyProof())
                    .expect(200);

            TestWallet atOther = bobs.holding(other, HeldMdoc.of(issued.text("credentials/0/credential")));
            assertThat(pickup.check(atOther).text("status")).isEqualTo("approved");
        }
    }
}
