package dev.handover.server.journey;

import dev.handover.api.TransfersApi;
import dev.handover.api.model.ChainVerification;
import dev.handover.api.model.CreateTransferRequest;
import dev.handover.api.model.CustodyHistory;
import dev.handover.api.model.CustodyState;
import dev.handover.api.model.CustodyStatus;
import dev.handover.api.model.LedgerEntry;
import dev.handover.api.model.LedgerEntryType;
import dev.handover.api.model.LedgerKeySet;
import dev.handover.api.model.Transfer;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.ledger.Ledger;
import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class TransferController implements TransfersApi {
    /** What moves a vehicle after its release. Its owner's and its receiver's words do not. */
    private static final Set<LedgerEntryType> STEPS = Set.of(
            LedgerEntryType.PICKUP,
            LedgerEntryType.CHECKPOINT,
            LedgerEntryType.HANDOFF,
            LedgerEntryType.DELIVERY,
            LedgerEntryType.VOID,
            LedgerEntryType.ABANDONMENT);

    private final Transfers transfers;
    private final Ledger ledger;
    private final SessionStore sessions;

    TransferController(Transfers transfers, Ledger ledger, SessionStore sessions) {
        this.transfers = transfers;
        this.ledger = ledger;
        this.sessions = sessions;
    }

    @Override
    public ResponseEntity<Transfer> createTransfer(CreateTransferRequest request, @Nullable String idempotencyKey) {
        return ResponseEntity.status(HttpStatus.CREATED).body(transfers.record(Caller.current(), request));
    }

    @Override
    public ResponseEntity<CustodyStatus> getCustodyStatus(String vin) {
        LedgerEntry entry = telling(Caller.current().clientId(), Vin.parse(vin));
        return ResponseEntity.ok(new CustodyStatus()
                .vin(entry.getVin())
                .status(
                        switch (entry.getTransferType()) {
                            case RELEASE -> CustodyState.RELEASED;
                            case VOID -> CustodyState.VOIDED;
                            case PICKUP, CHECKPOINT, HANDOFF, ABANDONMENT -> CustodyState.IN_TRANSIT;
                            case DELIVERY -> CustodyState.DELIVERED;
                            case REDIRECTION, CONFIRMATION, DISPUTE ->
                                throw new IllegalStateException("Such an entry moves no vehicle");
                        })
                .authorizationId(entry.getAuthorizationId())
                .sessionId(entry.getSessionId())
                .currentCustodian(entry.getToCustodian())
                .holderId(entry.getHolderId())
                .location(entry.getLocation())
                .lastTransferType(entry.getTransferType())
                .updatedAt(OffsetDateTime.parse(entry.getTimestamp())));
    }

    @Override
    public ResponseEntity<CustodyHistory> getCustodyHistory(
            String writtenVin, @Nullable Integer limit, @Nullable String nextToken, @Nullable Boolean includeNames) {
        ClientId clientId = Caller.current().clientId();
        Vin vin = Vin.parse(writtenVin);
        CustodyHistory history = ledger.history(clientId, vin, limit, nextToken);
        return ResponseEntity.ok(
                Boolean.TRUE.equals(includeNames)
                        ? history.names(ledger.namesIn(clientId, vin, history.getItems()))
                        : history);
    }

    @Override
    public ResponseEntity<ChainVerification> verifyChain(String vin) {
        return ResponseEntity.ok(ledger.verify(Caller.current().clientId(), Vin.parse(vin)));
    }

    @Override
    public ResponseEntity<LedgerKeySet> getLedgerKeys() {
        return ResponseEntity.ok(ledger.publicKeys());
    }

    /** The latest step, unless a release since then awaits its pickup. A release may also follow its own pickup. */
    private LedgerEntry telling(ClientId clientId, Vin vin) {
        Optional<LedgerEntry> step = ledger.latest(clientId, vin, STEPS);
        List<Session> past = sessions.of(clientId, vin);
        return ledger.latest(clientId, vin, EnumSet.of(LedgerEntryType.RELEASE))
                .filter(release -> step.isEmpty() || step.get().getSequence() < release.getSequence())
                .filter(release -> past.stream()
                        .allMatch(session ->
                                session.closed() && !session.authorizationId().equals(release.getAuthorizationId())))
                .or(() -> step)
                .orElseThrow(Ledger::notFound);
    }
}
