package dev.handover.server.platform;

import dev.handover.api.model.CloudEvent;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openapitools.jackson.nullable.JsonNullable;
import org.openapitools.jackson.nullable.JsonNullableJackson3Module;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.json.JsonMapper;

/** The one JSON mapper of the server. It refuses repeated members and deep nesting. */
public final class Json {
    public static final int MAX_DEPTH = 32;

    public static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build())
            .addModule(new JsonNullableJackson3Module())
            .addMixIn(CloudEvent.class, EventTime.class)
            .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .build();

    /** An event's time has three decimals wherever it is written, so that it sorts as text too. */
    interface EventTime {
        @JsonSerialize(using = Milliseconds.class)
        OffsetDateTime getTime();
    }

    static final class Milliseconds extends ValueSerializer<OffsetDateTime> {
        private static final DateTimeFormatter FORMAT =
                new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

        @Override
        public void serialize(OffsetDateTime time, JsonGenerator json, SerializationContext context) {
            json.writeString(FORMAT.format(time));
        }
    }

    private Json() {}

    public static Map<String, String> readStrings(String json) {
        return MAPPER.readValue(json, new TypeReference<LinkedHashMap<String, String>>() {});
    }

    /** A field of a merge patch: absent keeps the present value, and null clears it. */
    public static <T> @Nullable T merged(JsonNullable<T> patch, @Nullable T present) {
        return patch.isPresent() ? patch.get() : present;
    }
}
