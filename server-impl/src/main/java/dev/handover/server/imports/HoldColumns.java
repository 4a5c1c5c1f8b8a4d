package dev.handover.server.imports;

import dev.handover.server.imports.StatusWords.Meaning;
import java.util.regex.Pattern;

/** Reads the columns beside a row's status. They can hold a vehicle or put its clearance in doubt, and never clear it. */
final class HoldColumns {
    /** Under these headings, anything but a no speaks of a hold. */
    static final String HOLDS = "(?!allow|thres|house|no(hold|lien))"
            + "(.*(hold|held|blocked|stolen|theft|arbitration|lien|impound|impounded|dispute|disputed)s?"
            + "(flag|status|type|code|date|reasons?)?|(on)?hold(?!er|ing).*|blockers?"
            + "|(donot|dont|no)release|dnr|unpaid|notpaid|(balance|amount|past)due|(title|payment)pending)";
    /** Under these, anything but a yes does. */
    static final String CLEARS = StatusWords.YES_CLEARS + "|no(hold|lien)s?|(payment|title)received";
    /** Under these, any word that is not known to be harmless does. */
    static final String STATUSES = "(release|payment|pay|paid|clearance|releasability|title)?status";

    /** The console's download of rejected rows has this column. It quotes the server's advice, which speaks of holds. */
    private static final String ADVICE = "importproblem";

    private static final Pattern NOTHING =
            Pattern.compile("|n/a|na|none|nil|no(hold|lien)s?|notonhold|lifted|removed|resolved|ok|\\$?0+");
    private static final Pattern TITLE_IN_ORDER =
            Pattern.compile("(clean|clear|salvage|rebuilt|present|received|inhand|onhand)(title)?");
    private static final Pattern MENTION = Pattern.compile(
            "(?i)\\b((?<!\\bno )holds?|stolen|(do not|don['’]?t|not to|no) release|arbitration|impound(ed)?|unpaid|not paid"
                    + "|bounced|nsf|(title|payment) pending|lien (on|by|from|filed|pending))\\b");
    private static final Pattern LOOSE_STATUS = Pattern.compile(".*status|payment|release");

    private enum HeadingKind {
        HOLDS,
        CLEARS,
        STATUS,
        ADVICE,
        /** Notes and the like, which count only where they speak of a hold. */
        TEXT
    }

    private HoldColumns() {}

    /** How one column's cells are read. {@code UNKNOWN} is doubt. */
    interface CellReading {
        Meaning of(String cell);

        default boolean objectsTo(String cell) {
            return of(cell) != Meaning.SILENT;
        }
    }

    /** @param named whether the sender said that the column holds, whatever its heading */
    static CellReading under(String heading, boolean named) {
        String key = ImportField.key(heading);
        HeadingKind kind = kindOf(key, named);
        boolean isLooseStatus = LOOSE_STATUS.matcher(key).matches();
        return cell -> {
            Meaning plain = StatusWords.of(cell);
            if (plain == Meaning.HOLD) return plain;
            if (plain != Meaning.UNKNOWN) return Meaning.SILENT;
            String word = StatusWords.word(cell);
            return switch (kind) {
                case HOLDS ->
                    StatusWords.flag(cell)
                            .map(yes -> yes ? Meaning.HOLD : Meaning.SILENT)
                            .orElseGet(() -> doubtUnless(NOTHING.matcher(word).matches()));
                case CLEARS ->
                    StatusWords.flag(cell)
                            .map(yes -> yes ? Meaning.SILENT : Meaning.HOLD)
                            .orElse(Meaning.UNKNOWN);
                case STATUS ->
                    doubtUnless(word.isEmpty()
                            || word.equals("ok")
                            || (key.startsWith("title")
                                    && TITLE_IN_ORDER.matcher(word).matches()));
                case ADVICE -> Meaning.SILENT;
                case TEXT -> doubtUnless(!MENTION.matcher(cell).find() && !(isLooseStatus && word.contains("pending")));
            };
        };
    }

    private static HeadingKind kindOf(String key, boolean named) {
        String question = key.replaceFirst("(?<=.)(no|nr|num|number)$", "");
        if (question.matches(CLEARS)) return HeadingKind.CLEARS;
        if (question.matches(HOLDS)) return HeadingKind.HOLDS;
        if (question.matches(STATUSES)) return HeadingKind.STATUS;
        if (named) return HeadingKind.HOLDS;
        return key.equals(ADVICE) ? HeadingKind.ADVICE : HeadingKind.TEXT;
    }

    private static Meaning doubtUnless(boolean harmless) {
        return harmless ? Meaning.SILENT : Meaning.UNKNOWN;
    }
}
