package dev.handover.server.event;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.node.ObjectNode;

/** Collects a transaction's events, and numbers and stores them together just before it commits. */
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
        return publish(clientId, vin, null, payload);
    }

    /** The same for an event about a permit whose payload does not name it. */
    public UUID publish(ClientId clientId, @Nullable Vin vin, @Nullable UUID permitId, Object payload) {
        ObjectNode data = Json.MAPPER.valueToTree(payload);
        String flow = vin == null ? null : flowOf(permitId, data);
        if (flow != null) Correlation.adopt(flow);
        return add(clientId, EventType.of(payload), vin, data, flow, null).id();
    }

    /** Publishes to the client's feed and to one of its subscriptions. */
    public UUID publishTo(ClientId clientId, UUID subscriptionId, Object payload) {
        return add(clientId, EventType.of(payload), null, Json.MAPPER.valueToTree(payload), null, subscriptionId)
                .id();
    }

    /** Publishes the spec's example of a type to one subscription, marked as a test. It counts in no vehicle's sequence. */
    public UUID publishSample(ClientId clientId, UUID subscriptionId, EventType type) {
        ObjectNode data = Samples.copyOfData(type);
        String subject = data.at("/_platform/subject").stringValue(null);
        Draft draft = add(clientId, type, null, data, null, subscriptionId);
        draft.platform().test(true).subject(subject).sequence(subject == null ? null : 0L);
        return draft.id();
    }

    /** Stores the events so far, for a transaction with too many to keep in memory. They still count only if it commits. */
    public void flush() {
        unstored().beforeCommit(false);
    }

    private Draft add(
            ClientId clientId,
            EventType type,
            @Nullable Vin vin,
            ObjectNode data,
            @Nullable String flow,
            @Nullable UUID onlyFor) {
        UUID id = Ids.ordered(clock);
        var draft = new Draft(
                id,
                clientId.value(),
                type,
                vin == null ? null : vin.value(),
                OffsetDateTime.now(clock),
                data,
                platform(type, id, clientId),
                flow,
                onlyFor);
        unstored().drafts.add(draft);
        return draft;
    }

    /** A digest of the permit's id, since it also reaches clients that may not see the permit. */
    private static @Nullable String flowOf(@Nullable UUID permitId, ObjectNode data) {
        String permit = permitId != null
                ? permitId.toString()
                : data.path("customAuthorizationId")
                        .stringValue(data.path("authorizationId").stringValue(null));
        return permit == null
                ? null
                : UUID.nameUUIDFromBytes(("flow of " + permit).getBytes(UTF_8)).toString();
    }

    /** The caller's own id, or else that of the event's permit, or of the permit that the vehicle's other events name. */
    private static void correlate(List<Draft> drafts) {
        var flows = new HashMap<String, String>();
        for (Draft draft : drafts) {
            if (draft.flow() != null) flows.putIfAbsent(draft.vin(), draft.flow());
        }
        for (Draft draft : drafts) {
            String flow = draft.flow() != null ? draft.flow() : flows.get(draft.vin());
            draft.platform().correlationId(flow == null || Correlation.sent() != null ? Correlation.current() : flow);
        }
    }

    private static Map<EventStore.SequenceKey, Integer> counted(List<Draft> drafts) {
        var counts = new HashMap<EventStore.SequenceKey, Integer>();
        for (Draft draft : drafts) {
            if (draft.vin() != null)
                counts.merge(new EventStore.SequenceKey(draft.clientId(), draft.vin()), 1, Integer::sum);
        }
        return counts;
    }

    private static void number(List<Draft> drafts, Map<EventStore.SequenceKey, Long> last) {
        for (Draft draft : drafts) {
            if (draft.vin() == null) continue;
            draft.platform()
                    .subject(draft.vin())
                    .sequence(last.merge(new EventStore.SequenceKey(draft.clientId(), draft.vin()), 1L, Long::sum));
        }
    }

    private PlatformMetadata platform(EventType type, UUID id, ClientId recipient) {
        var metadata = new LinkedHashMap<String, String>();
        metadata.put("environment", settings.environment());
        metadata.put("serviceName", type.source().substring("vecu.".length()));
        metadata.put("serviceVersion", Contract.INSTANCE.version());
        return new PlatformMetadata()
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

    private Unstored unstored() {
        for (var synchronization : TransactionSynchronizationManager.getSynchronizations()) {
            if (synchronization instanceof Unstored unstored) return unstored;
        }
        var unstored = new Unstored();
        TransactionSynchronizationManager.registerSynchronization(unstored);
        return unstored;
    }

    private final class Unstored implements TransactionSynchronization {
        private final List<Draft> drafts = new ArrayList<>();

        @Override
        public void beforeCommit(boolean readOnly) {
            while (!drafts.isEmpty()) {
                correlate(drafts);
                // One round trip brings all that the events lack, and they then go with the commit.
                var before = store.drawSequences(counted(drafts));
                List<String> clientIds =
                        drafts.stream().map(Draft::clientId).distinct().toList();
                List<Consumer<List<Event>>> ready = sinks.obtain().stream()
                        .map(sink -> sink.readyFor(clientIds))
                        .toList();
                var seqs = store.drawSeqs(drafts.size()).iterator();
                number(drafts, before.get());
                List<Event> stored = drafts.stream()
                        .map(draft -> draft.completed(seqs.next()))
                        .toList();
                store.addAll(stored);
                drafts.clear();
                ready.forEach(sink -> sink.accept(stored));
            }
        }
    }
}
