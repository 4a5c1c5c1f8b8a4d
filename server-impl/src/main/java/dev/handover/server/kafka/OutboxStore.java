package dev.handover.server.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.server.event.Event;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The events that Kafka has yet to acknowledge, and the lease that lets one node at a time send them in order. */
final class OutboxStore {
    static final int BATCH = 1000;
    private static final Duration SPARE = Duration.ofSeconds(10);

    record Pending(long seq, String clientId, @Nullable String vin, String body) {}

    private final UUID node = UUID.randomUUID();
    private final JdbcClient jdbc;
    private final Clock clock;

    OutboxStore(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    void add(List<Event> events) {
        jdbc.sql("insert into kafka_outbox (event_seq) select unnest(:seqs)")
                .param(
                        "seqs",
                        events.stream()
                                .filter(event -> !event.isSample())
                                .mapToLong(Event::seq)
                                .toArray())
                .update();
    }

    /** The oldest events, unless another node holds the lease. One that ends too late dates from before a step of the clock. */
    List<Pending> claim(Duration longestSend) {
        var now = OffsetDateTime.now(clock);
        int leased = jdbc.sql("""
                insert into kafka_lease (node, expires_at) select :node, :until where exists (select from kafka_outbox)
                on conflict (only_row) do update set node = excluded.node, expires_at = excluded.expires_at
                where kafka_lease.node = excluded.node or kafka_lease.expires_at not between :now and :latest""")
                .param("latest", now.plus(longestSend).plus(SPARE).plus(SPARE))
                .param("node", node)
                .param("until", now.plus(longestSend).plus(SPARE))
                .param("now", now)
                .update();
        if (leased == 0) return List.of();
        return jdbc.sql("""
                select seq, client_id, vin, body from event
                where seq in (select event_seq from kafka_outbox order by event_seq limit :batch) order by seq""")
                .param("batch", BATCH)
                .query((row, n) -> new Pending(
                        row.getLong("seq"),
                        row.getString("client_id"),
                        row.getString("vin"),
                        new String(row.getBytes("body"), UTF_8)))
                .list();
    }

    void remove(List<Pending> sent) {
        jdbc.sql("delete from kafka_outbox where event_seq = any(:seqs)")
                .param("seqs", sent.stream().mapToLong(Pending::seq).toArray())
                .update();
    }

    long size() {
        return jdbc.sql("select count(*) from kafka_outbox").query(Long.class).single();
    }
}
