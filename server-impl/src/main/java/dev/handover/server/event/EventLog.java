package dev.handover.server.event;

import dev.handover.api.model.CloudEvent;
import dev.handover.api.model.PlatformActor;
import dev.handover.api.model.PlatformMetadata;
import dev.handover.server.access.Author;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.http.Correlation;
import dev.handover.server.platform.spec.Contract;
import dev.handover.server.vehicle.Vin;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.node.ObjectNode;

/** Collects a transaction's events, and stores them with one statement just before it commits. */
@Component
public final class EventLog {
    private final EventStore store;
    private final Clock clock;
    private final Settings settings;
    private final SingletonSupplier<List<EventSink>> sinks;

    /** The sinks are found late, because a sink may itself publish events. */
    EventLog(EventStore store, Clock clock, Settings settings, ObjectProvider<EventSink> sinks) {
        this.store = store;
        this.clock = clock;
        this.settings = settings;
        this.sinks = SingletonSupplier.of(() -> sinks.orderedStream().toList());
    }

    /**
     * Publishes to one client, in the open transaction.
     *
     * @param payload a generated payload model, whose class decides the event's type and source
     * @return the event's id
     */
    public UUID publish(ClientId clientId, @Nullable Vin vin, Object payload) {
        EventType type = EventType.of(payload);
        UUID id = Ids.ordered(clock);
        var now = OffsetDateTime.now(clock);
        ObjectNode data = Json.MAPPER.valueToTree(payload);
        data.set("_platform", Json.MAPPER.valueToTree(platform(type, id, clientId)));
        var members = new LinkedHashMap<String, Object>();
        data.properties().forEach(member -> members.put(member.getKey(), member.getValue()));
        var envelope =
                new CloudEvent(Event.wireId(id), type.source(), type.name(), "1.0", now, "application/json", members);
        batch().events
                .add(new Event(
                        0,
                        id,
                        clientId.value(),
                        type.name(),
                        vin == null ? null : vin.value(),
                        now,
                        data,
                        Json.MAPPER.writeValueAsBytes(envelope)));
        return id;
    }

    /** Stores the events so far, for a transaction with too many to keep in memory. They still count only if it commits. */
    public void flush() {
        batch().beforeCommit(false);
    }

    private PlatformMetadata platform(EventType type, UUID id, ClientId recipient) {
        String correlationId = Correlation.current();
        var metadata = new LinkedHashMap<String, String>();
        metadata.put("environment", settings.environment());
        metadata.put("serviceName", type.source().substring("vecu.".length()));
        metadata.put("serviceVersion", Contract.INSTANCE.version());
        return new PlatformMetadata()
                .correlationId(correlationId)
                .actor(actor(type, recipient))
                .metadata(metadata)
                .deduplicationId(Event.wireId(id));
    }

    private static PlatformActor actor(EventType type, ClientId recipient) {
        var service = new PlatformActor(type.source(), Correlation.current() == null ? "system" : "service");
        Author author = Author.current().orElse(null);
        if (author == null) return service;
        if (!author.actsFor(recipient))
            return service.clientId(author.clientId()).clientName(author.company());
        return author.usedAKey() ? new PlatformActor(author.id(), "user").actorName(author.name()) : service;
    }

    private Batch batch() {
        for (var synchronization : TransactionSynchronizationManager.getSynchronizations()) {
            if (synchronization instanceof Batch batch) return batch;
        }
        var batch = new Batch();
        TransactionSynchronizationManager.registerSynchronization(batch);
        return batch;
    }

    private final class Batch implements TransactionSynchronization {
        private final List<Event> events = new ArrayList<>();

        @Override
        public void beforeCommit(boolean readOnly) {
            while (!events.isEmpty()) {
                List<Event> stored = store.addAll(events);
                events.clear();
                sinks.obtain().forEach(sink -> sink.accept(stored));
            }
        }
    }
}
