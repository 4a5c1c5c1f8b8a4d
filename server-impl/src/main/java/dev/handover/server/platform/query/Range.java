package dev.handover.server.platform.query;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rows that one index gives in the order of their {@code seq}, such as one client's, or several such runs of rows. */
public record Range(
        String condition, @Nullable String column, @Nullable String values) {
    public static Range of(String condition) {
        return new Range(condition, null, null);
    }

    /** One run for each value of the column. {@code placeholder} stands for an array of them. */
    public Range forEach(String name, String placeholder) {
        return new Range(condition, name, placeholder);
    }

    /** As one condition, for a query that needs no order. */
    public static String anyOf(List<Range> ranges) {
        if (ranges.isEmpty()) return "false";
        return ranges.stream()
                .map(range -> "(" + range.condition + ")"
                        + (range.column == null ? "" : " and " + range.column + " = any(" + range.values + ")"))
                .collect(Collectors.joining(" or "));
    }

    /**
     * Selects the ids of each run's newest rows. The limit is hidden from the planner, which would otherwise read a run whole and
     * sort it wherever the average one is short.
     */
    String newest(String table, Where where, int count) {
        Where run = where.copy().and(condition);
        if (column != null) run.and(column + " = run_value");
        String ids = "(select id from " + table + run.sql() + " order by seq desc limit (select " + count + "))";
        return column == null
                ? ids
                : "select id from unnest(" + values + ") as run_value, lateral " + ids + " as newest";
    }
}
