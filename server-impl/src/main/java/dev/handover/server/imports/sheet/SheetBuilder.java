package dev.handover.server.imports.sheet;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tidies one file's cells and gathers them into sheets, until they would take too much memory. */
final class SheetBuilder {
    static final int MAX_COLUMNS = 1000;
    static final int MAX_CELL_LENGTH = 32_767;

    /** Characters, with each cell counting as two more. */
    private static final long MAX_CONTENT = 32_000_000;

    private static final int MAX_MERGES = 500_000;
    /** Excel keeps this many digits of a number, and makes zeros of the rest. */
    private static final int EXACT_DIGITS = 15;

    private static final Pattern PADDING =
            Pattern.compile("^[\\s\\p{Z}\\p{Cf}]++|(?<![\\s\\p{Z}\\p{Cf}])[\\s\\p{Z}\\p{Cf}]++$");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Z}&&[^\\n]]");
    /** The two ways of making a spreadsheet take a cell as text. */
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("'([-=+@'].*)|=\"([^\"]*)\"", Pattern.DOTALL);

    private final List<Sheet> sheets = new ArrayList<>();
    private List<SheetRow> rows = new ArrayList<>();
    private final List<Merge> merges = new ArrayList<>();
    private long content;

    void merge(Merge cells) {
        if (merges.size() == MAX_MERGES) throw UnreadableFile.tooLarge("has too many merged cells");
        merges.add(cells);
    }

    void add(int line, List<String> cells) {
        if (rows.size() == Sheet.KEPT_ROWS) return;
        var tidy = new ArrayList<String>();
        for (int i = 0; i < cells.size(); i++) {
            if (cells.get(i).length() > MAX_CELL_LENGTH)
                throw UnreadableFile.because("has a cell of more than 32,767 characters on line " + line);
            String cell = tidy(cells.get(i));
            if (i < MAX_COLUMNS) tidy.add(cell);
            else if (!cell.isEmpty()) throw UnreadableFile.tooLarge("has more than 1,000 columns on line " + line);
        }
        var row = new SheetRow(line, tidy);
        if (row.length() == 0) return;
        count(row.length() + 2L * row.size(), line);
        rows.add(row);
    }

    private void count(long more, int line) {
        content += more;
        if (content > MAX_CONTENT)
            throw UnreadableFile.tooLarge(
                    "holds too much text by line " + line + ". Delete the columns and sheets that are not needed");
    }

    /** Each of the merged cells gets the value that a person sees across them all. */
    private void fillMerges() {
        if (merges.isEmpty()) return;
        var byLine = new TreeMap<Integer, SheetRow>();
        rows.forEach(row -> byLine.put(row.line(), row));
        for (Merge merge : merges) {
            SheetRow first = byLine.get(merge.firstLine());
            String value = first == null ? "" : first.cell(merge.firstColumn());
            if (value.isEmpty()) continue;
            int end = Math.min(merge.lastColumn() + 1, MAX_COLUMNS);
            byLine.subMap(merge.firstLine(), true, merge.lastLine(), true).replaceAll((line, row) -> {
                count((value.length() + 2L) * Math.max(1, end - merge.firstColumn()), line);
                var cells = new ArrayList<>(row);
                while (cells.size() < end) cells.add("");
                for (int column = merge.firstColumn(); column < end; column++) {
                    if (cells.get(column).isEmpty()) cells.set(column, value);
                }
                return new SheetRow(line, cells);
            });
        }
        rows = new ArrayList<>(byLine.values());
        merges.clear();
    }

    void endSheet(String name, boolean countsFrom1904, @Nullable String guessedEncoding) {
        fillMerges();
        sheets.add(new Sheet(tidy(name), rows, NumberFormats.dayZero(countsFrom1904), guessedEncoding));
        rows = new ArrayList<>();
    }

    List<Sheet> sheets() {
        return sheets;
    }

    /** One that has lost digits keeps its exponent, so that it cannot pass for what was typed. */
    static String number(double value) {
        if (!Double.isFinite(value)) return "#NUM!";
        BigDecimal number = BigDecimal.valueOf(value).stripTrailingZeros();
        return number.precision() - number.scale() > EXACT_DIGITS
                ? String.format(Locale.ROOT, "%.5E", value)
                : number.toPlainString();
    }

    private static String tidy(String cell) {
        if (isPlain(cell)) return cell;
        String text = UNPRINTABLE.matcher(cell.replace("\r\n", "\n")).replaceAll(" ");
        text = PADDING.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll("");
        Matcher kept = KEPT_AS_TEXT.matcher(text);
        return kept.matches() ? requireNonNullElse(kept.group(1), kept.group(2)) : text;
    }

    private static boolean isPlain(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < ' ' || cell.charAt(i) > '~') return false;
        }
        return cell.isEmpty() || (" '=".indexOf(cell.charAt(0)) < 0 && !cell.endsWith(" "));
    }
}
