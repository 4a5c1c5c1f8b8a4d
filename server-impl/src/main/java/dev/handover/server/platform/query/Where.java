package dev.handover.server.platform.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A WHERE clause under construction. Its SQL comes from code alone, and every value is a parameter. */
public final class Where {
    private final List<String> conditions = new ArrayList<>();
    private final Map<String, Object> parameters = new HashMap<>();

    public Where and(String condition) {
        conditions.add("(" + condition + ")");
        return this;
    }

    /** Adds {@code expression = value}, unless the value is null. */
    public Where andEqual(String expression, @Nullable Object value) {
        return value == null ? this : and(expression + " = " + bind(value));
    }

    /** PostgreSQL keeps the plan of {@code =}, but makes that of {@code = any} anew each time that it has one value. */
    public Where andAnyOf(String expression, Object[] values) {
        return values.length == 1 ? andEqual(expression, values[0]) : and(expression + " = any(" + bind(values) + ")");
    }

    public Where param(String name, Object value) {
        parameters.put(name, value);
        return this;
    }

    /** Returns the placeholder for a value. */
    public String bind(Object value) {
        String name = "p" + parameters.size();
        parameters.put(name, value);
        return ":" + name;
    }

    /**
     * The same, in a form that no index serves and that the planner takes to be true of every other row. It then walks an index
     * until a page is full, where for a rare condition it might read all rows and sort them.
     */
    public Where opaque() {
        var opaque = new Where();
        if (!conditions.isEmpty()) opaque.and("coalesce(" + String.join(" and ", conditions) + ", false)");
        opaque.parameters.putAll(parameters);
        return opaque;
    }

    public Where copy() {
        var copy = new Where();
        copy.conditions.addAll(conditions);
        copy.parameters.putAll(parameters);
        return copy;
    }

    public String sql() {
        return conditions.isEmpty() ? "" : " where " + String.join(" and ", conditions);
    }

    public Map<String, Object> parameters() {
        return parameters;
    }
}
