package dev.handover.server.event;

import dev.handover.api.model.CloudEvent;
import dev.handover.api.model.PlatformMetadata;
import dev.handover.server.platform.Json;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * An event that has been published, and gets its sequence and its bytes when it is stored.
 *
 * @param flow the correlation id of the permit that it is about
 * @param onlyFor for a test event, the one subscription that gets it
 */
record Draft(
        UUID id,
        String clientId,
        EventType type,
        @Nullable String vin,
        OffsetDateTime time,
        ObjectNode data,
        PlatformMetadata platform,
        @Nullable String flow,
        @Nullable UUID onlyFor) {

    Event completed(long seq) {
        data.set("_platform", Json.MAPPER.valueToTree(platform));
        var envelope =
                new CloudEvent(Event.wireId(id), type.source(), type.name(), "1.0", time, "application/json", Map.of());
        return new Event(seq, id, clientId, type.name(), vin, time, data, EventBody.of(envelope, data), onlyFor);
    }
}
