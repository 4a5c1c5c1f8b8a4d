package dev.handover.server.platform.query;

import dev.handover.server.platform.Json;
import java.io.StringWriter;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** Writes rows as JSON for {@code jsonb_populate_recordset}, so that one statement can store any number of them. */
public final class JsonRows {
    private final JsonGenerator json;

    private JsonRows(JsonGenerator json) {
        this.json = json;
    }

    public static <T> String of(List<T> items, BiConsumer<T, JsonRows> columns) {
        var text = new StringWriter();
        try (JsonGenerator json = Json.MAPPER.createGenerator(text)) {
            var row = new JsonRows(json);
            json.writeStartArray();
            for (T item : items) {
                json.writeStartObject();
                columns.accept(item, row);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        return text.toString();
    }

    /** A collection fills an array column, and a record a {@code jsonb} one. */
    public JsonRows set(String column, @Nullable Object value) {
        if (value instanceof SqlText text) json.writeStringProperty(column, text.value());
        else if (value instanceof String text) json.writeStringProperty(column, text);
        else if (value != null) json.writePOJOProperty(column, value);
        return this;
    }
}
