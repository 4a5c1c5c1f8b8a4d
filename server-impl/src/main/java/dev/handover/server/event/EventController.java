package dev.handover.server.event;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.EventsApi;
import dev.handover.api.model.CloudEvent;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.EventPage;
import dev.handover.api.model.EventTypeEntry;
import dev.handover.api.model.EventTypeList;
import dev.handover.server.access.Caller;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.query.Paging;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class EventController implements EventsApi {
    private final EventStore store;
    private final EventFeed feed;

    EventController(EventStore store, EventFeed feed) {
        this.store = store;
        this.feed = feed;
    }

    @Override
    public ResponseEntity<EventPage> listEvents(
            @Nullable String after, @Nullable Integer limit, @Nullable String nextToken, @Nullable String type) {
        if (after != null && nextToken != null)
            throw Refusal.invalid("nextToken", "is another name for after, so send only one");
        String token = nextToken != null ? nextToken : after;
        return ResponseEntity.ok(feed.read(
                Caller.current().clientId().value(),
                nextToken != null ? "nextToken" : "after",
                token == null || token.isBlank() ? null : token.strip(),
                type == null ? null : typesOf(type),
                requireNonNullElse(limit, Paging.DEFAULT_LIMIT)));
    }

    @Override
    public ResponseEntity<CloudEvent> getEvent(String id) {
        return ResponseEntity.ok(store.find(Caller.current().clientId().value(), id)
                .orElseThrow(() -> new Refusal(
                        ErrorCode.EVENT_NOT_FOUND,
                        "The client has no event with this id, or it is over 30 days old.")));
    }

    @Override
    public ResponseEntity<EventTypeList> listEventTypes() {
        return ResponseEntity.ok(new EventTypeList(EventType.all().stream()
                .sorted(Comparator.comparing(EventType::name))
                .map(type ->
                        new EventTypeEntry(type.name(), type.source(), type.summary(), ProductGroups.of(type.name())))
                .toList()));
    }

    /** A name that matches nothing is refused, since the token would pass over every event without a sign. */
    private static List<String> typesOf(String patterns) {
        var types = new ArrayList<String>();
        for (String written : patterns.split(",", -1)) {
            String pattern = written.strip();
            if (!TypePatterns.isWellFormed(pattern)) throw Refusal.invalid("type", TypePatterns.RULE);
            var matched = EventType.all().stream()
                    .map(EventType::name)
                    .filter(name -> TypePatterns.matches(pattern, name))
                    .toList();
            if (matched.isEmpty())
                throw Refusal.invalid(
                        "type",
                        "has a name that matches none of /event-relay/event-types: "
                                + pattern.substring(0, Math.min(pattern.length(), 100)));
            types.addAll(matched);
        }
        return types;
    }
}
