package dev.handover.server.event;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.handover.api.model.CloudEvent;
import tools.jackson.databind.util.RawValue;

/** An event for an answer to carry, which is written as the very text that deliveries send. */
final class StoredEvent extends CloudEvent {
    private final String body;

    StoredEvent(String body) {
        this.body = body;
    }

    @JsonValue
    RawValue body() {
        return new RawValue(body);
    }
}
