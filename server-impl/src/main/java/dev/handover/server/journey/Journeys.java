package dev.handover.server.journey;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.Receipt;
import dev.handover.api.model.ReceiptVerdict;
import dev.handover.server.credential.Credentials;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.permit.Offer;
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
    private final ProgressStore progress;

    Journeys(SessionStore sessions, Credentials credentials, ProgressStore progress) {
        this.progress = progress;
        this.sessions = sessions;
        this.credentials = credentials;
    }

    /** A permit that took the vehicle over in a handoff has no session of its own, and is past voiding. Nor can a confirmed vehicle be anything but delivered. */
    public Progress progressOf(Permit permit) {
        Receipt receipt = progress.of(permit).shown().getReceipt();
        if (receipt != null && receipt.getVerdict() == ReceiptVerdict.CONFIRMED) return Progress.DELIVERED;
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

    /** Who has the vehicle, or had it last. Empty until it has left under this permit. */
    Optional<Holding> holdingOf(Permit permit) {
        List<UUID> own = credentials.issuedFor(permit.id()).stream()
                .map(HeldCredential::id)
                .toList();
        Optional<Session> session = sessions.of(permit.clientId(), permit.vin()).stream()
                .filter(past -> past.authorizationId().equals(permit.id()) || own.contains(past.custodian()))
                .findFirst();
        return session.map(Session::custodian)
                .or(() -> Optional.ofNullable(permit.roster().assignedTo())
                        .filter(driver -> permit.isReleased() || permit.spent())
                        .flatMap(permit.roster()::offerTo)
                        .map(Offer::credentialId))
                .flatMap(credentials::find)
                .map(custodian ->
                        new Holding(permit, custodian, session.map(Session::id).orElse(null)));
    }

    TransferRules rulesFor(Permit permit, UUID credentialId) {
        var issued = credentials.issuedForLater(permit.id());
        List<Session> past = sessions.of(permit.clientId(), permit.vin());
        return new TransferRules(
                permit,
                among(issued.get(), credentialId)
                        .or(() -> credentials.find(credentialId))
                        .orElseThrow(),
                past,
                past.stream()
                        .filter(session -> !session.closed())
                        .findFirst()
                        .map(open -> among(issued.get(), open.custodian())
                                .map(first -> Custodian.of(open, first, issued.get()))
                                .orElseGet(() -> custodianOf(open)))
                        .orElse(null));
    }

    private static Optional<HeldCredential> among(List<HeldCredential> credentials, UUID id) {
        return credentials.stream()
                .filter(credential -> credential.id().equals(id))
                .findFirst();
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
