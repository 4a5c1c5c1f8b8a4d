package dev.handover.server.imports;

import dev.handover.server.imports.StatusWords.Meaning;
import java.util.List;
import java.util.regex.Pattern;

/** Tells apart the rows under a header that are no vehicle's. */
final class OtherRows {
    private static final Pattern FOOTER = Pattern.compile("(?i)((grand |sub ?)?totals?(?! loss)|end of (report|file)"
            + "|\\d+ (vehicles?|units?|cars?|records?|rows?)|page \\d+|printed|generated)\\b|```");

    private OtherRows() {}

    /** A row that names a vehicle or a hold is none, however it starts. */
    static boolean isFooter(List<String> row) {
        String first = row.stream().filter(cell -> !cell.isEmpty()).findFirst().orElseThrow();
        return FOOTER.matcher(first).lookingAt()
                && VinCells.mentionedIn(row).isEmpty()
                && row.stream().noneMatch(cell -> StatusWords.of(cell) == Meaning.HOLD);
    }

    static boolean repeats(List<String> row, List<String> headings) {
        return keys(row).equals(keys(headings));
    }

    /** "Paid" and "Legal hold" are cells as well as headings, so they alone make no header. */
    static boolean isHeader(List<String> row, ColumnChoices choices) {
        List<String> noStatuses = row.stream()
                .filter(cell -> StatusWords.of(cell) == Meaning.UNKNOWN
                        && !ImportField.key(cell).matches(HoldColumns.HOLDS))
                .toList();
        return choices.headingsIn(row) > 1 && choices.headingsIn(noStatuses) > 0;
    }

    private static String keys(List<String> row) {
        return String.join(",", row.stream().map(ImportField::key).toList()).replaceFirst("(?<!,),++$", "");
    }
}
