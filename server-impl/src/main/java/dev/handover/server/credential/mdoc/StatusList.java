package dev.handover.server.credential.mdoc;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.authlete.cbor.CBORTaggedItem;
import com.authlete.cose.constants.COSEHeaderParameters;
import com.authlete.cwt.constants.CWTClaims;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.util.Base64;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterInputStream;

/** A Token Status List of one bit for each mDoc, in both of its signed forms. */
record StatusList(String uri, BitSet invalid, Instant issuedAt) {

    /** Small enough to read afresh for every request, so that a revocation shows at once. */
    static final int SIZE = 8192;

    static final String CWT = "application/statuslist+cwt";
    static final String JWT = "application/statuslist+jwt";

    private static final long TTL_SECONDS = 60;
    private static final Duration LIFE = Duration.ofHours(1);
    private static final int TYPE_HEADER = 16;
    private static final int STATUS_LIST_CLAIM = 65533;
    private static final int TTL_CLAIM = 65534;

    byte[] asCwt(Signer signer) {
        var claims = Cbor.map(Map.of(
                CWTClaims.SUB,
                uri,
                CWTClaims.IAT,
                issuedAt.minus(Mdoc.BACKDATING).getEpochSecond(),
                CWTClaims.EXP,
                issuedAt.plus(LIFE).getEpochSecond(),
                TTL_CLAIM,
                TTL_SECONDS,
                STATUS_LIST_CLAIM,
                Cbor.map(Map.of("bits", 1, "lst", compressed()))));
        var header = Map.of(TYPE_HEADER, CWT, COSEHeaderParameters.X5CHAIN, signer.encodedCertificate());
        return new CBORTaggedItem(Sign1.TAG, Sign1.sign(signer.privateKey(), header, Map.of(), claims.encode()))
                .encode();
    }

    byte[] asJwt(Signer signer) {
        var header = new JWSHeader.Builder(JWSAlgorithm.ES256)
                .type(new JOSEObjectType("statuslist+jwt"))
                .x509CertChain(List.of(Base64.encode(signer.encodedCertificate())));
        var claims = new JWTClaimsSet.Builder()
                .subject(uri)
                .issueTime(Date.from(issuedAt.minus(Mdoc.BACKDATING)))
                .expirationTime(Date.from(issuedAt.plus(LIFE)))
                .claim("ttl", TTL_SECONDS)
                .claim(
                        "status_list",
                        Map.of("bits", 1, "lst", Base64URL.encode(compressed()).toString()));
        var token = new SignedJWT(header.build(), claims.build());
        try {
            token.sign(new ECDSASigner(signer.privateKey()));
        } catch (JOSEException e) {
            throw new IllegalStateException("The issuer key cannot sign", e);
        }
        return token.serialize().getBytes(US_ASCII);
    }

    /** The format fills each byte from its lowest bit, as {@link BitSet} does. */
    private byte[] compressed() {
        byte[] bits = Arrays.copyOf(invalid.toByteArray(), SIZE / Byte.SIZE);
        try (var deflated = new DeflaterInputStream(new ByteArrayInputStream(bits))) {
            return deflated.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
