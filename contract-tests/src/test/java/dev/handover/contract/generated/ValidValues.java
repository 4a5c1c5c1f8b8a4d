package dev.handover.contract.generated;

import static dev.handover.contract.support.Bodies.JSON;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Values that a field's schema allows: its limits, and what tends to trip up SQL, parsers and encoders.
 *
 * @param loopback the test's own listener, with which every URL starts
 */
record ValidValues(String loopback) {
    static final List<String> AWKWARD_TEXTS =
            List.of("O'Hara\"; -- 100%_\\ <b>{0}$1 :name?", "Zoë İß Ж 車 \u202E🚚", "two\r\nlines\u0001\tand more");

    /** Each fills a field to its limit. They grow in UTF-16, in upper case, and under Unicode normalization. */
    private static final List<String> FILLERS = List.of("a", "🚚", "ß", "\uFDFA");

    private static final List<String> TIMES = List.of(
            "0000-01-01T00:00:00Z",
            "0001-01-01T00:00:00+14:00",
            "2016-12-31T23:59:60Z",
            "9999-12-31T23:59:59.999999999Z",
            "9999-12-31T23:59:59-12:00");

    List<JsonNode> of(Field field) {
        JsonNode schema = field.schema();
        if (schema.has("enum")) return schema.get("enum").valueStream().toList();
        Stream<?> values = switch (field.type()) {
            case "string" -> texts(field).filter(text -> fits(text, field));
            case "integer" -> Stream.of(schema.get("minimum"), schema.get("maximum"));
            case "number" -> Stream.of(schema.get("minimum"), schema.get("maximum"), -0.0, Double.MIN_VALUE);
            case "boolean" -> Stream.of(true, false);
            case "array" -> Stream.of("minItems", "maxItems").map(bound -> list(field, limit(field, bound)));
            case "object" -> field.isMap() ? maps(field) : Stream.of(plain(field));
            default -> Stream.of("text", new BigDecimal("1e300"), List.of(List.of()), Map.of("", Map.of()));
        };
        return values.<JsonNode>map(JSON::valueToTree).distinct().toList();
    }

    /** The least remarkable value: an example, and in an object only what is required. */
    JsonNode plain(Field field) {
        if (field.isUrl()) return JSON.valueToTree(loopback);
        if (field.type().equals("array")) return list(field, Math.max(1, limit(field, "minItems")));
        if (!field.type().equals("object")) {
            return field.schema().has("example")
                    ? field.schema().get("example")
                    : of(field).get(0);
        }
        ObjectNode object = JSON.createObjectNode();
        for (Field member : field.members()) {
            if (member.isRequired() || object.size() < limit(field, "minProperties")) {
                object.set(member.key(), plain(member));
            }
        }
        return object;
    }

    ArrayNode list(Field field, int size) {
        ArrayNode list = JSON.createArrayNode();
        IntStream.range(0, size).forEach(i -> list.add(plain(field.element())));
        return list;
    }

    ObjectNode map(Field field, int size) {
        ObjectNode map = JSON.createObjectNode();
        IntStream.range(0, size).forEach(i -> map.set("name" + i, plain(field.entry("name"))));
        return map;
    }

    /** A text of this many characters, which is still a loopback URL if the field takes URLs. */
    String text(Field field, String filler, int length) {
        String start = field.isUrl() ? loopback : "";
        return start + filler.repeat(Math.max(0, length - start.length()));
    }

    static int limit(Field field, String keyword) {
        return field.schema().path(keyword).asInt(0);
    }

    private Stream<JsonNode> maps(Field field) {
        ObjectNode awkwardNames = JSON.createObjectNode();
        AWKWARD_TEXTS.forEach(name -> awkwardNames.set(name, plain(field.entry(name))));
        return Stream.of(map(field, 0), map(field, limit(field, "maxProperties")), awkwardNames);
    }

    private Stream<String> texts(Field field) {
        return switch (field.schema().path("format").asString("")) {
            case "uuid" -> Stream.of("00000000-0000-0000-0000-000000000000", "FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF");
            case "vin" -> Stream.of("1FTFW1E58NFA10234", "1ftfw-1e58 nfa10234", "I1FTFW1E58NFA10234");
            case "usdot" -> Stream.of("1", "99999999", "usdot 0001234567");
            case "phone-number" -> Stream.of("(214) 555-0142", "+52 55 1234 5678", "1.214.555.0143");
            case "mail-address" -> Stream.of("a@b.co", "Front Desk <desk@example.com>", "o'hara+lot@peña.example");
            case "licence-state" -> Stream.of("TX", "new york", "Québec");
            case "licence-number" -> Stream.of("1", "a-123 456", "9".repeat(25));
            case "date-time" ->
                Stream.concat(Stream.of(Instant.now().plus(Duration.ofHours(1)).toString()), TIMES.stream());
            default ->
                Stream.of(
                                Stream.of(text(field, "a", limit(field, "minLength"))),
                                Stream.ofNullable(
                                        field.isUrl()
                                                ? null
                                                : field.schema().path("example").stringValue(null)),
                                FILLERS.stream().map(filler -> text(field, filler, limit(field, "maxLength"))),
                                AWKWARD_TEXTS.stream().map(text -> text(field, "", 0) + text))
                        .flatMap(texts -> texts);
        };
    }

    private static boolean fits(String text, Field field) {
        int length = text.codePointCount(0, text.length());
        return length >= limit(field, "minLength")
                && length <= limit(field, "maxLength")
                && Pattern.compile(field.schema().path("pattern").asString(""))
                        .matcher(text)
                        .find()
                && GeneratedRequest.canCarry(field, text);
    }
}
