package dev.handover.server.journey;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.CreateTransferRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.LedgerEntry;
import dev.handover.api.model.LedgerEntryType;
import dev.handover.api.model.SessionCompleted;
import dev.handover.api.model.SessionStarted;
import dev.handover.api.model.Transfer;
import dev.handover.api.model.TransferCompleted;
import dev.handover.api.model.TransferType;
import dev.handover.server.credential.Credentials;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.event.EventLog;
import dev.handover.server.ledger.Ledger;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.site.Sites;
import dev.handover.server.yard.ReleasabilityCheck;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Records the steps of a journey, in their order. */
@Component
final class Transfers {
    private final Credentials credentials;
    private final Permits permits;
    private final Sites sites;
    private final ReleasabilityCheck check;
    private final CustodyRules rules;
    private final SessionStore sessions;
    private final Ledger ledger;
    private final EventLog events;
    private final Transactions transactions;
    private final Clock clock;

    Transfers(
            Credentials credentials,
            Permits permits,
            Sites sites,
            ReleasabilityCheck check,
            CustodyRules rules,
            SessionStore sessions,
            Ledger ledger,
            EventLog events,
            Transactions transactions,
            Clock clock) {
        this.credentials = credentials;
        this.permits = permits;
        this.sites = sites;
        this.check = check;
        this.rules = rules;
        this.sessions = sessions;
        this.ledger = ledger;
        this.events = events;
        this.transactions = transactions;
        this.clock = clock;
    }

    Transfer record(String clientId, CreateTransferRequest request) {
        TransferType step = request.getTransferType();
        if ((step == TransferType.HANDOFF) == (request.getToCredentialId() == null)) {
            throw Refusal.invalid(
                    "toCredentialId",
                    step == TransferType.HANDOFF ? "is required in a HANDOFF" : "belongs only in a HANDOFF");
        }
        HeldCredential named = credentials.getOwn(clientId, request.getCredentialId());
        if (named.authorizationId() == null || !request.getVin().equals(named.vin())) {
            throw new Refusal(ErrorCode.VIN_MISMATCH, "The credential is not a custody credential for this vehicle.");
        }
        Permit found = permits.get(named.authorizationId());
        if (step == TransferType.PICKUP) check.refresh(found.vin(), sites.current(found.site()), clientId);
        return transactions.write(
                () -> advance(permits.lock(found), credentials.find(named.id()).orElseThrow(), request));
    }

    private Transfer advance(Permit permit, HeldCredential credential, CreateTransferRequest request) {
        TransferType step = request.getTransferType();
        OffsetDateTime at = requireNonNullElse(request.getTimestamp(), OffsetDateTime.now(clock));
        List<Session> past = sessions.of(permit.clientId(), permit.vin());
        Session open =
                past.stream().filter(session -> !session.closed()).findFirst().orElse(null);
        if (step == TransferType.PICKUP
                && open != null
                && !open.authorizationId().equals(permit.id())
                && rules.isStranded(open)) {
            sessions.save(permit.clientId(), permit.vin(), open.abandoned());
            open = null;
        }
        boolean ended = past.stream()
                .anyMatch(session -> session.closed()
                        && (session.authorizationId().equals(permit.id())
                                || (step != TransferType.PICKUP
                                        && session.custodian().equals(credential.id()))));
        if (ended && (open == null || step == TransferType.PICKUP)) {
            throw new Refusal(ErrorCode.SESSION_ALREADY_CLOSED, "This authorization's one custody session has ended.");
        }
        if ((step == TransferType.PICKUP) != (open == null)) {
            throw new Refusal(
                    ErrorCode.INVALID_TRANSFER_SEQUENCE,
                    open == null ? "A journey starts with PICKUP." : "The vehicle has already been picked up.");
        }
        if (open == null) {
            rules.pickUp(permit, credential);
            return write(Session.open(permit.id(), credential.id(), at), null, credential, request, at);
        }
        rules.carryOn(open, permit, credential, step);
        HeldCredential next =
                request.getToCredentialId() == null ? credential : rules.takeOver(permit, request.getToCredentialId());
        // A step shown with a successor credential leaves the custodian as it was, so either keeps working.
        return write(
                open.after(step, step == TransferType.HANDOFF ? next.id() : open.custodian()),
                credential.id(),
                next,
                request,
                at);
    }

    private Transfer write(
            Session session, @Nullable UUID from, HeldCredential to, CreateTransferRequest request, OffsetDateTime at) {
        String clientId = to.clientId();
        String vin = request.getVin();
        sessions.save(clientId, vin, session);
        LedgerEntry entry = ledger.append(
                clientId,
                new LedgerEntry()
                        .vin(vin)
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
                        .recordedBy(clientId),
                at);
        if (from == null) {
            events.publish(
                    clientId,
                    vin,
                    new SessionStarted()
                            .vin(vin)
                            .sessionId(session.id())
                            .startedBy(to.id())
                            .location(entry.getLocation()));
        }
        events.publish(
                clientId,
                vin,
                new TransferCompleted()
                        .vin(vin)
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
                            .vin(vin)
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
                vin,
                request.getTransferType(),
                entry.getSequence(),
                entry.getEventHash(),
                entry.getPreviousHash().get(),
                at);
    }
}
