package dev.handover.server.vehicle;

import dev.handover.server.platform.query.SqlText;
import dev.handover.server.platform.spec.TextFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A vehicle identification number, in its clean form. A request's body already has that form. */
public record Vin(String value) implements SqlText {
    private static final int LENGTH = 17;
    private static final int CHECK_POSITION = 8;
    private static final int[] WEIGHTS = {8, 7, 6, 5, 4, 3, 2, 10, 0, 9, 8, 7, 6, 5, 4, 3, 2};
    /** A character's value is its place here, modulo 10. */
    private static final String VALUES = "0123456789.ABCDEFGH..JKLMN.P.R..STUVWXYZ";

    /** With the invisible characters that come along when text is copied from a page or a phone. */
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}\\p{Pd}\\p{Cf}]");

    private static final Pattern CODE_39 = Pattern.compile("^\\*(.*)\\*$");
    private static final Pattern WHOLE = Pattern.compile("(?i)(?=.*[A-Z])[A-HJ-NPR-Z\\d]{17}");
    /** Before model year 1981, each maker chose its own length, and used any letter. */
    private static final Pattern OLD = Pattern.compile("(?i)[A-Z\\d]{5,16}");

    /** Reads a VIN as people and scanners write it. A door label's QR code has more after a comma. */
    public static Vin parse(String written) {
        String[] fields = SEPARATORS.matcher(written).replaceAll("").split(",", -1);
        Vin vin = read(CODE_39.matcher(fields[0]).replaceFirst("$1"));
        // Taking the first of a list would leave the others without their hold.
        if (Stream.of(fields)
                .skip(1)
                .anyMatch(more -> WHOLE.matcher(more).matches() && !more.equalsIgnoreCase(vin.value)))
            throw new TextFormat.Invalid("has several VINs, and must have one");
        return vin;
    }

    private static Vin read(String text) {
        if (OLD.matcher(text).matches()) {
            throw new TextFormat.Invalid("must have 17 characters, not " + text.length()
                    + ". The shorter VINs of vehicles from before 1981 are not supported");
        }
        int[] characters = text.codePoints()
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
