package dev.handover.server.journey;

import dev.handover.api.model.CreateTransferRequest;
import dev.handover.api.model.LedgerEntry;
import dev.handover.api.model.LedgerEntryType;
import dev.handover.api.model.SessionCompleted;
import dev.handover.api.model.SessionStarted;
import dev.handover.api.model.Transfer;
import dev.handover.api.model.TransferCompleted;
import dev.handover.server.access.ClientId;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.event.EventLog;
import dev.handover.server.ledger.Ledger;
import dev.handover.server.vehicle.Vin;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Writes a step that the rules have passed: its session, its ledger entry and its events. */
@Component
final class TransferRecorder {

    private final SessionStore sessions;
    private final Ledger ledger;
    private final EventLog events;

    TransferRecorder(SessionStore sessions, Ledger ledger, EventLog events) {
        this.sessions = sessions;
        this.ledger = ledger;
        this.events = events;
    }

    Transfer write(
            Session session, @Nullable UUID from, HeldCredential to, CreateTransferRequest request, OffsetDateTime at) {
        ClientId clientId = to.clientId();
        Vin vin = new Vin(request.getVin());
        sessions.save(clientId, vin, session);
        LedgerEntry entry = ledger.append(
                clientId,
                new LedgerEntry()
                        .vin(vin.value())
                        .transferType(LedgerEntryType.fromValue(
                                request.getTransferType().getValue()))
                        .transferId(UUID.randomUUID())
                        .authorizationId(to.authorizationId())
                        .sessionId(session.id())
                        .holderId(to.holderId())
                        .fromCustodian(from)
                        .toCustodian(to.id())
                        .location(request.getLocation())
                        .metadata(request.getMetadata())
                        .recordedBy(clientId.value()),
                at);
        if (from == null) {
            events.publish(
                    clientId,
                    vin,
                    new SessionStarted()
                            .vin(vin.value())
                            .sessionId(session.id())
                            .startedBy(to.id())
                            .location(entry.getLocation()));
        }
        events.publish(
                clientId,
                vin,
                new TransferCompleted()
                        .vin(vin.value())
                        .sessionId(session.id())
                        .transferId(entry.getTransferId())
                        .transferType(request.getTransferType())
                        .fromCustodian(from)
                        .toCustodian(to.id())
                        .location(entry.getLocation())
                        .eventHash(entry.getEventHash()));
        if (session.closed()) {
            events.publish(
                    clientId,
                    vin,
                    new SessionCompleted()
                            .vin(vin.value())
                            .sessionId(session.id())
                            .completedBy(to.id())
                            .location(entry.getLocation())
                            .totalTransfers(session.steps())
                            .duration(
                                    at.isBefore(session.startedAt())
                                            ? null
                                            : Duration.between(session.startedAt(), at)
                                                    .toSeconds()));
        }
        return new Transfer(
                entry.getTransferId(),
                session.id(),
                vin.value(),
                request.getTransferType(),
                entry.getSequence(),
                entry.getEventHash(),
                entry.getPreviousHash().get(),
                at);
    }
}
