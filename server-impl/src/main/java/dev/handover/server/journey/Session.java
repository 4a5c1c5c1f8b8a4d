package dev.handover.server.journey;

import dev.handover.api.model.TransferType;
import java.time.OffsetDateTime;
import java.util.UUID;

/**
 * One journey, from pickup to delivery.
 *
 * @param authorizationId the permit that opened it
 * @param custodian the credential of the driver who has the vehicle
 * @param afterRelease whether it began under a release, which a client that keeps its own site may record later or never
 */
record Session(
        UUID id,
        UUID authorizationId,
        UUID custodian,
        int steps,
        OffsetDateTime startedAt,
        boolean afterRelease,
        State state) {
    enum State {
        OPEN,
        DELIVERED,
        /** It got no delivery, and the vehicle has since been picked up anew. */
        ABANDONED,
        /** Its release was voided. */
        VOIDED
    }

    static Session open(UUID authorizationId, UUID custodian, OffsetDateTime at, boolean afterRelease) {
        return new Session(UUID.randomUUID(), authorizationId, custodian, 1, at, afterRelease, State.OPEN);
    }

    Session after(TransferType step, UUID nextCustodian) {
        return new Session(
                id,
                authorizationId,
                nextCustodian,
                steps + 1,
                startedAt,
                afterRelease,
                step == TransferType.DELIVERY ? State.DELIVERED : State.OPEN);
    }

    Session endedAs(State end) {
        return new Session(id, authorizationId, custodian, steps, startedAt, afterRelease, end);
    }

    boolean closed() {
        return state != State.OPEN;
    }
}
