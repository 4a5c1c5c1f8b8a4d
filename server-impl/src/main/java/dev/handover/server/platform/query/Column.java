package dev.handover.server.platform.query;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a field of a filter stands for in SQL.
 *
 * @param visibleWhen a condition outside which the field counts as null, so that a filter cannot probe a hidden value
 */
public record Column(String expression, Type type, @Nullable String visibleWhen) {
    public enum Type {
        TEXT("text"),
        /** Text in capitals, with an index on its last six characters. */
        VIN("text"),
        INTEGER("bigint"),
        FLOAT("float8"),
        BOOLEAN("boolean"),
        TIME("timestamptz"),
        UUID("uuid"),
        TEXT_ARRAY("text"),
        /** A JSON object of strings, filtered entry by entry. */
        TEXT_MAP("text");

        final String operandType;

        Type(String operandType) {
            this.operandType = operandType;
        }
    }

    public static Map.Entry<String, Column> field(String name, String expression, Type type) {
        return Map.entry(name, new Column(expression, type, null));
    }

    public static Map.Entry<String, Column> field(String name, String expression, Type type, String visibleWhen) {
        return Map.entry(name, new Column(expression, type, visibleWhen));
    }
}
