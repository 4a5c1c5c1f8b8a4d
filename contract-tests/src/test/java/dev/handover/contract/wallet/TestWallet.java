package dev.handover.contract.wallet;

import static dev.handover.contract.support.Bodies.JSON;
import static dev.handover.contract.support.Bodies.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.SignedJWT;
import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Node;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.text.ParseException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.zip.InflaterInputStream;
import tools.jackson.databind.JsonNode;

/** A driver's phone. It speaks OpenID4VCI and OpenID4VP over HTTP, and shares no code with the server. */
public final class TestWallet {
    static final String CUSTODY = "com.coxautoinc.vecu.custody.1";
    static final String GRANT = "urn:ietf:params:oauth:grant-type:pre-authorized_code";
    static final String PROOF_TYPE = "openid4vci-proof+jwt";

    private final Api http;
    private final ECKey key;
    private HeldMdoc mdoc;
    private final List<HeldMdoc> ofLoad = new ArrayList<>();

    public TestWallet(Node node) {
        this(node, newKey(), null);
    }

    private TestWallet(Node node, ECKey key, HeldMdoc mdoc) {
        this.http = node.anonymous();
        this.key = key;
        this.mdoc = mdoc;
    }

    /** Collects what an invitation offers. */
    public TestWallet collect(Answer invitation) {
        return collect(invitation.text("credentialOfferUri"), invitation.text("txCode"));
    }

    public TestWallet collect(String credentialOfferUri, String txCode) {
        String token = redeem(credentialOfferUri, txCode).expect(200).text("access_token");
        String docType =
                offer(credentialOfferUri).at("/credential_configuration_ids/0").asString();
        return keep(request(token, docType, keyProof()).expect(200));
    }

    /** Holds the credential in an answer of the credential endpoint. */
    public TestWallet keep(Answer issued) {
        mdoc = HeldMdoc.of(issued.text("credentials/0/credential"));
        ofLoad.clear();
        ofLoad.add(mdoc);
        issued.at("further_credentials")
                .forEach(further ->
                        ofLoad.add(HeldMdoc.of(further.get("credential").asString())));
        return this;
    }

    /** The vehicles whose credentials it was given. */
    public List<String> vins() {
        return ofLoad.stream().map(held -> held.element("vin")).toList();
    }

    /** Turns to the credential for another vehicle of its load. */
    public TestWallet showing(String vin) {
        mdoc = ofLoad.get(vins().indexOf(vin));
        return this;
    }

    /** Answers the gate's {@code requestUri} with the credential that it holds. */
    public Answer present(String requestUri) {
        return answer(requestUri, "vp_token", vpToken(requestUri));
    }

    public String vpToken(String requestUri) {
        return vpToken(mdoc.deviceResponse(parameters(requestUri), key));
    }

    private static String vpToken(byte[] deviceResponse) {
        return JSON.writeValueAsString(object("custody", List.of(HeldMdoc.encode(deviceResponse))));
    }

    /** What it shows when it has read a gate's link and has no signal. */
    public String offlineCode(String walletUrl) {
        String copyId = mdoc.element("copy_id");
        String signed = "handover-offline-code:1:" + walletUrl.replaceFirst(".*#request=", "") + ":" + copyId;
        try {
            var signature = new ECDSASigner(key).sign(new JWSHeader(JWSAlgorithm.ES256), signed.getBytes(UTF_8));
            return "HO1" + HexFormat.of().withUpperCase().formatHex(signature.decode()) + copyId;
        } catch (JOSEException e) {
            throw new AssertionError(e);
        }
    }

    public Answer decline(String requestUri) {
        return answer(requestUri, "error", "access_denied");
    }

    public Answer remove() {
        return asHolder("/v1/wallet/remove");
    }

    /** Keeps the new credential, if there is one. */
    public Answer refresh() {
        Answer state = asHolder("/v1/wallet/refresh");
        if (state.json().has("mdoc")) mdoc = HeldMdoc.of(state.text("mdoc"));
        return state;
    }

    public String credentialId() {
        return mdoc.element("credential_id");
    }

    /** As an outside verifier would find it. */
    public boolean isRevokedInItsStatusList() {
        try {
            var list = (String) statusList()
                    .getJWTClaimsSet()
                    .getJSONObjectClaim("status_list")
                    .get("lst");
            try (var bits = new InflaterInputStream(
                    new ByteArrayInputStream(Base64.getUrlDecoder().decode(list)))) {
                return BitSet.valueOf(bits.readAllBytes())
                        .get((Integer) mdoc.statusSlot().get("idx"));
            }
        } catch (IOException | ParseException e) {
            throw new AssertionError(e);
        }
    }

    /** The same phone, reaching another node. */
    public TestWallet at(Node node) {
        return holding(node, mdoc);
    }

    SignedJWT statusList() throws ParseException {
        String path = URI.create((String) mdoc.statusSlot().get("uri")).getPath();
        return SignedJWT.parse(http.get(path).expect(200).body());
    }

    HeldMdoc mdoc() {
        return mdoc;
    }

    ECKey key() {
        return key;
    }

    /** The same key with another credential, or at another node. */
    TestWallet holding(Node node, HeldMdoc other) {
        return new TestWallet(node, key, other);
    }

    Answer redeem(String credentialOfferUri, String txCode, Object... more) {
        String code = offer(credentialOfferUri)
                .at("/grants/" + GRANT + "/pre-authorized_code")
                .asString();
        var fields = object("grant_type", GRANT, "pre-authorized_code", code, "tx_code", txCode);
        fields.putAll(object(more));
        return postForm("/openid4vci/token", fields);
    }

    Answer preview(String token) {
        return http.with("Authorization", "Bearer " + token).get("/openid4vci/preview");
    }

    Answer request(String token, String docType, String proof) {
        var body = object("credential_configuration_id", docType, "proofs", object("jwt", List.of(proof)));
        return http.with("Authorization", "Bearer " + token).post("/openid4vci/credential", body);
    }

    /** A good proof for the credential endpoint, but for the claims that are given as names and values. */
    public String keyProof(Object... changes) {
        return proof(PROOF_TYPE, changes);
    }

    String proof(String type, Object... changes) {
        String nonce = http.post("/openid4vci/nonce").expect(200).text("c_nonce");
        var claims =
                object("aud", issuer(), "nonce", nonce, "iat", Instant.now().getEpochSecond());
        claims.putAll(object(changes));
        return sign(type, claims);
    }

    /** Signs a step now, without a word to the server. The further claims are names and values. */
    public String signStep(String step, Object... more) {
        var claims = object(
                "sub",
                credentialId(),
                "jti",
                UUID.randomUUID().toString(),
                "step",
                step,
                "iat",
                Instant.now().getEpochSecond());
        claims.putAll(object(more));
        return sign("handover-step+jwt", claims);
    }

    public Answer sendStep(String signed, Object... more) {
        var body = object("step", signed);
        body.putAll(object(more));
        return http.post("/v1/wallet/steps", body);
    }

    public Answer report(String step, Object... claims) {
        return sendStep(signStep(step, claims));
    }

    private String sign(String type, Map<String, Object> claims) {
        var header = new JWSHeader.Builder(JWSAlgorithm.ES256)
                .type(new JOSEObjectType(type))
                .jwk(key.toPublicJWK());
        var jwt = new JWSObject(header.build(), new Payload(JSON.writeValueAsString(claims)));
        try {
            jwt.sign(new ECDSASigner(key));
        } catch (JOSEException e) {
            throw new AssertionError(e);
        }
        return jwt.serialize();
    }

    public String holderProof(String path) {
        return proof("handover-holder+jwt", "sub", credentialId(), "aud", issuer() + path);
    }

    Answer send(String requestUri, byte[] deviceResponse) {
        return answer(requestUri, "vp_token", vpToken(deviceResponse));
    }

    Answer answer(String requestUri, Object... fields) {
        return postForm(URI.create(parameters(requestUri).get("response_uri")).getPath(), object(fields));
    }

    Answer postForm(String path, Map<String, Object> fields) {
        String form = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + Api.encode(field.getValue().toString()))
                .collect(joining("&"));
        return http.with("Content-Type", "application/x-www-form-urlencoded").post(path, form);
    }

    static Map<String, String> parameters(String uri) {
        var parameters = new HashMap<String, String>();
        for (String pair : uri.substring(uri.indexOf('?') + 1).split("&", -1)) {
            String[] parts = pair.split("=", 2);
            parameters.put(parts[0], URLDecoder.decode(parts[1], UTF_8));
        }
        return parameters;
    }

    static ECKey newKey() {
        try {
            return new ECKeyGenerator(Curve.P_256).generate();
        } catch (JOSEException e) {
            throw new AssertionError(e);
        }
    }

    private Answer asHolder(String path) {
        return http.post(path, object("proof", holderProof(path)));
    }

    private String issuer() {
        return http.get("/.well-known/openid-credential-issuer").expect(200).text("credential_issuer");
    }

    private static JsonNode offer(String credentialOfferUri) {
        return JSON.readTree(parameters(credentialOfferUri).get("credential_offer"));
    }
}
