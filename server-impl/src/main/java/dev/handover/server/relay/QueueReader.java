package dev.handover.server.relay;

import dev.handover.server.event.Event;
import dev.handover.server.platform.query.Rows;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Refills all the lanes that are running low, with one statement that writes nothing. */
@Component
final class QueueReader {
    private static final Logger LOG = LoggerFactory.getLogger(QueueReader.class);
    private static final Duration PATIENCE = Duration.ofMillis(250);
    /** For the bodies of all lanes together. The rest of a backlog stays in the database. */
    private static final int MEMORY_BYTES = 16 * 1024 * 1024;

    private final Lanes lanes;
    private final LaneRunner runner;
    private final SubscriptionStore subscriptions;
    private final RelayDatabase database;
    private final Clock clock;

    QueueReader(Lanes lanes, LaneRunner runner, SubscriptionStore subscriptions, RelayDatabase database, Clock clock) {
        this.lanes = lanes;
        this.runner = runner;
        this.subscriptions = subscriptions;
        this.database = database;
        this.clock = clock;
    }

    void step() throws InterruptedException {
        List<Lane> hungry = lanes.toRead().takeAll(PATIENCE);
        int share = MEMORY_BYTES / Math.max(1, lanes.all().size());
        var readings = new ArrayList<Lane.Reading>();
        for (Lane lane : hungry) {
            load(lane);
            Lane.Reading reading = lane.beginReading(share);
            if (reading != null) readings.add(reading);
        }
        if (readings.isEmpty()) return;

        Map<UUID, List<QueuedDelivery>> pages = read(readings);
        for (var reading : readings) {
            Lane lane = reading.lane();
            List<QueuedDelivery> page = pages.get(lane.id());
            if (page == null) lane.forget();
            else lane.endReading(reading, page);
            runner.run(lane);
            lanes.refill(lane);
        }
    }

    private void load(Lane lane) {
        Integer epoch = lane.epochIfUnloaded();
        if (epoch == null) return;
        try {
            database.sql("select * from subscription where id = (select id from sending_subscription where id = :id)")
                    .param("id", lane.id())
                    .query(subscriptions::read)
                    .optional()
                    .ifPresent(subscription -> lane.use(subscription, epoch));
        } catch (IllegalStateException damaged) {
            LOG.error("Subscription {} cannot be read, so it holds its deliveries", lane.id(), damaged);
        }
    }

    /** Has no page for a subscription that has changed, so no event goes out under settings older than itself. */
    private Map<UUID, List<QueuedDelivery>> read(List<Lane.Reading> readings) {
        var requests = readings.stream().map(Lane.Reading::request).toList();
        var pages = new HashMap<UUID, List<QueuedDelivery>>();
        database.sql("""
                        select lane.id as subscription_id, page.*
                        from unnest(:ids, :versions, :times::timestamptz[], :seqs, :limits) as lane (id, version, due_at, event_seq, size)
                        left join lateral (
                            select q.id, q.event_seq, q.due_at, q.attempt_count, q.retries_used, e.id as event_id, e.type, e.body
                            from (
                                select * from delivery_queue
                                where subscription_id = lane.id and (due_at, event_seq) > (lane.due_at, lane.event_seq)
                                    and due_at <= :now and id not in (select unnest(:taken))
                                order by due_at, event_seq limit lane.size) q
                            cross join lateral (select id, type, body from event where seq = q.event_seq limit 1) e) page on true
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
                .param("now", OffsetDateTime.now(clock))
                .query(row -> {
                    var page = pages.computeIfAbsent(Rows.uuid(row, "subscription_id"), id -> new ArrayList<>());
                    if (row.getObject("event_seq") != null) page.add(delivery(row));
                });
        return pages;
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
                row.getBytes("body"));
    }
}
