package dev.handover.server.gate;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.AuditEntry;
import dev.handover.api.model.AuthorizationStatus;
import dev.handover.api.model.DenialReason;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Scope;
import dev.handover.api.model.VerificationDenied;
import dev.handover.api.model.VerificationStatus;
import dev.handover.server.access.Pseudonyms;
import dev.handover.server.audit.Audit;
import dev.handover.server.audit.AuditDetails;
import dev.handover.server.credential.mdoc.CopyVoided;
import dev.handover.server.event.EventLog;
import dev.handover.server.permit.Offer;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.query.Rows;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Records an approval or a denial with all that follows from it, in the open transaction. */
@Component
final class Verdicts {
    private final Audit audit;
    private final VerificationStore store;
    private final ApprovalStore approvals;
    private final Permits permits;
    private final Pseudonyms pseudonyms;
    private final EventLog events;
    private final Clock clock;
    private final Map<DenialReason, Counter> denials = new EnumMap<>(DenialReason.class);

    Verdicts(
            Audit audit,
            VerificationStore store,
            ApprovalStore approvals,
            Permits permits,
            Pseudonyms pseudonyms,
            EventLog events,
            Clock clock,
            MeterRegistry meters) {
        this.audit = audit;
        this.store = store;
        this.approvals = approvals;
        this.permits = permits;
        this.pseudonyms = pseudonyms;
        this.events = events;
        this.clock = clock;
        // Each starts at zero, or an alert on its rate would miss the first forgery.
        for (DenialReason reason : DenialReason.values()) {
            denials.put(reason, meters.counter("handover.verifications.denied", "reason", reason.getValue()));
        }
    }

    VerificationStatus approve(Question question, LiveState live, boolean offline) {
        Permit permit = live.permit();
        Offer offer = live.offer();
        String knownAs = pseudonyms.seenBy(question.clientId(), permit.clientId(), offer.holderId());
        store.approve(question, live.copy(), permit, knownAs, offer.name());
        approvals.record(question.id(), permit.id(), question.clientId(), offer.holderId(), offline);
        audit(question, null, permit);
        return VerificationStatus.APPROVED;
    }

    /** @param permit the driver's, if it is for this vehicle at this gate. Only then is its owner told. */
    VerificationStatus deny(Question question, Denial denial, @Nullable Permit permit) {
        audit(question, denial, null);
        return recordDenial(question, denial, permit);
    }

    /** For a vehicle of a load that the phone made no claim to. The guard sees why, and no one is alarmed. */
    VerificationStatus passOver(Question question, Denial denial) {
        store.deny(question, denial, OffsetDateTime.now(clock));
        return VerificationStatus.DENIED;
    }

    /** The guard says that the vehicle did not leave. The pipeline audits that call. */
    void withdraw(VerificationStore.Approved approved) {
        Permit permit = permits.get(approved.authorizationId());
        if (permit.status() == AuthorizationStatus.RELEASED)
            throw new Refusal(
                    ErrorCode.VEHICLE_ALREADY_RELEASED,
                    "The vehicle was released. If it did not leave, void the release.");
        approvals.withdrawAllLike(approved.question().id());
        recordDenial(approved.question(), Denial.of(DenialReason.WITHDRAWN_BY_GATE), permit);
    }

    /** The phone answers on an open route, so the entry names the key that asked. Like the answer, only an approval names the permit. */
    private void audit(Question question, @Nullable Denial denial, @Nullable Permit approved) {
        var entry = new AuditEntry()
                .actor(question.author().seenBy(question.clientId()))
                .operation("presentCredential")
                .vin(question.vin().value())
                .putDetailsItem("verificationId", question.id().toString())
                .putDetailsItem("origin", question.origin());
        if (approved != null)
            entry.putDetailsItem("authorizationId", approved.id().toString());
        if (denial != null) entry.reasons(List.of(Rows.names(denial.reasons())));
        if (denial != null && !denial.blockers().isEmpty())
            entry.putDetailsItem("blockers", AuditDetails.joined(denial.blockers()));
        audit.add(question.clientId(), Scope.GATE, entry);
    }

    private VerificationStatus recordDenial(Question question, Denial denial, @Nullable Permit permit) {
        var now = OffsetDateTime.now(clock);
        store.deny(question, denial, now);
        var event = new VerificationDenied()
                .verificationId(question.id())
                .vin(question.vin().value())
                .reasons(denial.reasons())
                .deniedAt(now);
        events.publish(question.clientId(), question.vin(), permit == null ? null : permit.id(), event);
        if (permit != null && !permit.clientId().equals(question.clientId()))
            events.publish(permit.clientId(), question.vin(), event);
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                denial.reasons()
                        .forEach(reason -> requireNonNull(denials.get(reason)).increment());
            }
        });
        return VerificationStatus.DENIED;
    }

    /** Whoever voids a device fears that it is in the wrong hands, which may be at the gate this minute. */
    @EventListener
    void withdrawApprovals(CopyVoided voided) {
        for (var approved : store.approvedBy(voided.copyId())) {
            Permit permit = permits.get(approved.authorizationId());
            if (!permit.isActive()) continue;
            approvals.withdraw(approved.question().id());
            deny(approved.question(), Denial.of(Denial.reasonFor(voided.reason())), permit);
        }
    }
}
