package dev.handover.server.relay;

import dev.handover.server.platform.query.Rows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stores outcomes, many to a commit. While the database is away it keeps them, so that nothing is sent twice. */
@Component
final class OutcomeRecorder {
    private static final long PATIENCE_MS = 250;
    /** Gathering outcomes for this long delays only the log, and saves most of the commits. */
    private static final long LINGER_MS = 25;

    private static final int LARGEST_BATCH = 2000;

    private final BlockingQueue<Outcome> waiting = new LinkedBlockingQueue<>();
    private final List<Outcome> batch = new ArrayList<>();
    private final RelayDatabase database;
    private final SubscriptionHealth health;
    private final AttemptMeters meters;
    private final Lanes lanes;

    OutcomeRecorder(RelayDatabase database, SubscriptionHealth health, AttemptMeters meters, Lanes lanes) {
        this.database = database;
        this.health = health;
        this.meters = meters;
        this.lanes = lanes;
    }

    void add(Outcome outcome) {
        waiting.add(outcome);
    }

    void step() throws InterruptedException {
        if (batch.isEmpty()) {
            Outcome first = waiting.poll(PATIENCE_MS, TimeUnit.MILLISECONDS);
            if (first == null) return;
            batch.add(first);
            if (waiting.size() < LARGEST_BATCH) Thread.sleep(LINGER_MS);
            waiting.drainTo(batch, LARGEST_BATCH);
        }
        database.inTransaction(this::store);
        var stored = List.copyOf(batch);
        batch.clear();
        for (Outcome outcome : stored) {
            meters.count(outcome.verdict());
            outcome.lane().recorded(outcome);
        }
        stored.stream().map(Outcome::lane).distinct().forEach(lanes::refill);
        health.note(stored);
    }

    /** Three statements without a join, so that none has a plan that could go wrong. */
    private void store() {
        var numbers = new HashMap<UUID, Integer>();
        database.sql("delete from delivery_queue where id = any(:ids) returning id, attempt_count")
                .param("ids", batch.stream().map(Outcome::deliveryId).toArray(UUID[]::new))
                .query(row -> {
                    numbers.put(Rows.uuid(row, "id"), row.getInt("attempt_count") + 1);
                });
        // A row is missing if another node finished it after this node's lease had lapsed.
        var unclaimed = new HashSet<>(numbers.keySet());
        var ours = batch.stream()
                .filter(outcome -> unclaimed.remove(outcome.deliveryId()))
                .toList();
        insert("""
                        insert into delivery_attempt (subscription_id, event_seq, delivery_id, number, attempted_at,
                            duration_ms, status_code, response_excerpt, error, ended_as)
                        select subscription, event, id, number, timestamptz 'epoch' + millis * interval '1 millisecond',
                            duration, status, excerpt, error, nullif(state, 'pending')
                        from unnest(:subscriptions, :events, :ids, :numbers, :times, :durations, :statuses, :excerpts, :errors, :states)
                            as attempt (subscription, event, id, number, millis, duration, status, excerpt, error, state)""", ours, numbers)
                .param(
                        "times",
                        ours.stream()
                                .mapToLong(
                                        o -> o.attempt().startedAt().toInstant().toEpochMilli())
                                .toArray())
                .param(
                        "durations",
                        ours.stream().mapToInt(o -> o.attempt().durationMs()).toArray())
                .param("statuses", ours.stream().map(o -> o.attempt().status()).toArray(Integer[]::new))
                .param("excerpts", ours.stream().map(o -> o.attempt().excerpt()).toArray(String[]::new))
                .param("errors", ours.stream().map(o -> o.attempt().error()).toArray(String[]::new))
                .param(
                        "states",
                        ours.stream().map(o -> o.verdict().status().getValue()).toArray(String[]::new))
                .update();

        var retries =
                ours.stream().filter(outcome -> outcome.verdict().isPending()).toList();
        if (retries.isEmpty()) return;
        insert("""
                        insert into delivery_queue (subscription_id, event_seq, id, attempt_count, due_at, retries_used)
                        select * from unnest(:subscriptions, :events, :ids, :numbers, :times::timestamptz[], :retries)""", retries, numbers)
                .param(
                        "times",
                        retries.stream()
                                .map(o -> o.verdict().dueAt().toInstant().toString())
                                .toArray(String[]::new))
                .param(
                        "retries",
                        retries.stream()
                                .mapToInt(o -> o.verdict().retriesUsed())
                                .toArray())
                .update();
    }

    private JdbcClient.StatementSpec insert(String sql, List<Outcome> outcomes, Map<UUID, Integer> numbers) {
        return database.sql(sql)
                .param(
                        "subscriptions",
                        outcomes.stream().map(o -> o.subscription().id()).toArray(UUID[]::new))
                .param("events", outcomes.stream().mapToLong(Outcome::eventSeq).toArray())
                .param("ids", outcomes.stream().map(Outcome::deliveryId).toArray(UUID[]::new))
                .param(
                        "numbers",
                        outcomes.stream().map(o -> numbers.get(o.deliveryId())).toArray(Integer[]::new));
    }
}
