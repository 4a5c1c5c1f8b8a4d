package dev.handover.server.journey;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.CreateTransferRequest;
import dev.handover.api.model.LedgerEntry;
import dev.handover.api.model.LedgerEntryType;
import dev.handover.api.model.SessionAbandoned;
import dev.handover.api.model.SessionCompleted;
import dev.handover.api.model.SessionStarted;
import dev.handover.api.model.Transfer;
import dev.handover.api.model.TransferCompleted;
import dev.handover.api.model.TransferType;
import dev.handover.server.access.ClientId;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.event.EventLog;
import dev.handover.server.ledger.Ledger;
import dev.handover.server.permit.Offer;
import dev.handover.server.permit.Permit;
import dev.handover.server.platform.Ids;
import dev.handover.server.vehicle.Vin;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Map;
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

    /** @param permit the one under which the vehicle is held after the step */
    Transfer write(
            Session session, @Nullable UUID from, Permit permit, HeldCredential to, ReportedStep step, Doubts doubts) {
        CreateTransferRequest request = step.request();
        OffsetDateTime at = step.at();
        ClientId clientId = to.clientId();
        Vin vin = new Vin(request.getVin());
        sessions.save(clientId, vin, session);
        if (step.type() == TransferType.DELIVERY) sessions.noteDelivery(session.id(), at, doubts);
        PhoneStep signed = step.signed();
        if (!doubts.warnings().isEmpty())
            sessions.addWarnings(
                    session.id(),
                    doubts.warnings().stream()
                            .map(warning -> step.type() + ": " + warning)
                            .toList());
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
                        .warnings(doubts.warningsIfAny())
                        .positionChecked(hasAPlace(step) ? doubts.positionChecked() : null)
                        .deviceKey(signed == null ? null : signed.deviceKey())
                        .deviceTime(
                                signed == null
                                        ? null
                                        : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(signed.signedAt()))
                        .recordedBy(clientId.value()),
                at,
                names(
                        step,
                        permit.roster().offerTo(to.holderId()).map(Offer::name).orElse(null)));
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
                permit.id(),
                new TransferCompleted()
                        .vin(vin.value())
                        .sessionId(session.id())
                        .transferId(entry.getTransferId())
                        .transferType(request.getTransferType())
                        .fromCustodian(from)
                        .toCustodian(to.id())
                        .location(entry.getLocation())
                        .eventHash(entry.getEventHash())
                        .warnings(doubts.warningsIfAny()));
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
                        at)
                .warnings(doubts.warnings())
                .positionChecked(entry.getPositionChecked());
    }

    /**
     * A stranded session gets no entry: the revocation of its credential has already ended it.
     *
     * @param opener the permit that opened the session
     */
    void abandon(Custodian older, Permit opener, ReportedStep pickup) {
        HeldCredential credential = older.line().get(0);
        Session session = older.session();
        Vin vin = requireNonNull(credential.vin());
        sessions.save(credential.clientId(), vin, session.endedAs(Session.State.ABANDONED));
        if (!older.isStranded()) {
            ledger.append(
                    credential.clientId(),
                    new LedgerEntry()
                            .vin(vin.value())
                            .transferType(LedgerEntryType.ABANDONMENT)
                            .transferId(UUID.randomUUID())
                            .authorizationId(older.permitId())
                            .sessionId(session.id())
                            .holderId(credential.holderId())
                            .fromCustodian(credential.id())
                            .toCustodian(credential.id())
                            .location(pickup.request().getLocation())
                            .recordedBy(credential.clientId().value()),
                    pickup.now(),
                    names(pickup, null));
        }
        events.publish(
                credential.clientId(),
                vin,
                new SessionAbandoned()
                        .vin(vin.value())
                        .sessionId(session.id())
                        .authorizationId(opener.id())
                        .friendlyId(Ids.friendly(opener.id()))
                        .key(
                                credential.clientId().equals(opener.clientId())
                                        ? opener.terms().key()
                                        : null));
    }

    private static boolean hasAPlace(ReportedStep step) {
        return step.type() == TransferType.PICKUP || step.type() == TransferType.DELIVERY;
    }

    private static Map<String, @Nullable String> names(ReportedStep step, @Nullable String driver) {
        var names = new HashMap<String, @Nullable String>();
        names.put("carrier", step.company());
        names.put("driver", driver);
        names.put("actor", step.actor());
        return names;
    }
}
