package dev.handover.server.journey;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.CreateTransferRequest;
import dev.handover.api.model.TransferType;
import dev.handover.server.permit.Permit;
import dev.handover.server.site.Place;
import dev.handover.server.site.Position;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.function.Supplier;

/** A step as its client reported it, and when that was. */
record ReportedStep(CreateTransferRequest request, OffsetDateTime now) {
    TransferType type() {
        return request.getTransferType();
    }

    OffsetDateTime at() {
        return requireNonNullElse(request.getTimestamp(), now);
    }

    /** @param expected the permit's place for this step, which is looked for only if the step has a position */
    Doubts doubts(Permit permit, Supplier<Optional<Place>> expected, String placeName) {
        Doubts dated = request.getTimestamp() == null
                ? Doubts.NONE
                : Doubts.NONE.dated(at(), permit.fixed().createdAt(), now);
        return Position.parse(request.getLocation())
                .filter(Position::isOnEarth)
                .flatMap(position -> expected.get().map(place -> dated.at(position, place, placeName)))
                .orElse(dated);
    }
}
