package dev.handover.contract.filter;

import dev.handover.contract.support.Bodies;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The filter language evaluated in memory on a row as the API shows it, with no code in common with the server. */
final class PlainFilter {
    private static final Map<String, String> OPPOSITES = Map.of(
            "notEqualTo", "equalTo",
            "notIn", "in",
            "notIncludes", "includes",
            "notStartsWith", "startsWith",
            "notEndsWith", "endsWith");

    private PlainFilter() {}

    static boolean selects(JsonNode filter, JsonNode row) {
        boolean hidden = row.hasNonNull("deletedAt") && filter.findValue("deletedAt") == null;
        return !hidden && matches(filter, row);
    }

    private static boolean matches(JsonNode filter, JsonNode row) {
        return filter.propertyStream().allMatch(member -> {
            JsonNode inner = member.getValue();
            return switch (member.getKey()) {
                case "and" -> inner.valueStream().allMatch(part -> matches(part, row));
                case "or" -> inner.valueStream().anyMatch(part -> matches(part, row));
                case "not" -> !matches(inner, row);
                case "metadata" ->
                    inner.propertyStream()
                            .allMatch(entry -> meets("", row.path("metadata").path(entry.getKey()), entry.getValue()));
                default -> meets(member.getKey(), valueOf(member.getKey(), row), inner);
            };
        });
    }

    static JsonNode valueOf(String field, JsonNode row) {
        return switch (field) {
            case "id" -> row.path("authorizationId");
            case "driverNames" -> {
                List<String> names = ofDrivers(row, "driverName", "name");
                yield Bodies.JSON.valueToTree(names.isEmpty() ? null : String.join("; ", names));
            }
            // Only the owner is shown who authorized it.
            case "driverKeys" ->
                Bodies.JSON.valueToTree(
                        row.hasNonNull("authorizedBy")
                                ? ofDrivers(row, "personIdentityKey", "personIdentityKey")
                                : null);
            default -> row.path(field);
        };
    }

    private static List<String> ofDrivers(JsonNode permit, String ofTheOnlyOne, String ofEach) {
        return Stream.concat(
                        Stream.of(permit.path(ofTheOnlyOne)),
                        permit.path("authorizedDrivers").valueStream().map(driver -> driver.path(ofEach)))
                .filter(JsonNode::isString)
                .map(JsonNode::asString)
                .toList();
    }

    private static boolean meets(String field, JsonNode value, JsonNode operators) {
        return operators.propertyStream().allMatch(test -> holds(field, value, test.getKey(), test.getValue()));
    }

    private static boolean holds(String field, JsonNode value, String operator, JsonNode operand) {
        boolean isNull = value.isMissingNode() || value.isNull();
        if (operator.equals("isNull")) return isNull == operand.asBoolean();
        if (OPPOSITES.containsKey(operator)) return !holds(field, value, OPPOSITES.get(operator), operand);
        if (isNull) return false;
        return switch (operator) {
            case "equalTo" -> compare(field, value, operand) == 0;
            case "lessThan" -> compare(field, value, operand) < 0;
            case "lessThanOrEqualTo" -> compare(field, value, operand) <= 0;
            case "greaterThan" -> compare(field, value, operand) > 0;
            case "greaterThanOrEqualTo" -> compare(field, value, operand) >= 0;
            case "in" -> operand.valueStream().anyMatch(choice -> compare(field, value, choice) == 0);
            case "includes" ->
                value.isArray()
                        ? value.valueStream().anyMatch(operand::equals)
                        : ignoringCase(String::contains, value, operand);
            case "startsWith" -> ignoringCase(String::startsWith, value, operand);
            case "endsWith" -> ignoringCase(String::endsWith, value, operand);
            default -> throw new IllegalArgumentException("The spec has a new operator: " + operator);
        };
    }

    private static int compare(String field, JsonNode value, JsonNode operand) {
        if (value.isNumber()) return value.decimalValue().compareTo(operand.decimalValue());
        if (field.endsWith("At") || field.equals("validUntil")) {
            return OffsetDateTime.timeLineOrder()
                    .compare(OffsetDateTime.parse(value.asString()), OffsetDateTime.parse(operand.asString()));
        }
        return value.asString().compareTo(operand.asString());
    }

    private static boolean ignoringCase(BiPredicate<String, String> test, JsonNode value, JsonNode operand) {
        return test.test(
                value.asString().toLowerCase(Locale.ROOT), operand.asString().toLowerCase(Locale.ROOT));
    }
}
