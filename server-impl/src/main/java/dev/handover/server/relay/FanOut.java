package dev.handover.server.relay;

import dev.handover.server.event.Event;
import dev.handover.server.event.EventSink;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.query.Rows;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Queues each event for the subscriptions that want it, in the event's own transaction. */
@Component
final class FanOut implements EventSink {
    static final String TEST_EVENT = "relay.subscription.tested";

    private record Subscriber(UUID id, String clientId, boolean active, EventSelection selection) {
        boolean wants(Event event) {
            if (!event.clientId().equals(clientId)) return false;
            if (event.type().equals(TEST_EVENT))
                return event.data().path("subscriptionId").asString().equals(id.toString());
            return selection.wants(event.type(), event.data());
        }
    }

    private record Match(Subscriber subscriber, Event event) {}

    private final JdbcClient jdbc;
    private final ApplicationEventPublisher listeners;
    private final Clock clock;

    FanOut(JdbcClient jdbc, ApplicationEventPublisher listeners, Clock clock) {
        this.jdbc = jdbc;
        this.listeners = listeners;
        this.clock = clock;
    }

    @Override
    public void accept(List<Event> events) {
        var matches = new ArrayList<Match>();
        for (Subscriber subscriber : subscribersOf(events)) {
            for (Event event : events) {
                if (subscriber.wants(event)) matches.add(new Match(subscriber, event));
            }
        }
        if (matches.isEmpty()) return;
        jdbc.sql("""
                        insert into delivery_queue (subscription_id, event_seq, id, due_at)
                        select *, :now from unnest(:subscriptions, :events, :ids)""")
                .param(
                        "subscriptions",
                        matches.stream().map(match -> match.subscriber().id()).toArray(UUID[]::new))
                .param(
                        "events",
                        matches.stream().mapToLong(match -> match.event().seq()).toArray())
                .param(
                        "ids",
                        matches.stream().map(match -> deliveryId(match.event())).toArray(UUID[]::new))
                .param("now", OffsetDateTime.now(clock))
                .update();
        listeners.publishEvent(new DeliveriesQueued(matches.stream()
                .map(Match::subscriber)
                .filter(Subscriber::active)
                .map(Subscriber::id)
                .collect(Collectors.toSet())));
    }

    /** A test event has one delivery, which takes its id so that the request for it can name it. */
    private UUID deliveryId(Event event) {
        return event.type().equals(TEST_EVENT) ? event.id() : Ids.ordered(clock);
    }

    private List<Subscriber> subscribersOf(List<Event> events) {
        return jdbc.sql("""
                        select id, client_id, status = 'active' as active, event_filters, rules from subscription
                        where client_id = any(:clients) and deleted_at is null""")
                .param(
                        "clients",
                        events.stream().map(Event::clientId).distinct().toArray(String[]::new))
                .query((row, n) -> new Subscriber(
                        Rows.uuid(row, "id"),
                        row.getString("client_id"),
                        row.getBoolean("active"),
                        SubscriptionStore.selection(row)))
                .list();
    }
}
