package dev.handover.server.wallet;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.handover.server.credential.mdoc.ProtocolError;
import java.text.ParseException;

/** A JWT that carries a device's public key, and is signed with the private half. */
record DeviceJwt(ECKey deviceKey, JWTClaimsSet claims) {
    static DeviceJwt verify(String compact, String type) {
        try {
            SignedJWT jwt = parse(compact);
            var header = jwt.getHeader();
            var claims = jwt.getJWTClaimsSet();
            if (!new JOSEObjectType(type).equals(header.getType()))
                throw invalid("The proof's typ must be " + type + ".");
            if (!JWSAlgorithm.ES256.equals(header.getAlgorithm())
                    || !(header.getJWK() instanceof ECKey key)
                    || !Curve.P_256.equals(key.getCurve())) {
                throw invalid("The proof must be ES256, with its public P-256 key as jwk.");
            }
            if (!jwt.verify(new ECDSAVerifier(key))) throw invalid("The proof's signature does not fit its key.");
            // Rebuilt from the point, so that one key has one thumbprint however its coordinates were padded.
            return new DeviceJwt(new ECKey.Builder(Curve.P_256, key.toECPublicKey()).build(), claims);
        } catch (ParseException | JOSEException e) {
            throw invalid("The proof is not a signed JWT.");
        }
    }

    private static SignedJWT parse(String compact) throws ParseException {
        try {
            return SignedJWT.parse(compact);
        } catch (RuntimeException e) {
            // The library lets unchecked exceptions out for some headers, such as one that is the JSON null.
            throw invalid("The proof's header cannot be read.");
        }
    }

    static ProtocolError invalid(String description) {
        return new ProtocolError("invalid_proof", description);
    }
}
