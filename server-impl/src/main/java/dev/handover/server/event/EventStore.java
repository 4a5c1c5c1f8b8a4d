package dev.handover.server.event;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.handover.api.model.CloudEvent;
import dev.handover.server.platform.query.Pipeline;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The event table, and the numbering of each client's feed. */
@Component
final class EventStore {
    /** A vehicle as one client hears of it. */
    record SequenceKey(String clientId, String vin) {}

    private final Pipeline pipeline;
    private final JdbcClient jdbc;

    EventStore(Pipeline pipeline, JdbcClient jdbc) {
        this.pipeline = pipeline;
        this.jdbc = jdbc;
    }

    /**
     * Takes so many numbers of each sequence, and returns the last one before them. The counters stay locked until the
     * commit, so a vehicle's events have the same order by sequence, by {@code seq} and by commit.
     */
    Supplier<Map<SequenceKey, Long>> drawSequences(Map<SequenceKey, Integer> counts) {
        if (counts.isEmpty()) return HashMap::new;
        var subjects = List.copyOf(counts.keySet());
        var drawn = pipeline.later(
                """
                        insert into event_sequence as counter (client_id, vin, last)
                        select * from unnest(:clients, :vins, :counts) as drawn (client_id, vin, count) order by vin, client_id
                        on conflict (vin, client_id) do update set last = counter.last + excluded.last
                        returning client_id, vin, last""",
                Map.of(
                        "clients", subjects.stream().map(SequenceKey::clientId).toArray(String[]::new),
                        "vins", subjects.stream().map(SequenceKey::vin).toArray(String[]::new),
                        "counts", subjects.stream().map(counts::get).toArray(Integer[]::new)),
                (row, n) -> Map.entry(
                        new SequenceKey(row.getString("client_id"), row.getString("vin")), row.getLong("last")));
        return () -> {
            var before = new HashMap<SequenceKey, Long>();
            for (var last : drawn.get())
                before.put(last.getKey(), last.getValue() - requireNonNull(counts.get(last.getKey())));
            return before;
        };
    }

    /** Values for {@code seq}, in rising order. Draw them after the sequences. The subquery lets PostgreSQL keep the plan. */
    List<Long> drawSeqs(int count) {
        return jdbc.sql("select nextval('event_seq_seq') from generate_series(1, (select :count)) order by 1")
                .param("count", count)
                .query((row, n) -> row.getLong(1))
                .list();
    }

    /** A sample gets the feed position 0, which is before the start of every feed. */
    void addAll(List<Event> events) {
        pipeline.queue("""
                        insert into event (seq, id, client_id, type, vin, body, created_at, feed_position) overriding system value
                        select seq, id, client_id, type, vin, body, timestamptz 'epoch' + millis * interval '1 millisecond',
                            case when sample then 0 end
                        from unnest(:seqs, :ids, :clients, :types, :vins, :bodies, :times, :samples)
                            as e (seq, id, client_id, type, vin, body, millis, sample)""")
                .param("seqs", events.stream().mapToLong(Event::seq).toArray())
                .param("ids", events.stream().map(Event::id).toArray(UUID[]::new))
                .param("clients", events.stream().map(Event::clientId).toArray(String[]::new))
                .param("types", events.stream().map(Event::type).toArray(String[]::new))
                .param("vins", events.stream().map(Event::vin).toArray(String[]::new))
                .param("samples", events.stream().map(Event::isSample).toArray(Boolean[]::new))
                .param("bodies", events.stream().map(Event::body).toArray(byte[][]::new))
                .param(
                        "times",
                        events.stream()
                                .mapToLong(event -> event.time().toInstant().toEpochMilli())
                                .toArray())
                .update();
    }

    Optional<CloudEvent> find(String clientId, String id) {
        return jdbc.sql("select body from event where id = any(:ids) and client_id = :client")
                .param("ids", EventIds.candidates(id))
                .param("client", clientId)
                .query((row, n) -> envelope(row))
                .optional();
    }

    /** The events after one position and up to another. Without {@code types}, those of every type. */
    List<Map.Entry<Long, CloudEvent>> numberedBetween(
            String clientId, long from, long to, @Nullable List<String> types, int limit) {
        return jdbc.sql("""
                        select feed_position, body from event
                        where client_id = :client and feed_position > :from and feed_position <= :to
                            and (:all or type = any(:types))
                        order by feed_position limit :limit""")
                .param("client", clientId)
                .param("from", from)
                .param("to", to)
                .param("all", types == null)
                .param("types", types == null ? new String[0] : types.toArray(String[]::new))
                .param("limit", limit)
                .query((row, n) -> Map.entry(row.getLong("feed_position"), envelope(row)))
                .list();
    }

    List<Long> unnumbered(String clientId, int limit) {
        return jdbc.sql("""
                        select seq from event where client_id = :client and feed_position is null
                        order by feed_position, seq limit :limit""")
                .param("client", clientId)
                .param("limit", limit)
                .query((row, n) -> row.getLong("seq"))
                .list();
    }

    long lockHead(String clientId) {
        return jdbc.sql("""
                        insert into feed_head (client_id, position) values (:client, 0)
                        on conflict (client_id) do update set position = feed_head.position returning position""").param("client", clientId).query(Long.class).single();
    }

    long head(String clientId) {
        return jdbc.sql("select position from feed_head where client_id = :client")
                .param("client", clientId)
                .query(Long.class)
                .optional()
                .orElse(0L);
    }

    /** Gives the events the positions after the head, which the caller has locked. */
    void number(String clientId, long head, Long[] seqs) {
        jdbc.sql("""
                            with moved as (update feed_head set position = :head + :count where client_id = :client)
                            update event set feed_position = :head + array_position(:seqs, seq) where seq = any(:seqs)""")
                .param("client", clientId)
                .param("head", head)
                .param("count", seqs.length)
                .param("seqs", seqs)
                .update();
    }

    /** Of the next events after a point, those from before the cutoff. */
    Long[] olderThan(OffsetDateTime cutoff, long from, int limit) {
        return jdbc.sql("""
                        select seq from (select seq, created_at from event where seq > :from order by seq limit :batch) e
                        where created_at < :cutoff order by seq""")
                .param("from", from)
                .param("batch", limit)
                .param("cutoff", cutoff)
                .query((row, n) -> row.getLong("seq"))
                .list()
                .toArray(Long[]::new);
    }

    /** Spares those that have yet to reach Kafka. */
    void delete(Collection<Long> seqs) {
        jdbc.sql("""
                        delete from event where seq = any(array(
                            select seq from event
                            where seq = any(:seqs) and not exists (select from kafka_outbox where event_seq = seq)
                            for update skip locked))""").param("seqs", seqs.toArray(Long[]::new)).update();
    }

    private static CloudEvent envelope(ResultSet row) throws SQLException {
        return new StoredEvent(new String(row.getBytes("body"), UTF_8));
    }
}
