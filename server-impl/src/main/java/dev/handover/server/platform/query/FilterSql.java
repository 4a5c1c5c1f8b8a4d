package dev.handover.server.platform.query;

import static java.util.Objects.requireNonNull;

import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Compiles a filter, which has already been checked against its schema, to SQL. Negation is {@code is not true}, so it
 * matches nulls while positive conditions stay plain enough for an index.
 */
public final class FilterSql {
    private static final int MAX_LEVELS = 10;
    private static final int MAX_CONDITIONS = 200;

    private final Map<String, Column> columns;
    private final Where where;
    private final Set<String> named = new HashSet<>();
    private int conditions;

    private FilterSql(Map<String, Column> columns, Where where) {
        this.columns = columns;
        this.where = where;
    }

    /** Adds the filter to the clause. Where there is a {@code deletedAt}, deleted rows need the filter to name it. */
    public static Where apply(@Nullable Object filter, Map<String, Column> columns, Where where) {
        var compiler = new FilterSql(columns, where);
        if (filter != null) where.and(compiler.group(Json.MAPPER.valueToTree(filter), 1));
        Column deletedAt = columns.get("deletedAt");
        if (deletedAt != null && !compiler.named.contains("deletedAt")) where.and(deletedAt.expression() + " is null");
        return where;
    }

    /** Whether an index finds the VINs that end so. */
    public static boolean isIndexedEnd(String end) {
        return end.matches("\\p{Alnum}{6,}");
    }

    private String group(JsonNode filter, int level) {
        if (level > MAX_LEVELS) throw Refusal.invalid("filter", "must have at most " + MAX_LEVELS + " levels");
        if (filter.isEmpty()) count();
        var all = new StringJoiner(" and ", "(", ")").setEmptyValue("true");
        for (var member : filter.properties()) {
            JsonNode value = member.getValue();
            all.add(
                    switch (member.getKey()) {
                        case "and" -> join(value, " and ", "true", level);
                        case "or" -> join(value, " or ", "false", level);
                        case "not" -> not(group(value, level + 1));
                        default -> field(member.getKey(), value);
                    });
        }
        return all.toString();
    }

    private String join(JsonNode filters, String operator, String ifEmpty, int level) {
        var joined = new StringJoiner(operator, "(", ")").setEmptyValue(ifEmpty);
        for (JsonNode filter : filters) joined.add(group(filter, level + 1));
        return joined.toString();
    }

    private String field(String name, JsonNode operators) {
        named.add(name);
        Column column = requireNonNull(columns.get(name), name);
        if (column.type() != Column.Type.TEXT_MAP) return operators(column, operators);
        var all = new StringJoiner(" and ", "(", ")").setEmptyValue("true");
        for (var entry : operators.properties()) {
            String expression = "(%s ->> cast(%s as text))".formatted(column.expression(), where.bind(entry.getKey()));
            all.add(operators(new Column(expression, Column.Type.TEXT, column.visibleWhen()), entry.getValue()));
        }
        return all.toString();
    }

    private String operators(Column column, JsonNode operators) {
        var all = new StringJoiner(" and ", "(", ")").setEmptyValue("true");
        for (var member : operators.properties()) {
            count();
            String operator = member.getKey();
            JsonNode operand = member.getValue();
            boolean negated = operator.equals("isNull") ? operand.asBoolean() : operator.startsWith("not");
            String positive = positive(column, operator, operand);
            if (column.visibleWhen() != null) positive = column.visibleWhen() + " and " + positive;
            all.add(negated ? not(positive) : positive);
        }
        return all.toString();
    }

    private String positive(Column column, String operator, JsonNode operand) {
        return column.expression()
                + switch (operator) {
                    case "isNull" -> " is not null";
                    case "equalTo", "notEqualTo" -> " = " + value(column, operand);
                    case "lessThan" -> " < " + value(column, operand);
                    case "lessThanOrEqualTo" -> " <= " + value(column, operand);
                    case "greaterThan" -> " > " + value(column, operand);
                    case "greaterThanOrEqualTo" -> " >= " + value(column, operand);
                    case "in", "notIn" -> " = any(" + values(column, operand) + ")";
                    case "includes", "notIncludes" ->
                        column.type() == Column.Type.TEXT_ARRAY
                                ? " @> array[" + value(column, operand) + "]"
                                : like("%", operand, "%");
                    case "startsWith", "notStartsWith" -> like("", operand, "%");
                    case "endsWith", "notEndsWith" -> like("%", operand, "") + byItsEnd(column, operand);
                    default -> throw new IllegalArgumentException("No such operator: " + operator);
                };
    }

    private String value(Column column, JsonNode operand) {
        return "cast(%s as %s)".formatted(where.bind(operand.asString()), column.type().operandType);
    }

    private String values(Column column, JsonNode operands) {
        String[] texts = operands.valueStream().map(JsonNode::asString).toArray(String[]::new);
        return "cast(%s as %s[])".formatted(where.bind(texts), column.type().operandType);
    }

    private String like(String before, JsonNode text, String after) {
        return " ilike " + where.bind(before + text.asString().replaceAll("[\\\\%_]", "\\\\$0") + after);
    }

    /** Says the same again in the words of the index, where there is one. */
    private String byItsEnd(Column column, JsonNode end) {
        if (column.type() != Column.Type.VIN || !isIndexedEnd(end.asString())) return "";
        return " and right(%s, 6) = upper(right(%s, 6))".formatted(column.expression(), where.bind(end.asString()));
    }

    private static String not(String condition) {
        return "((" + condition + ") is not true)";
    }

    private void count() {
        if (++conditions > MAX_CONDITIONS) {
            throw Refusal.invalid("filter", "must have at most " + MAX_CONDITIONS + " conditions");
        }
    }
}
