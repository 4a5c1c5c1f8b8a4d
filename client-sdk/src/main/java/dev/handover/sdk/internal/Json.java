package dev.handover.sdk.internal;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.UUID;
import org.openapitools.jackson.nullable.JsonNullableModule;

/** The one JSON setup: unknown fields pass, an unset field is left out, and an explicit null is sent. */
public final class Json {
    public static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModules(new JavaTimeModule(), new JsonNullableModule())
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .build();

    private Json() {}

    /**
     * Says which member had another type, as in {@code ": data.version is not a whole number"}, or nothing if the failure
     * is of another kind. It leaves the value out, which may be a secret.
     */
    public static String misfit(String root, Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (!(cause instanceof JsonMappingException mapping)
                    || mapping.getPath().isEmpty()) continue;
            var path = new StringBuilder(root);
            for (var step : mapping.getPath()) {
                if (step.getFieldName() == null)
                    path.append('[').append(step.getIndex()).append(']');
                else path.append(path.isEmpty() ? "" : ".").append(step.getFieldName());
            }
            Class<?> expected = mapping instanceof MismatchedInputException input ? input.getTargetType() : null;
            return ": " + path + (expected == null ? " has another type" : " is not " + inWords(expected));
        }
        return "";
    }

    private static String inWords(Class<?> type) {
        if (type == String.class || type.isEnum()) return "a text";
        if (type == Boolean.class) return "true or false";
        if (type == Integer.class || type == Long.class) return "a whole number";
        if (Number.class.isAssignableFrom(type)) return "a number";
        if (type == UUID.class) return "a UUID";
        if (type == OffsetDateTime.class) return "a time with an offset";
        return Collection.class.isAssignableFrom(type) ? "a list" : "an object";
    }

    /** The JSON in these bytes, or a missing node if they hold something else. */
    public static JsonNode treeOrMissing(byte[] bytes) {
        try {
            return MAPPER.readTree(bytes);
        } catch (IOException notJson) {
            return MAPPER.missingNode();
        }
    }
}
