package dev.handover.contract.wallet;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.wallet.GateCheck.reasons;
import static dev.handover.contract.wallet.TestWallet.CUSTODY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.TestServer;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class TimeLimitsTest {
    private final TestServer server = TestServer.withMovingClock();
    private final Pickup pickup = Pickup.atFacility(server, ALICE);

    @Test
    void anApprovalCountsForFifteenMinutes() {
        TestWallet phone = pickup.phoneOf(ALICE);
        String holder = pickup.check(phone).text("holderId");

        server.clock().advance(Duration.ofMinutes(15));
        pickup.release(holder).expect(409, "VERIFICATION_REQUIRED");

        pickup.check(phone);
        server.clock().advance(Duration.ofMinutes(14));
        pickup.release(holder).expect(201);
    }

    @Test
    void aVerificationWaitsFiveMinutes() {
        TestWallet phone = pickup.phoneOf(ALICE);
        GateCheck check = pickup.ask();

        server.clock().advance(Duration.ofMinutes(4));
        assertThat(check.read().text("status")).isEqualTo("pending");
        server.clock().advance(Duration.ofMinutes(1));

        phone.present(check.requestUri()).expect(400);
        server.anonymous().get(check.requestPath()).expect(404, "VERIFICATION_NOT_FOUND");
        assertThat(check.read().text("status")).isEqualTo("expired");
    }

    @Test
    void aCredentialLapsesWithItsPermit() {
        TestWallet phone = pickup.phoneOf(ALICE);

        server.clock().advance(Duration.ofHours(24));

        assertThat(reasons(pickup.check(phone))).containsExactly("AUTHORIZATION_EXPIRED", "CREDENTIAL_EXPIRED");
        assertThat(phone.refresh().text("status")).isEqualTo("expired");
        pickup.dispatcher().post(pickup.permit().entryOf(ALICE) + "/invitation").expect(409, "POOL_ENTRY_NOT_OPEN");
    }

    @Test
    void anInvitationLastsADayAtMost() {
        assertThat(pickup.invite(ALICE).at("expiresAt"))
                .isEqualTo(pickup.dispatcher().get(pickup.permit().path()).at("validUntil"));
        pickup.dispatcher()
                .patch(
                        pickup.permit().path(),
                        object("validUntil", server.clock().now().plusDays(5).toString()))
                .expect(200);
        Answer invitation = pickup.invite(ALICE);

        server.clock().advance(Duration.ofHours(24));

        new TestWallet(server)
                .redeem(invitation.text("credentialOfferUri"), invitation.text("txCode"))
                .expect(400);
    }

    @Test
    void aNonceAndATokenLastFiveMinutes() {
        var phone = new TestWallet(server);
        Answer invitation = pickup.invite(ALICE);
        String proof = phone.keyProof();
        server.clock().advance(Duration.ofMinutes(1));
        Answer granted = phone.redeem(invitation.text("credentialOfferUri"), invitation.text("txCode"));
        String token = granted.text("access_token");
        assertThat(granted.text("expires_in")).isEqualTo("300");

        server.clock().advance(Duration.ofMinutes(4));
        assertThat(phone.request(token, CUSTODY, proof).expect(400).text("error"))
                .isEqualTo("invalid_nonce");

        server.clock().advance(Duration.ofMinutes(1));
        phone.request(token, CUSTODY, phone.keyProof()).expect(401);
    }

    @Test
    void oldVerificationsAndInvitationsArePruned() {
        pickup.invite(ALICE);
        String old = pickup.ask().opened().header("Location");
        server.clock().advance(Duration.ofDays(31));
        GateCheck recent = pickup.ask();

        // Jobs run when a node starts, and then only hourly.
        try (TestServer started = server.startAnotherNode()) {
            await().untilAsserted(() -> {
                pickup.keeper().get(old).expect(404, "VERIFICATION_NOT_FOUND");
                assertThat(started.jdbc()
                                .sql("select count(*) from invitation")
                                .query(Long.class)
                                .single())
                        .isZero();
            });
        }

        assertThat(recent.read().text("status")).isEqualTo("pending");
    }

    @Test
    void theIssuerKeyIsReplacedAfterThreeMonths() {
        byte[] before = pickup.phoneOf(ALICE).mdoc().certificate();

        server.clock().advance(Duration.ofDays(91));

        assertThat(Pickup.forDrivers(server, ALICE).phoneOf(ALICE).mdoc().certificate())
                .isNotEqualTo(before);
    }
}
