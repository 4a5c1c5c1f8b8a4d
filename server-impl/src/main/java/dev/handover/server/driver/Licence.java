package dev.handover.server.driver;

import dev.handover.server.platform.spec.TextFormat;
import dev.handover.server.site.address.Regions;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;

/** A driving licence in the one form that a typed one and a scanned one share. */
record Licence(String state, String number) {
    /** People type the state before the number too. It goes from a scanned one as well, which may really begin so. */
    Licence {
        number = number.replaceFirst("^(" + numberOf(state).orElseThrow() + "|0)+(?=.)", "");
    }

    /** Empty if the state is unknown or the number has nothing in it. */
    static Optional<Licence> read(String state, String number) {
        return Regions.codeOf(state).flatMap(code -> numberOf(number).map(digits -> new Licence(code, digits)));
    }

    /** For one that is to be saved. No one can read it back, so what no card could match would show only at the gate. */
    static String tidyNumber(String written) {
        if (written.strip().matches("\\d+[.,](0+|\\d+[Ee]\\+\\d+)"))
            throw new TextFormat.Invalid("was rewritten by a spreadsheet. Copy it from the card");
        return numberOf(written)
                .filter(number -> written.codePoints().anyMatch(Character::isDigit))
                .orElseThrow(() -> new TextFormat.Invalid(
                        "must be a licence number, of 1 to 25 digits and Latin letters, with at least one digit"));
    }

    /** A card prints hyphens that its barcode lacks, a spreadsheet drops leading zeros, and people mistake O and I for digits. */
    static Optional<String> numberOf(String written) {
        String number = Normalizer.normalize(written, Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "")
                .replace('O', '0')
                .replace('I', '1')
                .replaceFirst("^0+(?=.)", "");
        return number.matches("[A-Z0-9]{1,25}") ? Optional.of(number) : Optional.empty();
    }

    @Override
    public String toString() {
        return "a licence";
    }
}
