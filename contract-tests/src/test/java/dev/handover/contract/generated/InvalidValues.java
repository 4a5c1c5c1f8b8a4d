package dev.handover.contract.generated;

import static dev.handover.contract.generated.ValidValues.limit;
import static dev.handover.contract.support.Bodies.JSON;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Values that miss a field's schema by one step. A missing node stands for leaving the field out. */
record InvalidValues(ValidValues valid) {

    List<JsonNode> of(Field field) {
        List<Object> values = new ArrayList<>();
        switch (field.type()) {
            case "string" ->
                texts(field)
                        .filter(text -> GeneratedRequest.canCarry(field, text))
                        .forEach(values::add);
            case "integer", "number" -> values.addAll(numbers(field));
            case "boolean" -> values.add("yes");
            case "array" -> values.addAll(lists(field));
            case "object" -> values.addAll(objects(field));
            default -> {}
        }
        boolean inBody = field.place().equals("body");
        // A parameter is always text on the wire, so only a body can hold a number where a text belongs.
        if (inBody && field.type().equals("string")) values.add(12_345_678_901L);
        if (field.depth() > 1 && field.isRequired() && !field.place().equals("path")) {
            values.add(JSON.missingNode());
            if (inBody) values.add(JSON.nullNode());
        }
        if (field.key().equals(Field.ELEMENT)) values.add(JSON.nullNode());
        return values.stream()
                .map(value -> value instanceof JsonNode node ? node : JSON.<JsonNode>valueToTree(value))
                .toList();
    }

    private Stream<String> texts(Field field) {
        JsonNode schema = field.schema();
        if (schema.has("enum")) return Stream.of(schema.at("/enum/0").asString() + "x");
        String plain = valid.plain(field).asString();
        List<String> texts =
                new ArrayList<>(List.of(plain + "\0", valid.text(field, "a", limit(field, "maxLength") + 1)));
        if (limit(field, "minLength") > 0) texts.add(field.isUrl() ? "" : "a".repeat(limit(field, "minLength") - 1));
        if (!Pattern.compile(schema.path("pattern").asString("")).matcher("é").find()) texts.add(plain + "é");
        switch (schema.path("format").asString("")) {
            case "date-time" -> texts.addAll(List.of("2027-03-04", "2027-03-04T15:00:00", "2027-02-30T15:00:00Z"));
            case "uuid", "vin" -> texts.add(plain.substring(1));
            case "usdot" -> texts.addAll(List.of("123456789", "MC 1234567", "USDOT"));
            case "phone-number" -> texts.addAll(List.of("555-0142", "214 555 0142 ext. 7", "none"));
            case "mail-address" -> texts.addAll(List.of("desk", "a@example.com, b@example.com", ""));
            case "licence-state" -> texts.addAll(List.of("TZ", "Texass", ""));
            case "licence-number" -> texts.addAll(List.of("--", "9".repeat(26), "Ж123456"));
            default -> {}
        }
        if (schema.path("format").asString("").matches("vin|usdot")) {
            texts.addAll(ValidValues.AWKWARD_TEXTS);
            texts.add(valid.text(field, "ß", limit(field, "maxLength")));
        }
        return texts.stream();
    }

    private static List<Object> numbers(Field field) {
        BigDecimal minimum = field.schema().get("minimum").decimalValue();
        BigDecimal maximum = field.schema().get("maximum").decimalValue();
        boolean whole = field.type().equals("integer");
        BigDecimal step = whole ? BigDecimal.ONE : new BigDecimal("0.001");
        List<Object> numbers =
                new ArrayList<>(List.of(minimum.subtract(step), maximum.add(step), new BigDecimal("1e400"), "one"));
        if (whole) numbers.add(minimum.add(new BigDecimal("0.5")));
        return numbers;
    }

    private List<Object> lists(Field field) {
        List<Object> lists =
                new ArrayList<>(List.of(valid.plain(field.element()), valid.list(field, limit(field, "maxItems") + 1)));
        if (limit(field, "minItems") > 0) lists.add(valid.list(field, limit(field, "minItems") - 1));
        return lists;
    }

    private List<Object> objects(Field field) {
        List<Object> objects = new ArrayList<>(List.of(List.of(valid.plain(field))));
        if (field.schema().has("maxProperties")) objects.add(valid.map(field, limit(field, "maxProperties") + 1));
        if (limit(field, "minProperties") > 0) objects.add(JSON.createObjectNode());
        if (field.schema().path("additionalProperties").isBoolean()) {
            // The error repeats the name, and must stay within its own bounds when it does.
            objects.add(((ObjectNode) valid.plain(field)).put("unknown".repeat(100), 1));
        }
        return objects;
    }
}
