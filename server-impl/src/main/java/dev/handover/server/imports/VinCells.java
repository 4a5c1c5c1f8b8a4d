package dev.handover.server.imports;

import static java.util.Objects.requireNonNull;

import dev.handover.server.platform.spec.TextFormat;
import dev.handover.server.vehicle.Vin;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads a VIN from a cell, and knows what a spreadsheet does to one. */
final class VinCells {
    /** With an exponent, or with zeros where Excel has dropped all digits after the fifteenth. */
    private static final Pattern MANGLED = Pattern.compile("(?i)\\d([.,]\\d+E[-+]?|E\\+)\\d+|\\d{15}00([.,]0+)?");

    private static final Pattern AMONG_WORDS = Pattern.compile("(?i)(?<![A-Z0-9])[A-HJ-NPR-Z0-9]{17}(?![A-Z0-9])");

    private VinCells() {}

    /** Whatever else the cells say. */
    static List<String> mentionedIn(List<String> cells) {
        return cells.stream()
                .flatMap(cell -> AMONG_WORDS.matcher(cell).results())
                .map(found -> found.group().toUpperCase(Locale.ROOT))
                .toList();
    }

    static Vin read(String cell) {
        if (cell.isEmpty()) throw new BadRow("The row has no VIN.");
        if (MANGLED.matcher(cell).matches())
            throw BadRow.about(
                    "VIN",
                    cell,
                    "was turned into a number by Excel, and has lost digits. Format the column as text, and enter it again");
        try {
            return Vin.parse(cell.startsWith("'") ? cell.substring(1) : cell);
        } catch (TextFormat.Invalid invalid) {
            throw BadRow.about("VIN", cell, requireNonNull(invalid.getMessage()));
        }
    }
}
