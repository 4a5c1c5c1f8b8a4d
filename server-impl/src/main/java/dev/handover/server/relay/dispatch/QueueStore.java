package dev.handover.server.relay.dispatch;

import dev.handover.server.event.Event;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.relay.delivery.QueuedDelivery;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** The tables of pending deliveries and of attempts, as the engine uses them: many rows to a statement. */
@Component
final class QueueStore {
    private final RelayDatabase database;
    private final Clock clock;

    QueueStore(RelayDatabase database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /**
     * Has no page for a subscription that has changed, so no event goes out under settings older than itself. The delivery
     * ahead is asked for as a range of vehicles, so that only their index can give its order, whatever the statistics say.
     */
    Map<UUID, List<QueuedDelivery>> read(List<Lane.Reading> readings) {
        var requests = readings.stream().map(Lane.Reading::request).toList();
        var pages = new HashMap<UUID, List<QueuedDelivery>>();
        database.sql("""
                        select lane.id as subscription_id, page.*
                        from unnest(:ids, :versions, :times::timestamptz[], :seqs, :limits, :ordered)
                            as lane (id, version, due_at, event_seq, size, ordered)
                        left join lateral (
                            select q.id, q.event_seq, q.due_at, q.attempt_count, q.retries_used, q.vin, q.with_previous_secret,
                                e.id as event_id, e.type, e.body, ahead.event_seq as ahead_seq, ahead.due_at as ahead_due_at
                            from (
                                select * from delivery_queue
                                where subscription_id = lane.id and (due_at, event_seq) > (lane.due_at, lane.event_seq)
                                    and due_at <= :now and id not in (select unnest(:taken))
                                    and (not lane.ordered or vin is null or lane.id || vin not in (select unnest(:skipped)))
                                order by due_at, event_seq limit lane.size) q
                            cross join lateral (select id, type, body from event where seq = q.event_seq limit 1) e
                            left join lateral (
                                select event_seq, due_at from delivery_queue
                                where lane.ordered and subscription_id = lane.id
                                    and vin >= q.vin and (vin, event_seq) < (q.vin, q.event_seq)
                                order by vin desc, event_seq desc limit 1) ahead on true) page on true
                        where lane.version = (select version from sending_subscription where id = lane.id)""")
                .param(
                        "ids",
                        readings.stream().map(reading -> reading.lane().id()).toArray(UUID[]::new))
                .param(
                        "versions",
                        readings.stream()
                                .mapToInt(reading -> reading.subscription().version())
                                .toArray())
                .param(
                        "times",
                        requests.stream().map(ReadAhead.PageRequest::afterTime).toArray(String[]::new))
                .param(
                        "seqs",
                        requests.stream()
                                .mapToLong(ReadAhead.PageRequest::afterSeq)
                                .toArray())
                .param(
                        "limits",
                        requests.stream().mapToInt(ReadAhead.PageRequest::limit).toArray())
                .param(
                        "taken",
                        requests.stream()
                                .flatMap(request -> request.taken().stream())
                                .toArray(UUID[]::new))
                .param(
                        "ordered",
                        readings.stream()
                                .map(reading -> reading.subscription().policy().ordered())
                                .toArray(Boolean[]::new))
                .param(
                        "skipped",
                        readings.stream()
                                .flatMap(reading -> reading.request().skippedVins().stream()
                                        .map(vin -> reading.lane().id() + vin))
                                .toArray(String[]::new))
                .param("now", OffsetDateTime.now(clock))
                .query(row -> {
                    var page = pages.computeIfAbsent(Rows.uuid(row, "subscription_id"), id -> new ArrayList<>());
                    if (row.getObject("event_seq") != null) page.add(delivery(row));
                });
        return pages;
    }

    /**
     * The lock puts it either before a change that ends the order, which then frees these rows, or after it, when it does
     * nothing. The times are cast in a subquery, or they would all be parsed again for each row.
     */
    void putOff(UUID subscriptionId, Map<UUID, OffsetDateTime> until) {
        if (until.isEmpty()) return;
        var rows = List.copyOf(until.entrySet());
        database.sql("""
                        update delivery_queue
                        set due_at = (select :times::timestamptz[])[array_position(:ids, id)], is_put_off = true
                        where id = any(:ids) and (select ordered from subscription where id = :subscription for share)""")
                .param("subscription", subscriptionId)
                .param("ids", rows.stream().map(Map.Entry::getKey).toArray(UUID[]::new))
                .param(
                        "times",
                        rows.stream()
                                .map(row -> row.getValue().toInstant().toString())
                                .toArray(String[]::new))
                .update();
    }

    /**
     * One statement, which also ends the failing of each subscription that had a success. A row is missing if another node
     * finished it after this node's lease had lapsed. The join is a full one since that can only be hashed, so that no plan
     * of it could go wrong.
     */
    void record(List<Outcome> outcomes) {
        var seen = new HashSet<UUID>();
        List<Outcome> batch =
                outcomes.stream().filter(o -> seen.add(o.deliveryId())).toList();
        database.sql("""
                        with outcome as materialized (
                            select * from unnest(:ids, :times, :durations, :statuses, :excerpts, :errors, :states, :due, :retries, :previous)
                                as outcome (id, millis, duration, status, excerpt, error, state, due_micros, retries, previous)),
                        taken as (
                            delete from delivery_queue where id = any(array(select id from outcome))
                            returning id, subscription_id, event_seq, attempt_count + 1 as number, vin),
                        attempt as materialized (select * from outcome full join taken using (id)),
                        retried as (
                            insert into delivery_queue (subscription_id, event_seq, id, attempt_count, vin, retries_used,
                                with_previous_secret, due_at)
                            select subscription_id, event_seq, id, number, vin, retries, previous,
                                timestamptz 'epoch' + due_micros * interval '1 microsecond'
                            from attempt where number is not null and state = 'pending'),
                        died as (
                            insert into delivery_death (subscription_id, event_seq, number)
                            select subscription_id, event_seq, number from attempt where number is not null and state = 'dead'),
                        working as (
                            update subscription set failing_since = null, failures_in_a_row = 0
                            where id = any(:working) and failing_since is not null)
                        insert into delivery_attempt (subscription_id, event_seq, delivery_id, number, attempted_at,
                            duration_ms, status_code, response_excerpt, error, ended_as)
                        select subscription_id, event_seq, id, number, timestamptz 'epoch' + millis * interval '1 millisecond',
                            duration, status, excerpt, error, nullif(state, 'pending')
                        from attempt where number is not null""")
                .param("ids", batch.stream().map(Outcome::deliveryId).toArray(UUID[]::new))
                .param(
                        "times",
                        batch.stream()
                                .mapToLong(
                                        o -> o.attempt().startedAt().toInstant().toEpochMilli())
                                .toArray())
                .param(
                        "durations",
                        batch.stream().mapToInt(o -> o.attempt().durationMs()).toArray())
                .param("statuses", batch.stream().map(o -> o.attempt().status()).toArray(Integer[]::new))
                .param(
                        "excerpts",
                        batch.stream().map(o -> o.attempt().excerpt()).toArray(String[]::new))
                .param("errors", batch.stream().map(o -> o.attempt().error()).toArray(String[]::new))
                .param(
                        "states",
                        batch.stream().map(o -> o.verdict().status().getValue()).toArray(String[]::new))
                .param(
                        "due",
                        batch.stream()
                                .mapToLong(o -> micros(o.verdict().dueAt()))
                                .toArray())
                .param(
                        "retries",
                        batch.stream().mapToInt(o -> o.verdict().retriesUsed()).toArray())
                .param(
                        "previous",
                        batch.stream()
                                .map(o -> o.verdict().withPreviousSecret())
                                .toArray(Boolean[]::new))
                .param(
                        "working",
                        outcomes.stream()
                                .filter(o -> o.attempt().succeeded())
                                .map(o -> o.subscription().id())
                                .distinct()
                                .toArray(UUID[]::new))
                .update();
    }

    private static long micros(OffsetDateTime time) {
        return time.toEpochSecond() * 1_000_000 + time.getNano() / 1000;
    }

    private static QueuedDelivery delivery(ResultSet row) throws SQLException {
        return new QueuedDelivery(
                Rows.uuid(row, "id"),
                row.getLong("event_seq"),
                Rows.time(row, "due_at"),
                row.getInt("attempt_count"),
                row.getInt("retries_used"),
                Event.wireId(Rows.uuid(row, "event_id")),
                row.getString("type"),
                row.getBytes("body"),
                row.getString("vin"),
                row.getObject("ahead_seq") == null
                        ? null
                        : new QueuedDelivery.Ahead(row.getLong("ahead_seq"), Rows.time(row, "ahead_due_at")),
                row.getBoolean("with_previous_secret"));
    }
}
