package dev.handover.server.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.MACVerifier;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.handover.server.platform.Vault;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The service's own JWTs. Only its nodes verify them, so one shared HMAC key signs them. */
@Component
final class Tokens {
    static final Duration LIFE = Duration.ofHours(1);
    private static final String ISSUER = "handover";
    private static final int REMEMBERED = 10_000;

    /** What a token claims. The key is looked up on every call. An outside issuer's token has no stamp. */
    record Grant(
            String keyId,
            List<String> scopes,
            @Nullable String secretStamp,
            @Nullable UUID sessionId) {}

    private record Verified(Grant grant, Instant expiresAt) {}

    /** Spares a caller's next request the parsing and the signature. The key behind a token is never cached. */
    private final Map<String, Verified> verified = new ConcurrentHashMap<>();

    private final MACSigner signer;
    private final MACVerifier verifier;
    private final Clock clock;

    Tokens(Vault vault, Clock clock) throws JOSEException {
        byte[] key = vault.serviceSecret("token signing key");
        this.signer = new MACSigner(key);
        this.verifier = new MACVerifier(key);
        this.clock = clock;
    }

    /** Ties a token to the secret that earned it, so that a new secret ends the old tokens. */
    static String stampOf(AccessKeyStore.Key key) {
        return key.secretHash().substring(0, 8);
    }

    String issue(AccessKeyStore.Key key, String scope) {
        return issue(key, scope, null, clock.instant().plus(LIFE));
    }

    String issue(AccessKeyStore.Key key, String scope, @Nullable UUID sessionId, Instant expiresAt) {
        var token = new SignedJWT(
                new JWSHeader(JWSAlgorithm.HS256),
                new JWTClaimsSet.Builder()
                        .issuer(ISSUER)
                        .subject(key.id())
                        .claim("client_id", key.client().getClientId())
                        .claim("scope", scope)
                        .claim("stamp", stampOf(key))
                        .claim("sid", sessionId == null ? null : sessionId.toString())
                        .issueTime(Date.from(clock.instant()))
                        .expirationTime(Date.from(expiresAt))
                        .build());
        try {
            token.sign(signer);
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return token.serialize();
    }

    /** Empty for a token that has not passed {@link #verify} lately, or has expired. */
    Optional<Grant> recall(String token) {
        return Optional.ofNullable(verified.get(token))
                .filter(known -> clock.instant().isBefore(known.expiresAt()))
                .map(Verified::grant);
    }

    Optional<Grant> verify(SignedJWT token) throws JOSEException, ParseException {
        if (!token.getHeader().getAlgorithm().equals(JWSAlgorithm.HS256) || !token.verify(verifier))
            return Optional.empty();
        JWTClaimsSet claims = token.getJWTClaimsSet();
        String session = claims.getStringClaim("sid");
        var grant = new Grant(
                claims.getSubject(),
                List.of(claims.getStringClaim("scope").split(" ")),
                claims.getStringClaim("stamp"),
                session == null ? null : UUID.fromString(session));
        if (verified.size() >= REMEMBERED) verified.clear();
        Instant expiresAt = claims.getExpirationTime().toInstant();
        verified.put(token.getParsedString(), new Verified(grant, expiresAt));
        return clock.instant().isBefore(expiresAt) ? Optional.of(grant) : Optional.empty();
    }
}
