package dev.handover.server.user;

import dev.handover.api.PasskeysApi;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.User;
import dev.handover.server.access.Caller;
import dev.handover.server.access.RotationFence;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class PasskeyController implements PasskeysApi {
    private final Users users;
    private final PasskeyStore passkeys;
    private final UserSessionStore sessions;
    private final RotationFence fence;
    private final Transactions transactions;

    PasskeyController(
            Users users,
            PasskeyStore passkeys,
            UserSessionStore sessions,
            RotationFence fence,
            Transactions transactions) {
        this.users = users;
        this.passkeys = passkeys;
        this.sessions = sessions;
        this.fence = fence;
        this.transactions = transactions;
    }

    @Override
    public ResponseEntity<User> createDeviceLink(String id, @Nullable String idempotencyKey) {
        return ResponseEntity.status(HttpStatus.CREATED).body(transactions.write(() -> {
            fence.passAlone(Caller.current());
            return users.linkDevice(Caller.current(), id);
        }));
    }

    @Override
    public ResponseEntity<Void> deletePasskey(String id) {
        transactions.run(() -> {
            fence.passAlone(Caller.current());
            passkeys.delete(inCallersCare(id)
                    .orElseThrow(() ->
                            new Refusal(ErrorCode.PASSKEY_NOT_FOUND, "No passkey in the caller's care has this id.")));
        });
        return ResponseEntity.noContent().build();
    }

    @Override
    public ResponseEntity<Void> endUserSession(String id) {
        transactions.run(() -> {
            fence.passAlone(Caller.current());
            sessions.end(sessions.find(id)
                    .filter(session ->
                            inCallersCare(session.getPasskeyId().toString()).isPresent())
                    .orElseThrow(() -> new Refusal(
                            ErrorCode.USER_SESSION_NOT_FOUND, "No session in the caller's care has this id."))
                    .getId());
        });
        return ResponseEntity.noContent().build();
    }

    private Optional<UUID> inCallersCare(String passkeyId) {
        return passkeys.find(passkeyId)
                .filter(kept -> users.inCareOf(Caller.current(), kept.userId()).isPresent())
                .map(kept -> kept.shown().getId());
    }
}
