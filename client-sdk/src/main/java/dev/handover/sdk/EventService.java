package dev.handover.sdk;

import com.fasterxml.jackson.databind.JsonNode;
import dev.handover.client.api.EventsApi;
import dev.handover.client.model.EventPage;
import dev.handover.client.model.EventTypeEntry;
import dev.handover.sdk.internal.Transport;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The client's events of the last 30 days, for those who would sooner poll than receive webhooks. */
public final class EventService {
    /** The position at the present end of the feed, for {@link #poll}. */
    public static final String LATEST = "latest";

    private final Transport transport;
    private final @Nullable String types;

    EventService(Transport transport) {
        this(transport, null);
    }

    private EventService(Transport transport, @Nullable String types) {
        this.transport = transport;
        this.types = types;
    }

    /** The same feed, whose {@link #list} and {@link #poll} give only these types. Each may end in {@code *}. */
    public EventService ofTypes(List<String> patterns) {
        if (patterns.isEmpty()) throw new IllegalArgumentException("Name at least one type of event.");
        return new EventService(transport, String.join(",", patterns));
    }

    public Event get(String id) {
        return Event.fromFeed(
                transport.callForJson(EventsApi.class, api -> api.getEvent(id)).toString());
    }

    /** The events so far, oldest first. To go on following the feed, use {@link #poll}. */
    public Pager<Event> list() {
        return new Pager<>((limit, next) -> {
            EventBatch batch = fetch(next, limit);
            return new Page<>(batch.items(), batch.items().isEmpty() ? null : batch.nextToken());
        });
    }

    /** The next events after a position: an earlier batch's {@code nextToken}, {@link #LATEST}, or null for the oldest. */
    public EventBatch poll(@Nullable String after) {
        return fetch(after, null);
    }

    /** The same, with at most this many events: 1 to 100. */
    public EventBatch poll(@Nullable String after, int limit) {
        return fetch(after, limit);
    }

    /** The event types that a subscription's filters and rules can name. */
    public List<EventTypeEntry> types() {
        return transport.call(EventsApi.class, EventsApi::listEventTypes).getItems();
    }

    private EventBatch fetch(@Nullable String after, @Nullable Integer limit) {
        JsonNode page = transport.callForJson(EventsApi.class, api -> api.listEvents(after, limit, null, types));
        List<Event> events = new ArrayList<>();
        page.path(EventPage.JSON_PROPERTY_ITEMS).forEach(item -> events.add(Event.fromFeed(item.toString())));
        return new EventBatch(
                events, page.path(EventPage.JSON_PROPERTY_NEXT_TOKEN).asText());
    }
}
