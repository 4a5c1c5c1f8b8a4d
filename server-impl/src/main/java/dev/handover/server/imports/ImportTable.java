package dev.handover.server.imports;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.ImportColumn;
import dev.handover.api.model.ImportKind;
import dev.handover.server.imports.sheet.Sheet;
import dev.handover.server.imports.sheet.SheetRow;
import dev.handover.server.imports.sheet.Sheets;
import dev.handover.server.imports.sheet.UnreadableFile;
import dev.handover.server.platform.Refusal;
import dev.handover.server.vehicle.Vin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file's rows under their header, with the column that each field is read from. */
final class ImportTable {
    /** What a spreadsheet shows in place of a value. The readers write #FORMULA for one that was never calculated. */
    private static final Pattern NO_VALUE =
            Pattern.compile("#(N/A|NAME\\?|DIV/0!|(REF|VALUE|NUM|NULL|SPILL|CALC)!|ERROR!?|FORMULA|#{2,})");
    /** So many rows of one length have not all slipped alike. */
    private static final int ROWS_THAT_SET_A_WIDTH = 5;

    private static final int SHOWN_LENGTH = 200;

    private final Sheet sheet;
    private final ImportOptions.Hints hints;
    private final List<String> headings;
    private final int headerLine;
    private final Map<ImportField, List<Integer>> columns;
    /** The columns that count, each with its field. */
    private final Map<Integer, ImportField> read = new TreeMap<>();

    private final Map<Integer, HoldColumns.CellReading> holdColumns = new TreeMap<>();
    private final int usualWidth;
    private final List<SheetRow> rows = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    private ImportTable(Sheet sheet, ImportKind kind, ColumnChoices choices, ImportOptions.Hints hints) {
        this.sheet = sheet;
        this.hints = hints;
        int header = headerOf(sheet, choices);
        List<SheetRow> below = sheet.rows().subList(header + 1, sheet.rows().size());
        headerLine = header < 0 ? 0 : sheet.rows().get(header).line();
        headings = new ArrayList<>(header < 0 ? List.of() : sheet.rows().get(header));
        for (SheetRow row : below) {
            boolean isVehicle = row.stream().anyMatch(choices::marksRow);
            if (!isVehicle && (OtherRows.repeats(row, headings) || OtherRows.isFooter(row))) continue;
            if (!isVehicle && OtherRows.isHeader(row, choices))
                throw new Refusal(
                        ErrorCode.VALIDATION_ERROR,
                        "The file has another header on line %d, so its columns change meaning. Import each table by itself."
                                .formatted(row.line()));
            rows.add(row);
        }
        if (below.size() > rows.size())
            notices.add("Rows that were passed over, such as totals and repeated headers: "
                    + (below.size() - rows.size()) + ".");
        if (rows.size() > Sheet.MAX_ROWS || sheet.isCutShort())
            throw new Refusal(
                    ErrorCode.PAYLOAD_TOO_LARGE,
                    "The file is too large: it has more than 50,000 rows, from line %d on. Split it."
                            .formatted(below.get(Sheet.MAX_ROWS).line()));
        // A workbook's cells cannot slip, so one without a heading is just another column.
        int width = header < 0 || !sheet.isText()
                ? rows.stream().mapToInt(List::size).max().orElse(0)
                : 0;
        while (headings.size() < width) headings.add("");
        columns = choices.columnsOf(headings);
        boolean even = rows.size() >= ROWS_THAT_SET_A_WIDTH
                && rows.stream().allMatch(row -> row.size() == rows.get(0).size());
        usualWidth = even ? rows.get(0).size() : headings.size();
        columns.forEach((field, found) -> {
            boolean allCount = kind == ImportKind.STOCK && (field == ImportField.CARRIER || field == ImportField.UNTIL);
            if (field != ImportField.HOLD)
                (allCount ? found : found.subList(0, 1)).forEach(column -> read.put(column, field));
        });
        if (kind == ImportKind.STOCK) findHoldColumns(choices);
        if (sheet.guessedEncoding() != null)
            notices.add("The file is not plain Unicode, and was read as " + sheet.guessedEncoding()
                    + ". If accents look wrong, save it as CSV UTF-8, or name its encoding.");
    }

    /** Those whose heading speaks of a hold, and any other in which a cell does. */
    private void findHoldColumns(ColumnChoices choices) {
        Set<Integer> ignored = choices.ignoredIn(headings);
        Set<Integer> named = choices.holdingIn(headings);
        for (int i = 0; i < headings.size(); i++) {
            int column = i;
            if (read.containsKey(column) && read.get(column) != ImportField.REASON) continue;
            if (ignored.contains(column)) continue;
            HoldColumns.CellReading reading = HoldColumns.under(heading(column), named.contains(column));
            if (read.containsKey(column)
                    || named.contains(column)
                    || columnsOf(ImportField.HOLD).contains(column)
                    || rows.stream()
                            .map(row -> row.cell(column))
                            .anyMatch(cell -> !cell.isEmpty() && reading.objectsTo(cell))) {
                holdColumns.put(column, reading);
                read.putIfAbsent(column, ImportField.HOLD);
            }
        }
        if (!ignored.isEmpty())
            notices.add("Columns that were switched off, and hold nothing: "
                    + shown(ignored.stream().map(this::nameOf).collect(Collectors.joining(", "))) + ".");
    }

    static ImportTable read(byte[] file, ImportKind kind, ImportOptions.Hints hints) {
        var choices = new ColumnChoices(kind, hints.columns());
        try {
            List<Sheet> sheets = Sheets.read(file, hints.encoding(), choices);
            var table = new ImportTable(choose(sheets, hints.sheet(), choices), kind, choices, hints);
            List<Sheet> unread = sheets.stream()
                    .filter(other -> !other.name().equals(table.sheet.name()) && listsVehicles(other, choices))
                    .toList();
            if (!unread.isEmpty())
                table.notices.add("Other sheets list vehicles, and were not read: " + shown(names(unread)) + ".");
            table.require("VIN", ImportField.VIN);
            return table;
        } catch (UnreadableFile unreadable) {
            String message = "The file " + unreadable.getMessage() + ".";
            throw new Refusal(
                            unreadable.isTooLarge() ? ErrorCode.PAYLOAD_TOO_LARGE : ErrorCode.VALIDATION_ERROR, message)
                    .detail("body", requireNonNull(unreadable.getMessage()));
        }
    }

    List<SheetRow> rows() {
        return rows;
    }

    List<String> notices() {
        return notices;
    }

    /** Empty where the file has no such column. */
    String cell(SheetRow row, ImportField field) {
        List<Integer> found = columns.get(field);
        return found == null ? "" : row.cell(found.get(0));
    }

    /** Every column whose heading fits the field, the surest first. */
    List<Integer> columnsOf(ImportField field) {
        return columns.getOrDefault(field, List.of());
    }

    String heading(int column) {
        return headings.get(column);
    }

    /** Its heading, or else its place. */
    String nameOf(int column) {
        return heading(column).isEmpty() ? "#" + (column + 1) : shown(heading(column));
    }

    /** The columns beside the status that can hold a vehicle, the reason among them. */
    Map<Integer, HoldColumns.CellReading> holdColumns() {
        return holdColumns;
    }

    Dates datesOf(ImportField field) {
        return dates(rows.stream().map(row -> cell(row, field)));
    }

    Dates datesIn(int column) {
        return dates(rows.stream().map(row -> row.cell(column)));
    }

    private Dates dates(Stream<String> cells) {
        return new Dates(cells, hints.dateOrder(), hints.timeZone(), sheet.dayZero());
    }

    /** @throws BadRow if its cells may have slipped into the wrong columns, or one that counts has no value */
    void requireSound(SheetRow row) {
        int extra = row.size() - usualWidth;
        // Empty cells beyond the end do no harm, unless a hold or a date may have moved along with them.
        if (hasText(row, headings.size(), row.size())
                || read.entrySet().stream()
                        .filter(column ->
                                holdColumns.containsKey(column.getKey()) || column.getValue() == ImportField.UNTIL)
                        .anyMatch(column -> hasText(row, column.getKey() + 1, column.getKey() + 1 + extra)))
            throw new BadRow(
                    "The row has more cells than the header. Put quotes around a cell that has a separator in it.");
        read.keySet().forEach(column -> requireValue(row, column));
    }

    private void requireValue(SheetRow row, int column) {
        String cell = row.cell(column);
        if (cell.equals("#FORMULA"))
            throw new BadRow(
                    "The column %s has a formula with no saved value. Open the file in a spreadsheet, and save it again."
                            .formatted(nameOf(column)));
        if (isError(cell))
            throw new BadRow(
                    "The column %s has the error %s in place of a value.".formatted(nameOf(column), shown(cell)));
    }

    static boolean isError(String cell) {
        return NO_VALUE.matcher(cell).matches();
    }

    private static boolean hasText(SheetRow row, int from, int to) {
        return IntStream.range(from, to).anyMatch(column -> !row.cell(column).isEmpty());
    }

    /** @throws BadRow with the cause */
    Vin vin(SheetRow row) {
        requireValue(row, columnsOf(ImportField.VIN).get(0));
        return VinCells.read(cell(row, ImportField.VIN));
    }

    /** Refuses a file that has none of these fields. */
    void require(String what, ImportField... any) {
        if (Stream.of(any).anyMatch(columns::containsKey)) return;
        String where = headerLine == 0
                ? "It has no header"
                : "Its header, on line %d, has %s"
                        .formatted(
                                headerLine,
                                shown(headings.stream()
                                        .filter(heading -> !heading.isEmpty())
                                        .collect(Collectors.joining(", "))));
        throw refusal(
                "The file has no %s column. %s. Give the column that heading, or choose it as %s=HEADING or %<s=#1."
                        .formatted(what, where, any[0].wireName()));
    }

    /** Refuses a file in which two columns have the field's very heading, and differ. */
    void requireSingle(ImportField field) {
        List<Integer> found = columnsOf(field);
        if (found.size() < 2 || !ImportField.key(heading(found.get(0))).equals(ImportField.key(heading(found.get(1)))))
            return;
        if (rows.stream().allMatch(row -> row.cell(found.get(0)).equals(row.cell(found.get(1))))) return;
        throw refusal("The header, on line %d, has \"%s\" twice. Choose one, as %s=#%d."
                .formatted(headerLine, shown(heading(found.get(0))), field.wireName(), found.get(0) + 1));
    }

    /** The file as a whole is refused, with its columns, so that the sender can choose among them. */
    Refusal refusal(String message) {
        return new Refusal(ErrorCode.IMPORT_REJECTED, message).with(problem -> problem.columns(shownColumns()));
    }

    List<ImportColumn> shownColumns() {
        var shown = new ArrayList<ImportColumn>();
        for (int i = 0; i < headings.size(); i++) {
            int column = i;
            shown.add(new ImportColumn(shown(headings.get(column)))
                    .sample(rows.stream()
                            .limit(Sheet.TITLE_ROWS)
                            .map(row -> shown(row.cell(column)))
                            .filter(cell -> !cell.isEmpty())
                            .findFirst()
                            .orElse(null)));
        }
        read.forEach((column, field) -> shown.get(column).field(field.wireName()));
        return shown;
    }

    /** A cell as a message may quote it. */
    static String shown(String cell) {
        String line = cell.replace('\n', ' ');
        return line.codePointCount(0, line.length()) <= SHOWN_LENGTH
                ? line
                : line.substring(0, line.offsetByCodePoints(0, SHOWN_LENGTH - 1)) + "…";
    }

    /** CellReading only one of several lists could leave the holds out. */
    private static Sheet choose(List<Sheet> sheets, @Nullable String named, ColumnChoices choices) {
        List<Sheet> filled =
                sheets.stream().filter(sheet -> !sheet.rows().isEmpty()).toList();
        if (filled.isEmpty()) throw Refusal.invalid("body", "has no rows: the file is empty");
        if (named != null && !filled.get(0).isText())
            return filled.stream()
                    .filter(sheet -> sheet.name().equalsIgnoreCase(named))
                    .findFirst()
                    .orElseThrow(() -> Refusal.invalid("sheet", "must be one of " + names(filled)));
        List<Sheet> lists = filled.stream()
                .filter(sheet -> {
                    int header = headerOf(sheet, choices);
                    return listsVehicles(sheet, choices)
                            || choices.namesVinIn(sheet.rows().get(header));
                })
                .toList();
        if (lists.size() > 1)
            throw Refusal.invalid(
                    "sheet", "must name the one to read, as several sheets list vehicles: " + names(lists));
        return lists.isEmpty() ? filled.get(0) : lists.get(0);
    }

    private static boolean listsVehicles(Sheet sheet, ColumnChoices choices) {
        return sheet.rows().stream().flatMap(List::stream).anyMatch(choices::marksRow);
    }

    private static String names(List<Sheet> sheets) {
        return sheets.stream().map(sheet -> "\"" + shown(sheet.name()) + "\"").collect(Collectors.joining(", "));
    }

    /**
     * Of the rows above the first vehicle, the first with the most known headings, or else the fullest. -1 if there is none.
     */
    private static int headerOf(Sheet sheet, ColumnChoices choices) {
        List<SheetRow> above = sheet.rows().stream()
                .limit(Sheet.TITLE_ROWS + 1L)
                .takeWhile(row -> row.stream().noneMatch(choices::marksRow))
                .toList();
        if (above.isEmpty()) return -1;
        return above.indexOf(Collections.max(
                above,
                Comparator.<SheetRow, Boolean>comparing(choices::namesVinIn)
                        .thenComparing(choices::headingsIn)
                        .thenComparing(row ->
                                row.stream().filter(cell -> !cell.isEmpty()).count())));
    }
}
