package dev.handover.server.access;

import dev.handover.api.model.AccessKey;
import dev.handover.api.model.SignedIn;
import dev.handover.api.model.UserSession;
import dev.handover.server.platform.query.Rows;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tokens and keys for those who have proved themselves by something other than a secret. */
@Component
public final class KeyIssuer {
    private final AccessKeyStore keys;
    private final Tokens tokens;
    private final Clock clock;

    KeyIssuer(AccessKeyStore keys, Tokens tokens, Clock clock) {
        this.keys = keys;
        this.tokens = tokens;
        this.clock = clock;
    }

    /** It claims all of the client's scopes, so that the person's role at each call decides. */
    public SignedIn forSession(UUID userId, UserSession session) {
        AccessKeyStore.Key key = keys.findUsable(userId.toString()).orElseThrow();
        return token(key, session.getId(), session.getExpiresAt());
    }

    public SignedIn forAdmin() {
        return token(
                keys.findUsable(ClientStore.ADMIN).orElseThrow(),
                null,
                OffsetDateTime.now(clock).plus(Tokens.LIFE));
    }

    public AccessKey forTablet(UUID id, ClientId clientId, String name, String facilityId) {
        return keys.createForTablet(id, clientId, name, facilityId);
    }

    public void withdraw(ClientId clientId, UUID keyId) {
        keys.delete(clientId.value(), keyId.toString());
    }

    /** Whether the server has no client, person or key but {@code admin}. */
    public boolean hasIssuedNone() {
        return keys.hasOnlyAdmin();
    }

    private SignedIn token(AccessKeyStore.Key key, @Nullable UUID sessionId, OffsetDateTime expiresAt) {
        String scope = String.join(" ", Rows.names(key.client().getScopes()));
        return new SignedIn()
                .accessToken(tokens.issue(key, scope, sessionId, expiresAt.toInstant()))
                .expiresAt(expiresAt);
    }
}
