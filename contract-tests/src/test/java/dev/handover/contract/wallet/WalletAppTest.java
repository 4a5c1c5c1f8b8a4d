package dev.handover.contract.wallet;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.BOB;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.wallet.GateCheck.reasons;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestServer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What a wallet app needs beyond our own page. The script wallet-interop.sh tries the same with Credo. */
class WalletAppTest {
    private final TestServer server = TestServer.shared();
    private final Pickup pickup = Pickup.forDrivers(server, ALICE, BOB);

    @Test
    void aSecondQrCodeHoldsTheOfferAndTheRequest() throws Exception {
        Answer invitation = pickup.invite(ALICE);
        var phone = new TestWallet(server)
                .collect(Camera.scan(invitation.text("walletAppQrCode")), invitation.text("txCode"));
        GateCheck check = pickup.ask();

        Answer receipt = phone.present(Camera.scan(check.opened().text("walletAppQrCode")));

        assertThat(receipt.text("status")).isEqualTo("approved");
    }

    @Test
    void aPickupWithoutCoordinatesMatchesTheQuery() {
        HeldMdoc mdoc = pickup.phoneOf(ALICE).mdoc();

        assertThat(mdoc.element("origin_coordinates")).isNull();
        assertThat(mdoc.matches(pickup.ask().requestUri())).isTrue();
    }

    @Test
    void theQueryMatchesEachLiveCopyAndNoReplacedOrRevokedOne() {
        HeldMdoc replaced = pickup.phoneOf(ALICE).mdoc();
        HeldMdoc alices = pickup.phoneOf(ALICE).mdoc();
        HeldMdoc bobs = pickup.phoneOf(BOB).mdoc();
        String before = pickup.ask().requestUri();

        pickup.permit().drop(BOB).expect(200);
        String after = pickup.ask().requestUri();

        assertThat(List.of(replaced, alices, bobs))
                .map(mdoc -> mdoc.matches(before))
                .containsExactly(false, true, true);
        assertThat(List.of(replaced, alices, bobs))
                .map(mdoc -> mdoc.matches(after))
                .containsExactly(false, true, false);
    }

    @Test
    void withNoLiveCopyAnyMatchesSoThatTheGuardLearnsWhy() {
        TestWallet phone = pickup.phoneOf(ALICE);
        pickup.invite(ALICE);
        GateCheck check = pickup.ask();

        assertThat(phone.mdoc().matches(check.requestUri())).isTrue();
        assertThat(reasons(check.answeredBy(phone))).containsExactly("DEVICE_REPLACED");
    }

    @Test
    void theQueryTellsAStrangerNothingOfThePermit() {
        pickup.phoneOf(ALICE);

        assertThat(pickup.ask().requestUri()).contains("copy_id");
        assertThat(GateCheck.open(server.newClient(), pickup.vin(), pickup.origin())
                        .requestUri())
                .doesNotContain("copy_id");
    }

    @Test
    void aCopyOfTheFirstReleaseIsNotAskedForTheIdThatItLacks() {
        pickup.phoneOf(BOB);
        TestWallet phone = pickup.phoneOf(ALICE);
        server.jdbc()
                .sql("update credential_copy set shows_id = false where credential_id = ?")
                .param(UUID.fromString(phone.credentialId()))
                .update();
        GateCheck check = pickup.ask();

        assertThat(check.requestUri()).doesNotContain("copy_id");
        assertThat(check.answeredBy(phone.holding(server, phone.mdoc().holdingBack("copy_id")))
                        .text("status"))
                .isEqualTo("approved");
    }

    @Test
    void aPhoneWhoseClockIsSlowFindsTheCredentialValid() {
        HeldMdoc mdoc = pickup.phoneOf(ALICE).mdoc();

        Instant slow = Instant.now().minus(Duration.ofMinutes(4));
        assertThat(List.of(mdoc.validity("signed"), mdoc.validity("validFrom"))).allMatch(slow::isAfter);
    }

    @Test
    void aWalletsFaultIsNamedAndNotTakenForADecline() {
        Map.of(
                        "vp_formats_not_supported",
                        "vp_formats_not_supported",
                        "Approved. Let it go\0",
                        "unreadable",
                        "",
                        "unreadable")
                .forEach((sent, shown) -> {
                    GateCheck check = pickup.ask();

                    new TestWallet(server)
                            .answer(check.requestUri(), "error", sent)
                            .expect(200);

                    assertThat(reasons(check.read())).containsExactly("WALLET_ERROR");
                    assertThat(check.read().text("walletError")).isEqualTo(shown);
                });
    }

    @Test
    void aRequestForEncryptionIsRefusedAndTheInvitationKept() {
        var phone = new TestWallet(server);
        Answer invitation = pickup.invite(ALICE);
        String token = phone.redeem(invitation.text("credentialOfferUri"), invitation.text("txCode"))
                .text("access_token");
        var request = object(
                "credential_configuration_id", TestWallet.CUSTODY,
                "proofs", object("jwt", List.of(phone.keyProof())),
                "credential_response_encryption",
                        object(
                                "enc",
                                "A256GCM",
                                "jwk",
                                phone.key().toPublicJWK().toJSONObject()));

        Answer refused =
                server.anonymous().with("Authorization", "Bearer " + token).post("/openid4vci/credential", request);

        assertThat(refused.expect(400).text("error")).isEqualTo("invalid_encryption_parameters");
        phone.request(token, TestWallet.CUSTODY, phone.keyProof()).expect(200);
    }

    @Test
    void theIssuerHasAName() {
        assertThat(server.anonymous()
                        .get("/.well-known/openid-credential-issuer")
                        .text("display/0/name"))
                .isEqualTo("Handover");
    }

    @Test
    void aWalletOnAnotherOriginMayCallTheWalletsRoutesAndNoOthers() {
        Api page = server.anonymous().with("Origin", "https://wallet.example");
        String allowed = "Access-Control-Allow-Origin";
        Api preflight = page.with("Access-Control-Request-Method", "POST");

        for (String path : List.of(
                "/.well-known/openid-credential-issuer",
                "/.well-known/oauth-authorization-server",
                "/v1/issuer-keys",
                "/v1/issuer-keys?limit=no",
                "/v1/issuer-crl",
                "/v1/status-lists/9999")) {
            assertThat(page.get(path).headers().allValues(allowed)).as(path).containsExactly("*");
        }
        for (String path :
                List.of("/openid4vci/token", "/openid4vci/nonce", "/openid4vci/credential", "/openid4vp/responses/x")) {
            assertThat(page.post(path).header(allowed)).as(path).isEqualTo("*");
            assertThat(preflight.send("OPTIONS", path, null).expect(204).header("Access-Control-Allow-Headers"))
                    .contains("Authorization");
        }
        for (String path : List.of("/oauth2/token", "/v1/admin/issuer-keys", "/v1/verifications")) {
            assertThat(page.post(path).header(allowed)).as(path).isNull();
            assertThat(preflight.send("OPTIONS", path, null).header(allowed))
                    .as(path)
                    .isNull();
        }
    }
}
