package dev.handover.server.journey;

import dev.handover.api.model.TransferType;
import java.time.OffsetDateTime;
import java.util.UUID;

/**
 * One journey, from pickup to delivery.
 *
 * @param authorizationId the permit that opened it
 * @param custodian the credential of the driver who has the vehicle
 */
record Session(UUID id, UUID authorizationId, UUID custodian, int steps, OffsetDateTime startedAt, State state) {
    enum State {
        OPEN,
        DELIVERED,
        /** Its custodian's credential was revoked, and the vehicle has since been picked up anew. */
        ABANDONED
    }

    static Session open(UUID authorizationId, UUID custodian, OffsetDateTime at) {
        return new Session(UUID.randomUUID(), authorizationId, custodian, 1, at, State.OPEN);
    }

    Session after(TransferType step, UUID nextCustodian) {
        return new Session(
                id,
                authorizationId,
                nextCustodian,
                steps + 1,
                startedAt,
                step == TransferType.DELIVERY ? State.DELIVERED : State.OPEN);
    }

    Session abandoned() {
        return new Session(id, authorizationId, custodian, steps, startedAt, State.ABANDONED);
    }

    boolean closed() {
        return state != State.OPEN;
    }
}
