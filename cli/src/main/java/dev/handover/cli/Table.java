package dev.handover.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows in aligned columns. */
public final class Table {
    // A description or a receiver's answer must not move the cursor or recolour the terminal.
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

    private final List<List<String>> rows = new ArrayList<>();

    public Table row(@Nullable Object... cells) {
        rows.add(Stream.of(cells)
                .map(cell ->
                        cell == null ? "-" : CONTROLS.matcher(cell.toString()).replaceAll(" "))
                .toList());
        return this;
    }

    /** A name and its value, unless there is none. */
    public Table field(String name, @Nullable Object value) {
        return value == null || (value instanceof Collection<?> list && list.isEmpty()) ? this : row(name, value);
    }

    @Override
    public String toString() {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        var lines = new StringJoiner(System.lineSeparator());
        for (List<String> row : rows) {
            var line = new StringBuilder();
            for (int i = 0; i < widths.length; i++)
                line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
            lines.add(line.toString().stripTrailing());
        }
        return lines.toString();
    }
}
