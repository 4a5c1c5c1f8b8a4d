package dev.handover.server.journey;

import dev.handover.server.site.Place;
import dev.handover.server.site.Position;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is odd about the time or the place of a step, though it is recorded all the same.
 *
 * @param positionChecked whether both the step's position and the permit's place for it were known
 * @param farKm how far apart those two are, if that is too far
 */
public record Doubts(
        List<String> warnings,
        boolean positionChecked,
        @Nullable Double farKm) {
    public static final Doubts NONE = new Doubts(List.of(), false, null);

    private static final double FAR_METERS = 2000;
    /** Phones and dispatch systems are seldom set to the second. */
    static final Duration CLOCK_SKEW = Duration.ofMinutes(1);

    /** Compares the position with the place, which is named "origin" or "destination". */
    public Doubts at(Position position, Place place, String placeName) {
        OptionalDouble meters = place.metersTo(position);
        if (meters.isEmpty()) return this;
        if (meters.getAsDouble() <= FAR_METERS) return new Doubts(warnings, true, null);
        double km = Math.round(meters.getAsDouble() / 100) / 10.0;
        return new Doubts(warnings, true, km)
                .and(String.format(Locale.ROOT, "It happened %.1f km from the authorization's %s.", km, placeName));
    }

    Doubts dated(OffsetDateTime timestamp, OffsetDateTime permitCreatedAt, OffsetDateTime now) {
        if (timestamp.isAfter(now.plus(CLOCK_SKEW))) return and("It is dated in the future.");
        return timestamp.isBefore(permitCreatedAt.minus(CLOCK_SKEW))
                ? and("It is dated before its authorization was created.")
                : this;
    }

    Doubts and(String warning) {
        return new Doubts(Stream.concat(warnings.stream(), Stream.of(warning)).toList(), positionChecked, farKm);
    }

    /** For an entry or an event, which has the member only if there is something in it. */
    public @Nullable List<String> warningsIfAny() {
        return warnings.isEmpty() ? null : warnings;
    }
}
