package dev.handover.server.yard.stock;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.StockState;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.spec.TextFormat;
import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which of a facility's vehicles to list.
 *
 * @param search what a clerk typed
 */
record StockQuery(
        String facilityId,
        ClientId operator,
        @Nullable StockState state,
        @Nullable String search,
        OffsetDateTime releasedSince,
        OffsetDateTime now) {
    private static final Pattern TAIL = Pattern.compile("[A-Z0-9]{6,17}");

    /** The end of a VIN, if the search could be one. No VIN has an O or an I, so those were meant as digits. */
    Optional<String> vinTail() {
        String typed = requireNonNullElse(search, "");
        try {
            return Optional.of(Vin.parse(typed).value());
        } catch (TextFormat.Invalid notWhole) {
            return Optional.of(
                            typed.replaceAll("[\\s\\p{Z}\\p{Pd}\\p{Cf}….*]", "").toUpperCase(Locale.ROOT))
                    .filter(tail -> TAIL.matcher(tail).matches())
                    .map(tail -> tail.replace('O', '0').replace('I', '1'));
        }
    }

    List<String> words() {
        return Stream.of(requireNonNullElse(search, "").split("[\\s\\p{Z},]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
