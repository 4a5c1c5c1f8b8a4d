package dev.handover.server.event;

import dev.handover.api.model.CloudEvent;
import dev.handover.server.platform.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Locale;
import org.erdtman.jcs.NumberToJSON;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.util.JsonGeneratorDelegate;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.node.ObjectNode;

/**
 * Writes an event as JavaScript would, with {@code 40} for {@code 40.0}. Many receivers parse a body and write it again
 * before they check its signature, and so get the same bytes.
 */
final class EventBody {
    private static final ObjectWriter WRITER = Json.MAPPER
            .writer()
            .without(JsonWriteFeature.WRITE_HEX_UPPER_CASE)
            .without(JsonWriteFeature.ESCAPE_FORWARD_SLASHES)
            .with(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8);

    /** With three decimals always, so that times sort as text too. */
    private static final DateTimeFormatter TIME =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

    private EventBody() {}

    static byte[] of(CloudEvent envelope, ObjectNode data) {
        ObjectNode event = Json.MAPPER.valueToTree(envelope);
        event.put("time", TIME.format(envelope.getTime())).set("data", data);
        var bytes = new ByteArrayOutputStream(1024);
        try (var json = new PlainNumbers(WRITER.createGenerator(bytes))) {
            WRITER.writeValue(json, event);
        }
        return bytes.toByteArray();
    }

    private static final class PlainNumbers extends JsonGeneratorDelegate {
        PlainNumbers(JsonGenerator json) {
            super(json, false);
        }

        @Override
        public JsonGenerator writeNumber(double number) {
            try {
                return writeNumber(NumberToJSON.serializeNumber(number));
            } catch (IOException notFinite) {
                throw new UncheckedIOException(notFinite);
            }
        }
    }
}
