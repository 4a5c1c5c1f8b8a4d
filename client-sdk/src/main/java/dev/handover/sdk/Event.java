package dev.handover.sdk;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.handover.client.model.CloudEvent;
import dev.handover.sdk.error.InvalidEventException;
import dev.handover.sdk.internal.Json;
import java.time.OffsetDateTime;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Something that happened, from a webhook or from the feed. Test its payload's class to handle it:
 *
 * <pre>{@code
 * if (event.data() instanceof VehicleReleased released) { … }
 * }</pre>
 */
public final class Event {
    private final CloudEvent envelope;
    private final Object data;
    private final String json;

    private Event(CloudEvent envelope, Object data, String json) {
        this.envelope = envelope;
        this.data = data;
        this.json = json;
    }

    /**
     * Reads an event from a source that you already trust, such as your own queue. For a webhook, use {@link WebhookVerifier}.
     *
     * @throws InvalidEventException if the text is no event
     */
    public static Event parse(String json) {
        try {
            CloudEvent envelope = Json.MAPPER.readValue(json, CloudEvent.class);
            if (envelope == null
                    || Stream.of(
                                    envelope.getId(),
                                    envelope.getType(),
                                    envelope.getSource(),
                                    envelope.getTime(),
                                    envelope.getData())
                            .anyMatch(Objects::isNull)) {
                throw new InvalidEventException(
                        "The body is no event: it needs an id, a type, a source, a time and data.");
            }
            Class<?> payload = EventTypes.PAYLOADS.get(envelope.getType());
            return new Event(
                    envelope,
                    payload == null ? envelope.getData() : Json.MAPPER.convertValue(envelope.getData(), payload),
                    json);
        } catch (JsonProcessingException | IllegalArgumentException e) {
            throw new InvalidEventException("The body is not the JSON of an event.", e);
        }
    }

    /** The same in every delivery of this event, so drop repeats by it. */
    public String id() {
        return envelope.getId();
    }

    /** Such as {@code custody.vehicle.released}. */
    public String type() {
        return envelope.getType();
    }

    public String source() {
        return envelope.getSource();
    }

    public OffsetDateTime time() {
        return envelope.getTime();
    }

    /** The payload as its generated model, or as a raw {@code Map<String, Object>} if this SDK does not know the type. */
    public Object data() {
        return data;
    }

    /** The whole CloudEvent, with any members that this SDK does not know. */
    public String json() {
        return json;
    }

    @Override
    public String toString() {
        return type() + " " + id();
    }
}
