package dev.handover.server.wallet;

import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jwt.JWTClaimsSet;
import dev.handover.server.credential.mdoc.ProtocolError;
import org.jspecify.annotations.Nullable;

/** A JWT by which a device has shown, just now, that it holds the private half of {@code deviceKey}. */
record KeyProof(ECKey deviceKey, @Nullable String subject) {
    private static final int MAX_LENGTH = 4096;

    /** The nonce vouches for the time, so a phone with a wrong clock still passes. */
    static KeyProof verify(String compact, String type, String audience, Nonces nonces) {
        if (compact.length() > MAX_LENGTH) throw DeviceJwt.invalid("The proof is over " + MAX_LENGTH + " characters.");
        DeviceJwt jwt = DeviceJwt.verify(compact, type);
        JWTClaimsSet claims = jwt.claims();
        if (!claims.getAudience().contains(audience))
            throw DeviceJwt.invalid("The proof's aud must be " + audience + ".");
        if (!(claims.getClaim("nonce") instanceof String nonce) || claims.getIssueTime() == null)
            throw DeviceJwt.invalid("The proof needs a nonce and an iat.");
        if (!nonces.isFresh(nonce)) throw new ProtocolError("invalid_nonce", "The nonce is unknown or too old.");
        return new KeyProof(jwt.deviceKey(), claims.getSubject());
    }
}
