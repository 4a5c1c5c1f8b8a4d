package dev.handover.server.vehicle;

import dev.handover.server.platform.query.SqlText;
import dev.handover.server.platform.spec.TextFormat;
import java.util.List;
import java.util.regex.Pattern;

/** A vehicle identification number, in its clean form. A request's body already has that form. */
public record Vin(String value) implements SqlText {
    private static final int LENGTH = 17;
    private static final int CHECK_POSITION = 8;
    private static final int[] WEIGHTS = {8, 7, 6, 5, 4, 3, 2, 10, 0, 9, 8, 7, 6, 5, 4, 3, 2};
    /** A character's value is its place here, modulo 10. */
    private static final String VALUES = "0123456789.ABCDEFGH..JKLMN.P.R..STUVWXYZ";

    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}\\p{Pd}\\u200B\\uFEFF]");

    /** Reads a VIN as people and scanners write it. */
    public static Vin parse(String written) {
        int[] characters = SEPARATORS
                .matcher(written)
                .replaceAll("")
                .codePoints()
                // Only ASCII: Unicode's own rules would turn a long s into S.
                .map(c -> c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c)
                .toArray();
        // Barcodes on imported vehicles start with an I.
        int start = characters.length == LENGTH + 1 && characters[0] == 'I' ? 1 : 0;
        for (int i = start; i < characters.length; i++) {
            int c = characters[i];
            if (c == '.' || VALUES.indexOf(c) < 0) {
                throw new TextFormat.Invalid(
                        "has '%s' (U+%04X) at position %d, but a VIN has only digits and the Latin letters other than I, O and Q"
                                .formatted(Character.toString(c), c, i - start + 1));
            }
        }
        if (characters.length - start != LENGTH)
            throw new TextFormat.Invalid("must have 17 characters, not " + characters.length);
        return new Vin(new String(characters, start, LENGTH));
    }

    /** A wrong check digit is only a doubt, because VINs from outside North America need not have one. */
    public List<String> warnings() {
        int sum = 0;
        for (int i = 0; i < LENGTH; i++) sum += VALUES.indexOf(value.charAt(i)) % 10 * WEIGHTS[i];
        char expected = "0123456789X".charAt(sum % 11);
        if (value.charAt(CHECK_POSITION) == expected) return List.of();
        return List.of("The VIN's check digit (position 9) is %c, where %c is expected. Check it for a typing error."
                .formatted(value.charAt(CHECK_POSITION), expected));
    }

    @Override
    public String toString() {
        return value;
    }
}
