package dev.handover.server.imports.sheet;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one sheet that are not blank. Of a very long one it has only the first, which are more than any import takes.
 *
 * @param name empty for a text file
 * @param dayZero the day from which it counts the dates that it stores as numbers
 * @param guessedEncoding that of a text which is not Unicode, unless the sender named it
 */
public record Sheet(
        String name,
        List<SheetRow> rows,
        LocalDate dayZero,
        @Nullable String guessedEncoding) {
    public static final int MAX_ROWS = 50_000;
    /** How many rows may stand above the header. */
    public static final int TITLE_ROWS = 50;

    /** With room for titles and repeated headers. */
    static final int KEPT_ROWS = MAX_ROWS * 11 / 10;

    public boolean isCutShort() {
        return rows.size() == KEPT_ROWS;
    }

    /** In a text, a stray separator moves every cell after it. */
    public boolean isText() {
        return name.isEmpty();
    }
}
