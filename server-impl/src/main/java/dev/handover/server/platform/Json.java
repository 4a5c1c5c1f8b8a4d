package dev.handover.server.platform;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openapitools.jackson.nullable.JsonNullable;
import org.openapitools.jackson.nullable.JsonNullableJackson3Module;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectReader;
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
            .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .build();

    private static final ObjectReader STRINGS = MAPPER.readerFor(new TypeReference<LinkedHashMap<String, String>>() {});

    private Json() {}

    public static Map<String, String> readStrings(String json) {
        return STRINGS.readValue(json);
    }

    /** A field of a merge patch: absent keeps the present value, and null clears it. */
    public static <T> @Nullable T merged(JsonNullable<T> patch, @Nullable T present) {
        return patch.isPresent() ? patch.get() : present;
    }
}
