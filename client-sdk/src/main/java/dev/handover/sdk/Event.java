package dev.handover.sdk;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.handover.client.model.CloudEvent;
import dev.handover.client.model.PlatformMetadata;
import dev.handover.sdk.error.InvalidEventException;
import dev.handover.sdk.internal.Json;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened, from a webhook or from the feed. Test its payload's class to handle it:
 *
 * <pre>{@code
 * if (event.data() instanceof VehicleReleased released) { … }
 * }</pre>
 */
public final class Event {
    private final CloudEvent envelope;
    private final Supplier<Object> data;
    private final String json;

    private Event(CloudEvent envelope, Supplier<Object> data, String json) {
        this.envelope = envelope;
        this.data = data;
        this.json = json;
    }

    /**
     * Reads an event from a source that you already trust, such as your own queue. For a webhook, use {@link WebhookVerifier}.
     *
     * @throws InvalidEventException if the text is no event, or a member has another type than this SDK expects
     */
    public static Event parse(String json) {
        CloudEvent envelope = envelopeIn(json);
        Object data = dataOf(envelope);
        return new Event(envelope, () -> data, json);
    }

    /** Data that does not fit fails only when it is asked for, or one such event would stop the feed for good. */
    static Event fromFeed(String json) {
        CloudEvent envelope = envelopeIn(json);
        try {
            Object data = dataOf(envelope);
            return new Event(envelope, () -> data, json);
        } catch (InvalidEventException misfit) {
            return new Event(envelope, () -> dataOf(envelope), json);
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

    /** The VIN that it is about, or null if it is about no vehicle. */
    public @Nullable String subject() {
        return platform(PlatformMetadata.JSON_PROPERTY_SUBJECT) instanceof String vin ? vin : null;
    }

    /** Its place among your events about its {@link #subject}, from 1. Null without a subject. */
    public @Nullable Long sequence() {
        return platform(PlatformMetadata.JSON_PROPERTY_SEQUENCE) instanceof Number number ? number.longValue() : null;
    }

    /** Whether it is a test event that only imitates its type. Nothing has happened, so do not act on it. */
    public boolean isTest() {
        return Boolean.TRUE.equals(platform(PlatformMetadata.JSON_PROPERTY_TEST));
    }

    /**
     * The payload as its generated model, or as a raw {@code Map<String, Object>} if this SDK does not know the type.
     *
     * @throws InvalidEventException if the event is from the feed, and a member has another type than this SDK expects
     */
    public Object data() {
        return data.get();
    }

    /** The whole CloudEvent, with any members that this SDK does not know. */
    public String json() {
        return json;
    }

    @Override
    public String toString() {
        return type() + " " + id();
    }

    private @Nullable Object platform(String member) {
        return envelope.getData().get("_platform") instanceof Map<?, ?> platform ? platform.get(member) : null;
    }

    private static CloudEvent envelopeIn(String json) {
        CloudEvent envelope;
        try {
            envelope = Json.MAPPER.readValue(json, CloudEvent.class);
        } catch (JsonProcessingException e) {
            String misfit = Json.misfit("", e);
            throw new InvalidEventException(
                    misfit.isEmpty()
                            ? "The body is not the JSON of an event."
                            : "The event's envelope does not fit the contract" + misfit + ".",
                    e);
        }
        if (envelope == null
                || Stream.of(
                                envelope.getId(),
                                envelope.getType(),
                                envelope.getSource(),
                                envelope.getTime(),
                                envelope.getData())
                        .anyMatch(Objects::isNull)) {
            throw new InvalidEventException("The body is no event: it needs an id, a type, a source, a time and data.");
        }
        return envelope;
    }

    private static Object dataOf(CloudEvent envelope) {
        Class<?> payload = EventTypes.PAYLOADS.get(envelope.getType());
        if (payload == null) return envelope.getData();
        try {
            return Json.MAPPER.convertValue(envelope.getData(), payload);
        } catch (IllegalArgumentException e) {
            throw new InvalidEventException(
                    "The event %s, a %s, does not fit the contract%s."
                            .formatted(envelope.getId(), envelope.getType(), Json.misfit("data", e)),
                    e);
        }
    }
}
