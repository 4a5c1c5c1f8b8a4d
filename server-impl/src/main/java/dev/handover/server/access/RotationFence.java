package dev.handover.server.access;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.platform.Refusal;
import org.springframework.http.HttpHeaders;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** For a write that a rotation undoes: a request admitted before the rotation must not commit after it. */
@Component
public final class RotationFence {
    private final AccessKeyStore keys;
    private final JdbcClient jdbc;

    RotationFence(AccessKeyStore keys, JdbcClient jdbc) {
        this.keys = keys;
        this.jdbc = jdbc;
    }

    /** Makes a rotation wait for this transaction, or refuses if one came first. Call it before locking a vehicle. */
    public void pass(Caller caller) {
        jdbc.sql("select from client where id = :client for share")
                .param("client", caller.clientId())
                .query(row -> {});
        if (keys.findUsable(caller.keyId())
                .filter(key -> Tokens.stampOf(key).equals(caller.secretStamp()))
                .isEmpty()) {
            throw new Refusal(ErrorCode.UNAUTHENTICATED, "The token's key was withdrawn during the request.")
                    .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"invalid_token\"");
        }
    }
}
