package dev.handover.server.erasure;

import dev.handover.api.ErasuresApi;
import dev.handover.api.model.EraseClientDriverRequest;
import dev.handover.api.model.EraseDriverRequest;
import dev.handover.api.model.Erasure;
import dev.handover.api.model.ErrorCode;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.ClientStore;
import dev.handover.server.audit.Audit;
import dev.handover.server.credential.People;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ErasureController implements ErasuresApi {
    private final Erasures erasures;
    private final People people;
    private final ClientStore clients;
    private final Audit audit;
    private final Transactions transactions;

    ErasureController(Erasures erasures, People people, ClientStore clients, Audit audit, Transactions transactions) {
        this.erasures = erasures;
        this.people = people;
        this.clients = clients;
        this.audit = audit;
        this.transactions = transactions;
    }

    @Override
    public ResponseEntity<Erasure> eraseDriver(EraseDriverRequest request, @Nullable String idempotencyKey) {
        return ResponseEntity.ok(erase(Caller.current().clientId(), request.getPersonIdentityKey(), false));
    }

    @Override
    public ResponseEntity<Erasure> eraseClientDriver(
            String clientId, EraseClientDriverRequest request, @Nullable String idempotencyKey) {
        ClientId owner = clients.find(clientId)
                .map(ClientId::of)
                .orElseThrow(() -> new Refusal(ErrorCode.CLIENT_NOT_FOUND, "No client has this id."));
        boolean force = Boolean.TRUE.equals(request.getForce());
        return ResponseEntity.ok(transactions.write(() -> {
            Erasure done = erase(owner, request.getPersonIdentityKey(), force);
            audit.addForManagers(
                    owner,
                    Caller.current().author().seenBy(owner),
                    "eraseClientDriver",
                    Map.of("driverKey", done.getDriverKey(), "force", String.valueOf(force)));
            return done;
        }));
    }

    /** A mistyped key must not pass for an erasure. */
    private Erasure erase(ClientId owner, String sentKey, boolean force) {
        String driver = people.mappedKey(owner, sentKey);
        if (!people.knows(owner, driver))
            throw new Refusal(ErrorCode.DRIVER_NOT_FOUND, "The client has never named a person with this key.");
        return transactions.write(() -> erasures.erase(Caller.current().author(), owner, driver, force));
    }
}
