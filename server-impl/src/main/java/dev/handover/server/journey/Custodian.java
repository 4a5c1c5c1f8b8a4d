package dev.handover.server.journey;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.platform.Refusal;
import java.util.List;
import java.util.UUID;

/**
 * The driver who has the vehicle in an open session.
 *
 * @param line the credential with which the driver took it, and then its successors
 */
record Custodian(Session session, List<HeldCredential> line) {
    static Custodian of(Session session, HeldCredential first, List<HeldCredential> ofItsPermit) {
        return new Custodian(
                session,
                ofItsPermit.stream()
                        .filter(issued -> issued.holderId().equals(first.holderId()) && issued.seq() >= first.seq())
                        .toList());
    }

    UUID permitId() {
        return requireNonNull(line.get(0).authorizationId());
    }

    /** Whether no one can carry the session on. It must not then bar the vehicle from ever travelling again. */
    boolean isStranded() {
        return line.stream().anyMatch(HeldCredential::revokedDirectly);
    }

    /** Any credential of the line will do, even after its permit has ended. */
    void requireCarries(HeldCredential credential) {
        if (line.stream().noneMatch(issued -> issued.id().equals(credential.id())))
            throw new Refusal(ErrorCode.NOT_CURRENT_CUSTODIAN, "Another credential has custody of the vehicle.");
        if (isStranded()) throw new Refusal(ErrorCode.CREDENTIAL_NOT_ACTIVE, "The custodian's credential was revoked.");
    }
}
