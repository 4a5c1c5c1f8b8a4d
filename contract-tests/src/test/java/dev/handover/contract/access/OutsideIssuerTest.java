package dev.handover.contract.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Node;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class OutsideIssuerTest {
    @AutoClose
    private final Receiver issuer = new Receiver();

    @AutoClose
    private final Receiver keys = new Receiver().answer(500, "");

    @Test
    void anIssuersTokenActsForTheClientThatItNamesWithinBothTheirScopes() throws JOSEException {
        RSAKey key = new RSAKeyGenerator(2048).keyID("1").generate();
        RSAKey forged = new RSAKeyGenerator(2048).keyID("1").generate();
        issuer.answer(
                200, Bodies.JSON.writeValueAsString(Map.of("issuer", issuer.origin(), "jwks_uri", keys.origin())));
        try (var server = TestServer.start(
                Map.of("HANDOVER_OIDC_ISSUER", issuer.origin(), "HANDOVER_OIDC_AUDIENCE", "handover"))) {
            Api client = server.newClient();
            Supplier<JWTClaimsSet.Builder> good = () -> new JWTClaimsSet.Builder()
                    .issuer(issuer.origin())
                    .audience("handover")
                    .claim("handover_client_id", client.clientId())
                    .claim("scope", "openid custody admin")
                    .expirationTime(Date.from(Instant.now().plusSeconds(600)));
            as(server, key, good.get()).get("/v1/me").expect(503, "SERVICE_UNAVAILABLE");
            keys.answer(200, new JWKSet(key).toString());

            Api signedIn = as(server, key, good.get());

            assertThat(signedIn.get("/v1/me").expect(200).body())
                    .contains(client.clientId(), "\"scopes\":[\"custody\"]");
            signedIn.get("/v1/access-keys").expect(403, "PRIMARY_SECRET_REQUIRED");
            as(server, forged, good.get()).get("/v1/me").expect(401);
            for (var bad : List.of(
                    good.get().audience("another"),
                    good.get().issuer("http://localhost/another"),
                    good.get().expirationTime(null),
                    good.get().expirationTime(Date.from(Instant.now().minusSeconds(600))),
                    good.get().claim("handover_client_id", UUID.randomUUID().toString()),
                    good.get().claim("handover_client_id", 7))) {
                as(server, key, bad).get("/v1/me").expect(401, "UNAUTHENTICATED");
            }
            server.admin()
                    .patch("/v1/admin/clients/" + client.clientId(), Map.of("disabled", true))
                    .expect(200);
            signedIn.get("/v1/me").expect(401);
        }
    }

    private static Api as(Node server, RSAKey key, JWTClaimsSet.Builder claims) throws JOSEException {
        var token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(key.getKeyID()).build(), claims.build());
        token.sign(new RSASSASigner(key));
        return server.anonymous().with("Authorization", "Bearer " + token.serialize());
    }
}
