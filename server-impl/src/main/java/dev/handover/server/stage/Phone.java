package dev.handover.server.stage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.handover.server.credential.mdoc.Challenge;
import dev.handover.server.credential.mdoc.Element;
import dev.handover.server.credential.mdoc.MdocOnDevice;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Json;
import java.net.URI;
import java.net.URLDecoder;
import java.time.Clock;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import tools.jackson.databind.JsonNode;

/** An honest driver's phone, which has collected the credential of an invitation. */
public final class Phone {
    private static final String GRANT = "urn:ietf:params:oauth:grant-type:pre-authorized_code";

    private final Backstage server;
    private final ECKey key = newKey();
    private final String issuer;
    private final MdocOnDevice mdoc;

    /** One outside any scene, at a server whose clock is the real one. */
    public static Phone collecting(URI server, JsonNode invitation) {
        return new Phone(new Backstage(server, "", Clock.systemUTC(), unused -> {}, () -> {}), invitation);
    }

    Phone(Backstage server, JsonNode invitation) {
        this.server = server;
        JsonNode offer = Json.MAPPER.readTree(
                parameter(invitation.path("credentialOfferUri").asString(), "credential_offer"));
        issuer = offer.path("credential_issuer").asString();
        String docType = offer.at("/credential_configuration_ids/0").asString();
        var grant = Map.of(
                "grant_type", GRANT,
                "pre-authorized_code",
                        offer.path("grants")
                                .path(GRANT)
                                .path("pre-authorized_code")
                                .asString(),
                "tx_code", invitation.path("txCode").asString());
        var headers = new HttpHeaders();
        headers.setBearerAuth(Actor.postForm(server, "/openid4vci/token", grant)
                .path("access_token")
                .asString());
        String proof = proof("openid4vci-proof+jwt", new JWTClaimsSet.Builder().audience(issuer));
        var request = Map.of("credential_configuration_id", docType, "proofs", Map.of("jwt", List.of(proof)));
        String issued = Actor.call(server, "POST", "/openid4vci/credential", headers, request)
                .at("/credentials/0/credential")
                .asString();
        mdoc = new MdocOnDevice(docType, Base64.getUrlDecoder().decode(issued));
    }

    String credentialId() {
        return mdoc.text(Element.CREDENTIAL_ID);
    }

    /** Answers the gate's request. */
    public void present(String requestUri) {
        var challenge = new Challenge(
                parameter(requestUri, "client_id"),
                parameter(requestUri, "nonce"),
                parameter(requestUri, "response_uri"));
        String token = Json.MAPPER.writeValueAsString(
                Map.of("custody", List.of(Crypto.base64Url(mdoc.deviceResponse(challenge, key)))));
        Actor.postForm(server, challenge.responseUri().substring(issuer.length()), Map.of("vp_token", token));
    }

    void remove() {
        String path = "/v1/wallet/remove";
        String proof = proof(
                "handover-holder+jwt",
                new JWTClaimsSet.Builder().subject(credentialId()).audience(issuer + path));
        Actor.call(server, "POST", path, new HttpHeaders(), Map.of("proof", proof));
    }

    private String proof(String type, JWTClaimsSet.Builder claims) {
        JsonNode nonce = Actor.call(server, "POST", "/openid4vci/nonce", new HttpHeaders(), new byte[0]);
        var jwt = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.ES256)
                        .type(new JOSEObjectType(type))
                        .jwk(key.toPublicJWK())
                        .build(),
                claims.claim("nonce", nonce.path("c_nonce").asString())
                        .issueTime(Date.from(server.clock().instant()))
                        .build());
        try {
            jwt.sign(new ECDSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException("A new P-256 key can sign", e);
        }
        return jwt.serialize();
    }

    private static String parameter(String uri, String name) {
        return Stream.of(uri.split("[?&]"))
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), UTF_8))
                .findFirst()
                .orElseThrow();
    }

    private static ECKey newKey() {
        try {
            return new ECKeyGenerator(Curve.P_256).generate();
        } catch (JOSEException e) {
            throw new IllegalStateException("Every Java runtime has P-256", e);
        }
    }
}
