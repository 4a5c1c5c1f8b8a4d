package dev.handover.server.receiver;

import dev.handover.api.model.DestinationChange;
import dev.handover.api.model.ErrorCode;
import dev.handover.server.access.Author;
import dev.handover.server.access.ClientId;
import dev.handover.server.permit.Permit;
import dev.handover.server.platform.Refusal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A receiver's link, without its secret.
 *
 * @param sentTo where the server sent it, if it did
 */
record IssuedLink(
        UUID id,
        ClientId clientId,
        String destination,
        Author maker,
        @Nullable String sentTo,
        List<Vehicle> vehicles) {
    /** The chain is kept for good, and anyone with a link can add to it. */
    static final int MOST_WORDS = 20;

    /** @param redirected the change of destination that ended the link for it */
    record Vehicle(UUID permitId, int words, @Nullable DestinationChange redirected) {
        boolean isOpen() {
            return redirected == null && words < MOST_WORDS;
        }
    }

    List<UUID> permitIds() {
        return vehicles.stream().map(Vehicle::permitId).toList();
    }

    void requireOpenFor(Permit permit) {
        Vehicle vehicle = vehicles.stream()
                .filter(each -> each.permitId().equals(permit.id()))
                .findFirst()
                .orElseThrow(IssuedLink::notFound);
        if (vehicle.isOpen()) return;
        throw new Refusal(
                ErrorCode.RECEIVER_LINK_ENDED,
                vehicle.redirected() == null
                        ? "The link was used " + MOST_WORDS + " times for "
                                + permit.vin().value() + ". Ask for a new one."
                        : permit.vin().value() + " has another destination now.");
    }

    static Refusal notFound() {
        return new Refusal(
                ErrorCode.RECEIVER_LINK_NOT_FOUND,
                "The link has expired or was withdrawn. Ask the company that sent it for a new one.");
    }
}
