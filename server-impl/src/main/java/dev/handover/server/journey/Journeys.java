package dev.handover.server.journey;

import static java.util.Objects.requireNonNull;

import dev.handover.server.credential.Credentials;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.permit.Permit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** A client's sessions with a vehicle. The caller holds the vehicle's lock. */
@Component
public final class Journeys {

    private final SessionStore sessions;
    private final Credentials credentials;

    Journeys(SessionStore sessions, Credentials credentials) {
        this.sessions = sessions;
        this.credentials = credentials;
    }

    /** A permit that took the vehicle over in a handoff has no session of its own, and is past voiding. */
    public Progress progressOf(Permit permit) {
        return sessionOf(permit)
                .map(session -> session.state() == Session.State.DELIVERED ? Progress.DELIVERED : Progress.PICKED_UP)
                .orElse(permit.spent() ? Progress.DELIVERED : Progress.NOT_PICKED_UP);
    }

    /** Ends the session that a permit opened, as its release was voided. */
    public void endVoided(Permit permit) {
        sessionOf(permit)
                .filter(session -> !session.closed())
                .ifPresent(open -> sessions.save(permit.clientId(), permit.vin(), open.endedAs(Session.State.VOIDED)));
    }

    TransferRules rulesFor(Permit permit, UUID credentialId) {
        List<Session> past = sessions.of(permit.clientId(), permit.vin());
        return new TransferRules(
                permit,
                credentials.find(credentialId).orElseThrow(),
                past,
                past.stream()
                        .filter(session -> !session.closed())
                        .findFirst()
                        .map(this::custodianOf)
                        .orElse(null));
    }

    private Custodian custodianOf(Session open) {
        HeldCredential first = credentials.find(open.custodian()).orElseThrow();
        return Custodian.of(open, first, credentials.issuedFor(requireNonNull(first.authorizationId())));
    }

    private Optional<Session> sessionOf(Permit permit) {
        return sessions.of(permit.clientId(), permit.vin()).stream()
                .filter(session -> session.authorizationId().equals(permit.id()))
                .findFirst();
    }
}
