package dev.handover.contract.wallet;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.BOB;
import static dev.handover.contract.support.Bodies.CAROL;
import static dev.handover.contract.support.Bodies.object;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.util.X509CertUtils;
import com.nimbusds.jwt.SignedJWT;
import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.TestServer;
import java.net.URI;
import java.security.cert.CertPathValidator;
import java.security.cert.CertStore;
import java.security.cert.CertificateFactory;
import java.security.cert.CollectionCertStoreParameters;
import java.security.cert.PKIXParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The issuer's keys, and the status list that they sign. */
class IssuerTest {
    private final TestServer server = TestServer.shared();
    private final Pickup pickup = Pickup.forDrivers(server, ALICE, BOB, CAROL);
    private final TestWallet alices = pickup.phoneOf(ALICE);

    @Test
    void rotationKeepsTheRootAndWhatWasIssued() throws Exception {
        Answer rotated = server.admin().post("/v1/admin/issuer-keys").expect(201);
        TestWallet bobs = pickup.phoneOf(BOB);

        Answer keys = server.anonymous().get("/v1/issuer-keys?limit=2").expect(200);
        assertThat(keys.each("current")).containsExactly("true", "false");
        assertThat(keys.each("rootCertificate")).containsOnly(rotated.text("rootCertificate"));
        assertThat(keys.each("certificate").stream().map(Base64.getDecoder()::decode))
                .containsExactly(bobs.mdoc().certificate(), alices.mdoc().certificate());
        certificate(rotated.text("certificate"))
                .verify(certificate(rotated.text("rootCertificate")).getPublicKey());
        assertThat(pickup.check(alices).text("status")).isEqualTo("approved");
        assertThat(pickup.check(bobs).text("status")).isEqualTo("approved");
    }

    @Test
    void rotationsAtOnceLeaveOnePrivateKeyAndThatEncrypted() {
        Race.of(4, i -> server.admin().post("/v1/admin/issuer-keys").expect(201));

        byte[] stored = server.jdbc()
                .sql("select sealed_key from issuer_key where sealed_key is not null")
                .query((row, n) -> row.getBytes(1))
                .single();
        // Every unencrypted EC key holds the identifier of its algorithm.
        assertThat(HexFormat.of().formatHex(stored)).doesNotContain("06072a8648ce3d0201");
    }

    @Test
    void theStatusListShowsRevokedCredentialsAndVoidedDevices() throws Exception {
        TestWallet bobs = pickup.phoneOf(BOB);
        TestWallet carols = pickup.phoneOf(CAROL);
        assertThat(isInvalid(alices)).isFalse();

        pickup.permit().drop(ALICE).expect(200);
        TestWallet bobsNext = pickup.phoneOf(BOB);

        assertThat(List.of(isInvalid(alices), isInvalid(bobs), isInvalid(carols), isInvalid(bobsNext)))
                .containsExactly(true, true, false, false);
    }

    @Test
    void theStatusListComesInTheFormThatIsAskedFor() {
        String cwt = "application/statuslist+cwt";
        String jwt = "application/statuslist+jwt";

        Map.of(cwt, cwt, jwt + ";q=0.5, " + cwt, cwt, cwt + ";q=0.5, " + jwt, jwt, "*/*", jwt, "nonsense", jwt)
                .forEach((accept, form) -> assertThat(server.anonymous()
                                .with("Accept", accept)
                                .get("/v1/status-lists/0")
                                .expect(200)
                                .header("Content-Type"))
                        .as(accept)
                        .isEqualTo(form));
        for (String list : List.of("9999", "-1", "00", "x", "9".repeat(30))) {
            server.anonymous().get("/v1/status-lists/" + list).expect(404);
        }
    }

    @Test
    void noPastStatusListIsPassedOffAsKept() {
        assertThat(server.anonymous()
                        .get("/v1/status-lists/0?time=1700000000")
                        .expect(501)
                        .text("error"))
                .isEqualTo("not_implemented");
    }

    @Test
    void theCertificatesNameARevocationListThatTheRootSigns() throws Exception {
        Answer keys = server.anonymous().get("/v1/issuer-keys");
        X509Certificate root = certificate(keys.text("items/0/rootCertificate"));
        X509Certificate signer = certificate(keys.text("items/0/certificate"));
        String url = server.url() + "/v1/issuer-crl";

        for (X509Certificate each : List.of(root, signer))
            assertThat(new String(each.getExtensionValue("2.5.29.31"), US_ASCII))
                    .endsWith("/v1/issuer-crl");
        assertThat(Duration.between(
                        signer.getNotBefore().toInstant(), signer.getNotAfter().toInstant()))
                .isBetween(Duration.ofDays(456), Duration.ofDays(457));
        var x509 = CertificateFactory.getInstance("X.509");
        var rules = new PKIXParameters(Set.of(new TrustAnchor(root, null)));
        try (var served = URI.create(url).toURL().openStream()) {
            rules.addCertStore(CertStore.getInstance(
                    "Collection", new CollectionCertStoreParameters(List.of(x509.generateCRL(served)))));
        }
        // Java leaves the purpose of the key to its caller, and fails unless it has a good list for the signer.
        assertThatNoException()
                .isThrownBy(() ->
                        CertPathValidator.getInstance("PKIX").validate(x509.generateCertPath(List.of(signer)), rules));
    }

    @Test
    void anIdentityCredentialEndsWithItsSignersCertificate() {
        var check = object("personIdentityKey", ALICE, "decision", "approved", "provider", "test");
        String id =
                pickup.dispatcher().post("/v1/identity-verifications", check).text("credentialId");

        HeldMdoc mdoc = new TestWallet(server)
                .collect(pickup.dispatcher().post("/v1/credentials/" + id + "/invitation"))
                .mdoc();

        assertThat(mdoc.validity("validUntil"))
                .isEqualTo(X509CertUtils.parse(mdoc.certificate()).getNotAfter().toInstant())
                .isAfter(Instant.now().plus(Duration.ofDays(365)));
    }

    private boolean isInvalid(TestWallet phone) throws Exception {
        SignedJWT token = phone.statusList();
        var signer = certificate(server.anonymous().get("/v1/issuer-keys").text("items/0/certificate"));
        assertThat(token.verify(new ECDSAVerifier(ECKey.parse(signer)))).isTrue();
        assertThat(token.getJWTClaimsSet().getSubject())
                .isEqualTo(phone.mdoc().statusSlot().get("uri"));
        return phone.isRevokedInItsStatusList();
    }

    private static X509Certificate certificate(String base64) {
        return X509CertUtils.parse(Base64.getDecoder().decode(base64));
    }
}
