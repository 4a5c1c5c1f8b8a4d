package dev.handover.server.access;

import dev.handover.api.model.Client;
import dev.handover.api.model.ErrorCode;
import dev.handover.server.platform.Refusal;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/**
 * For a write that a rotation, or a person's removal, undoes: a request that was admitted before that must not commit
 * after it. Pass it before locking a vehicle.
 */
@Component
public final class RotationFence {
    private final ClientStore clients;
    private final AccessKeyStore keys;
    private final LiveSessions sessions;

    RotationFence(ClientStore clients, AccessKeyStore keys, LiveSessions sessions) {
        this.clients = clients;
        this.keys = keys;
        this.sessions = sessions;
    }

    /** Makes a withdrawal wait for this transaction, or refuses if one came first. */
    public void pass(Caller caller) {
        clients.lockShared(caller.clientId().value());
        requireUnchanged(caller);
    }

    /** For a withdrawal itself, which waits for every other transaction at the fence. */
    public void passAlone(Caller caller) {
        clients.lock(caller.clientId().value());
        requireUnchanged(caller);
    }

    /** For an open route. Returns the client as it stands until the commit, unless it is disabled. */
    public Optional<Client> hold(ClientId clientId) {
        return clients.lock(clientId.value()).filter(client -> !client.getDisabled());
    }

    private void requireUnchanged(Caller caller) {
        Caller.Person person = caller.person();
        boolean unchanged = keys.findUsable(caller.keyId())
                .filter(key -> Tokens.stampOf(key).equals(caller.secretStamp()))
                .filter(key -> person == null || (key.role() == person.role() && sessions.isLive(person.sessionId())))
                .isPresent();
        if (unchanged) return;
        throw new Refusal(ErrorCode.UNAUTHENTICATED, "The token's key was withdrawn during the request.")
                .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"invalid_token\"");
    }
}
