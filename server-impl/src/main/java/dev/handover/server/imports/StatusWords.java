package dev.handover.server.imports;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The words by which yards say that a vehicle may leave, or may not. Any other is not guessed at. */
final class StatusWords {
    enum Meaning {
        HOLD,
        CLEARED,
        /** Neither, as the stock list's {@code expected} and {@code released} are. */
        SILENT,
        UNKNOWN
    }

    /** The headings that make sense of a yes or a no. */
    static final String YES_CLEARS = "(is)?(paid|paidinfull|cleared|releasable|oktorelease)";

    static final String YES_HOLDS = "(is)?(on)?(hold|held|blocked)";

    private static final Pattern PLAIN_HOLD =
            Pattern.compile("(on)?hold|held|notreleasable|notcleared|uncleared|blocked|donotrelease|norelease");
    /** These are reasons as well. */
    private static final Pattern TELLING_HOLD = Pattern.compile(
            "unpaid|notpaid|(partially|partly|part)paid|(payment|title)pending|(pending|awaiting)(payment|title)|balancedue|pastdue"
                    + "|(title|payment|police|legal|lien|customs|recall|storage)hold|(in)?arbitration|stolen|impounded|disputed|lien");

    private static final Pattern CLEARED = Pattern.compile(
            "clear|cleared|paid|paidinfull|fullypaid|releasable|(ok|clear|cleared|ready|approved)(to|for)(release|go|pickup)");
    private static final Pattern SILENT = Pattern.compile("expected|released");
    private static final Pattern YES = Pattern.compile("y|yes|true|1|x");
    private static final Pattern NO = Pattern.compile("n|no|false|0");
    /** A question mark or a remark in brackets may change what a word means. */
    private static final Pattern PUNCTUATION = Pattern.compile("[\\s\\p{Z}\\p{Pd}\\p{Cf}_.]");

    private StatusWords() {}

    /** What the word says under any heading. */
    static Meaning of(String cell) {
        String word = word(cell);
        if (PLAIN_HOLD.matcher(word).matches() || TELLING_HOLD.matcher(word).matches()) return Meaning.HOLD;
        if (CLEARED.matcher(word).matches()) return Meaning.CLEARED;
        return SILENT.matcher(word).matches() ? Meaning.SILENT : Meaning.UNKNOWN;
    }

    static Meaning of(String cell, String heading) {
        Meaning plain = of(cell);
        if (plain != Meaning.UNKNOWN) return plain;
        Boolean yes = flag(cell).orElse(null);
        String question = ImportField.key(heading);
        // A vehicle that is not on hold need not be paid for.
        if (question.matches(YES_HOLDS) && (yes != null || word(cell).isEmpty()))
            return Boolean.TRUE.equals(yes) ? Meaning.HOLD : Meaning.SILENT;
        if (question.matches(YES_CLEARS) && yes != null) return yes ? Meaning.CLEARED : Meaning.HOLD;
        return Meaning.UNKNOWN;
    }

    /** Whether a hold's status also says why. */
    static boolean isAReason(String cell) {
        return TELLING_HOLD.matcher(word(cell)).matches();
    }

    static Optional<Boolean> flag(String cell) {
        String word = word(cell);
        if (YES.matcher(word).matches()) return Optional.of(true);
        return NO.matcher(word).matches() ? Optional.of(false) : Optional.empty();
    }

    static String word(String cell) {
        return PUNCTUATION.matcher(cell).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
