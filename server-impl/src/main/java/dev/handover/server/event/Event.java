package dev.handover.server.event;

import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One client's copy of an event.
 *
 * @param body the CloudEvent, exactly as every delivery sends it
 * @param data the body's {@code data}, for matching rules without parsing it again
 * @param onlyFor for a test event, the one subscription that gets it
 */
@SuppressWarnings("ArrayRecordComponent") // The bytes are signed as they are, and events are never compared.
public record Event(
        long seq,
        UUID id,
        String clientId,
        String type,
        @Nullable String vin,
        OffsetDateTime time,
        JsonNode data,
        byte[] body,
        @Nullable UUID onlyFor) {
    /** The CloudEvent's {@code id} for a row's. */
    public static String wireId(UUID id) {
        return "evt_" + id.toString().replace("-", "");
    }

    /** Whether it only imitates its type. Such an event is in no feed and no topic, where it could pass for real. */
    public boolean isSample() {
        return data.path("_platform").path("test").booleanValue(false);
    }
}
