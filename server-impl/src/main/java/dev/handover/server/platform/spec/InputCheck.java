package dev.handover.server.platform.spec;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.FieldError;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.LongNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/** Tidies one request's values along their schemas, and collects one error for every bad field. */
public final class InputCheck {
    private static final int MAX_NAME_LENGTH = 64;
    /** With the no-break and zero-width spaces that come along when text is pasted from a page. */
    private static final Pattern PADDING =
            Pattern.compile("^[\\s\\p{Z}\\u200B\\uFEFF]++|(?<![\\s\\p{Z}\\u200B\\uFEFF])[\\s\\p{Z}\\u200B\\uFEFF]++$");

    private final Contract contract = Contract.INSTANCE;
    private final List<TextFormat> formats = new ArrayList<>(List.of(TextFormat.UUID_FORMAT, TextFormat.DATE_TIME));
    private final Map<String, String> errors = new LinkedHashMap<>();
    private final boolean merge;

    /** In a merge, null clears a field. Elsewhere it means that the field was not given. */
    public InputCheck(List<TextFormat> featureFormats, boolean merge) {
        formats.addAll(featureFormats);
        this.merge = merge;
    }

    /** Returns the tidy value. The path of a whole body is empty. */
    public JsonNode check(String path, JsonNode value, JsonNode schema) {
        JsonNode tidy = tidy(path, value, schema, true);
        for (var error : contract.validator(schema).validate(tidy)) {
            reject(SchemaErrors.field(path, error), SchemaErrors.message(error));
        }
        return tidy;
    }

    public void reject(String field, String message) {
        errors.putIfAbsent(field.isEmpty() ? "body" : field, message);
    }

    public void rejectUnknown(String field, String name, Collection<String> known) {
        var distance = LevenshteinDistance.getDefaultInstance();
        String plain = letters(name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH)));
        Function<String, Integer> distanceTo = candidate -> distance.apply(plain, letters(candidate));
        String hint = known.stream()
                .filter(candidate -> distanceTo.apply(candidate) <= Math.min(2, plain.length() / 3))
                .min(Comparator.comparing(distanceTo))
                .map(candidate -> " (did you mean " + candidate + "?)")
                .orElse("");
        reject(field, "is unknown or read-only" + hint);
    }

    public boolean isValid() {
        return errors.isEmpty();
    }

    public void requireValid() {
        if (isValid()) return;
        throw Refusal.invalid(errors.entrySet().stream()
                .map(e -> new FieldError(e.getKey(), e.getValue()))
                .toList());
    }

    private JsonNode tidy(String path, JsonNode value, JsonNode reference, boolean trim) {
        JsonNode schema = contract.resolve(reference);
        if (value.isString()) return StringNode.valueOf(text(path, value.asString(), schema, trim));
        if (value instanceof ObjectNode object) return members(path, object, schema);
        if (value instanceof ArrayNode items) {
            for (int i = 0; i < items.size(); i++) {
                items.set(i, tidy(path + "[" + i + "]", items.get(i), schema.path("items"), trim));
            }
        } else if (value.isNumber() && isHuge(value, schema)) {
            reject(path, "is too large a number");
            return Json.MAPPER.nullNode();
        } else if (value.isDouble()
                && value.canConvertToLong()
                && schema.path("type").asString("").equals("integer")) {
            // Spreadsheets and data frames write 5 as 5.0.
            return LongNode.valueOf(value.longValue());
        }
        return value;
    }

    private JsonNode members(String path, ObjectNode object, JsonNode schema) {
        ObjectNode tidy = object.objectNode();
        JsonNode declared = schema.path("properties");
        JsonNode others = schema.path("additionalProperties");
        for (var member : object.properties()) {
            String name = member.getKey();
            String field = SchemaErrors.join(path, name);
            if (declared.has(name)) {
                if (!member.getValue().isNull() || (merge && !isPlainCollection(declared.get(name))))
                    tidy.set(name, tidy(field, member.getValue(), declared.get(name), true));
            } else if (unstorable(name) != null) {
                reject(path, "has a name that " + unstorable(name));
            } else if (others.isBoolean() && !others.asBoolean()) {
                rejectUnknown(field, name, declared.propertyNames());
            } else if (name.isEmpty() || name.codePointCount(0, name.length()) > MAX_NAME_LENGTH) {
                reject(field, "must have a name of 1 to " + MAX_NAME_LENGTH + " characters");
            } else if (tidy.has(composed(name))) {
                reject(
                        path,
                        "has the name \"" + composed(name) + "\" twice, written with different Unicode characters");
            } else {
                tidy.set(composed(name), tidy(field, member.getValue(), others, false));
            }
        }
        return tidy;
    }

    /** Generated clients are told that any optional list may be null, so one that a merge cannot clear counts as not given. */
    private static boolean isPlainCollection(JsonNode schema) {
        return Contract.isCollection(schema) && !schema.path("nullable").asBoolean(false);
    }

    private String text(String path, String sent, JsonNode schema, boolean trim) {
        String problem = unstorable(sent);
        if (problem != null) {
            reject(path, problem);
            return sent;
        }
        String format = schema.path("format").asString("");
        if (format.equals("password")) return sent;
        boolean keepsSpaces = !trim || schema.path("x-verbatim").asBoolean(false);
        String text = composed(keepsSpaces ? sent : PADDING.matcher(sent).replaceAll(""));
        try {
            for (TextFormat known : formats) {
                if (known.name().equals(format)) return known.normalizer().normalize(text);
            }
        } catch (TextFormat.Invalid invalid) {
            reject(path, requireNonNull(invalid.getMessage()));
        }
        return text;
    }

    /** Some systems write an accent as a character of its own. It is the same text, and must match as such. */
    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** Beyond what the validator can compare with a bound. */
    private static boolean isHuge(JsonNode number, JsonNode schema) {
        double size = Math.abs(number.numberValue().doubleValue());
        return schema.has("type") ? size > Long.MAX_VALUE / 2.0 : Double.isInfinite(size);
    }

    private static @Nullable String unstorable(String text) {
        if (text.indexOf('\0') >= 0) return "must not contain a NUL character";
        boolean halfPair =
                text.codePoints().anyMatch(c -> c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE);
        return halfPair ? "must not contain half of a surrogate pair" : null;
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
