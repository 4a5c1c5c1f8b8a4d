package dev.handover.server.journey;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.CreateTransferRequest;
import dev.handover.api.model.TransferType;
import dev.handover.server.permit.Permit;
import dev.handover.server.site.Place;
import dev.handover.server.site.Position;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A step as it was reported, and when that was.
 *
 * @param signed what the driver's phone signed, if that reported it
 * @param remarks doubts that arose on its way here
 */
record ReportedStep(
        CreateTransferRequest request,
        OffsetDateTime now,
        String company,
        String actor,
        @Nullable PhoneStep signed,
        List<String> remarks) {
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
        Doubts known = new Doubts(
                Stream.concat(dated.warnings().stream(), remarks.stream()).toList(), false, null);
        return Position.parse(request.getLocation())
                .filter(Position::isOnEarth)
                .flatMap(position -> expected.get().map(place -> known.at(position, place, placeName)))
                .orElse(known);
    }
}
