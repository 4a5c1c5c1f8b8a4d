package dev.handover.server.access;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.platform.Refusal;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** For a write that a rotation undoes: a request admitted before the rotation must not commit after it. */
@Component
public final class RotationFence {
    private final ClientStore clients;
    private final AccessKeyStore keys;

    RotationFence(ClientStore clients, AccessKeyStore keys) {
        this.clients = clients;
        this.keys = keys;
    }

    /** Makes a rotation wait for this transaction, or refuses if one came first. Call it before locking a vehicle. */
    public void pass(Caller caller) {
        clients.lockShared(caller.clientId().value());
        if (keys.findUsable(caller.keyId())
                .filter(key -> Tokens.stampOf(key).equals(caller.secretStamp()))
                .isEmpty()) {
            throw new Refusal(ErrorCode.UNAUTHENTICATED, "The token's key was withdrawn during the request.")
                    .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"invalid_token\"");
        }
    }
}
