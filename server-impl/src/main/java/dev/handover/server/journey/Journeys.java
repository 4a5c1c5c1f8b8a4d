package dev.handover.server.journey;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.CreateTransferRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Transfer;
import dev.handover.api.model.TransferType;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.permit.Permit;
import dev.handover.server.platform.Refusal;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import org.springframework.stereotype.Component;

/** Keeps the steps of a journey in their order. The caller holds the vehicle's lock. */
@Component
final class Journeys {

    private final SessionStore sessions;
    private final CustodyRules rules;
    private final TransferRecorder recorder;
    private final Clock clock;

    Journeys(SessionStore sessions, CustodyRules rules, TransferRecorder recorder, Clock clock) {
        this.sessions = sessions;
        this.rules = rules;
        this.recorder = recorder;
        this.clock = clock;
    }

    Transfer advance(Permit permit, HeldCredential credential, CreateTransferRequest request) {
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
            return recorder.write(Session.open(permit.id(), credential.id(), at), null, credential, request, at);
        }
        rules.carryOn(open, permit, credential, step);
        HeldCredential next =
                request.getToCredentialId() == null ? credential : rules.takeOver(permit, request.getToCredentialId());
        // A step shown with a successor credential leaves the custodian as it was, so either keeps working.
        return recorder.write(
                open.after(step, step == TransferType.HANDOFF ? next.id() : open.custodian()),
                credential.id(),
                next,
                request,
                at);
    }
}
