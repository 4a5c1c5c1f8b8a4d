package dev.handover.server.relay.delivery;

import dev.handover.api.model.DeliveryDead;
import dev.handover.server.access.ClientId;
import dev.handover.server.event.Event;
import dev.handover.server.platform.ClockWatch;
import dev.handover.server.platform.query.Pipeline;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The tables of pending deliveries and of attempts, as requests and upkeep use them. */
@Component
final class DeliveryStore {
    record Death(ClientId clientId, DeliveryDead event) {}

    private static final int BATCH = 2000;

    private final Pipeline pipeline;
    private final JdbcClient jdbc;
    private final Clock clock;

    DeliveryStore(Pipeline pipeline, JdbcClient jdbc, Clock clock) {
        this.pipeline = pipeline;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    void enqueue(List<DeliveriesQueued.Share> shares, OffsetDateTime now) {
        List<QueuedDelivery> all =
                shares.stream().flatMap(share -> share.deliveries().stream()).toList();
        pipeline.queue("""
                        insert into delivery_queue (subscription_id, event_seq, id, vin, due_at)
                        select *, :now from unnest(:subscriptions, :events, :ids, :vins)""")
                .param(
                        "subscriptions",
                        shares.stream()
                                .flatMap(share -> share.deliveries().stream().map(each -> share.subscriptionId()))
                                .toArray(UUID[]::new))
                .param(
                        "events",
                        all.stream().mapToLong(QueuedDelivery::eventSeq).toArray())
                .param("ids", all.stream().map(QueuedDelivery::id).toArray(UUID[]::new))
                .param("vins", all.stream().map(QueuedDelivery::vin).toArray(String[]::new))
                .param("now", now)
                .update();
    }

    /** Rows that are being recorded are left alone, since they get a new time anyway. */
    @EventListener
    void moveWith(ClockWatch.SteppedBack step) {
        jdbc.sql("""
                        update delivery_queue set due_at = due_at - make_interval(secs => :seconds)
                        where id in (select id from delivery_queue where due_at > :now for update skip locked)""")
                .param("seconds", step.by().toSeconds())
                .param("now", OffsetDateTime.now(clock))
                .update();
    }

    /** False if the delivery is still pending. */
    boolean requeue(UUID deliveryId) {
        return requeue(new Where().and("ended_as is not null").andEqual("delivery_id", deliveryId)) > 0;
    }

    /** Returns how many there were. The period is that of their events. */
    int requeueDead(UUID subscriptionId, @Nullable OffsetDateTime since, @Nullable OffsetDateTime until) {
        var where = new Where().and("ended_as = 'dead'").andEqual("subscription_id", subscriptionId);
        String happened = "(select created_at from event where seq = event_seq)";
        if (since != null) where.and(happened + " >= " + where.bind(since));
        if (until != null) where.and(happened + " <= " + where.bind(until));
        return requeue(where);
    }

    /** A delivery that was put off only waits its turn, which ends with the order. */
    void freeIfUnordered(UUID subscriptionId) {
        jdbc.sql("""
                        update delivery_queue set due_at = :now, is_put_off = false
                        where subscription_id = :id and due_at > :now and is_put_off
                            and not (select ordered from subscription where id = :id)""")
                .param("id", subscriptionId)
                .param("now", OffsetDateTime.now(clock))
                .update();
    }

    boolean anyDeaths() {
        return jdbc.sql("select exists (select from delivery_death)")
                .query(Boolean.class)
                .single();
    }

    /** Removes some of the oldest, and returns those whose subscriptions still exist. */
    List<Death> takeDeaths() {
        return jdbc.sql("""
                        with taken as (
                            delete from delivery_death where seq = any(array(
                                select seq from delivery_death order by seq limit :batch for update skip locked))
                            returning *)
                        select s.client_id, a.*, e.id as event_id, e.type
                        from taken
                        join subscription s on s.id = taken.subscription_id and s.deleted_at is null
                        cross join lateral (select id, type from event where seq = taken.event_seq limit 1) e
                        cross join lateral (
                            select * from delivery_attempt
                            where subscription_id = s.id and event_seq = taken.event_seq and number = taken.number limit 1) a
                        order by taken.seq""")
                .param("batch", BATCH)
                .query((row, n) -> new Death(
                        new ClientId(row.getString("client_id")),
                        new DeliveryDead()
                                .deliveryId(Rows.uuid(row, "delivery_id"))
                                .subscriptionId(Rows.uuid(row, "subscription_id"))
                                .eventId(Event.wireId(Rows.uuid(row, "event_id")))
                                .eventType(row.getString("type"))
                                .attemptCount(row.getInt("number"))
                                .statusCode(row.getObject("status_code", Integer.class))
                                .error(row.getString("error"))
                                .deadAt(Rows.time(row, "attempted_at")
                                        .plus(Duration.ofMillis(row.getInt("duration_ms"))))))
                .list();
    }

    long countPending() {
        return jdbc.sql("""
                        select count(*) from delivery_queue
                        where subscription_id in (select id from subscription where deleted_at is null)""").query(Long.class).single();
    }

    double longestOverdueSeconds() {
        return jdbc.sql("""
                        select greatest(0, extract(epoch from :now - min(
                            (select min(due_at) from delivery_queue where subscription_id = s.id))))
                        from sending_subscription s""")
                .param("now", OffsetDateTime.now(clock))
                .query(Double.class)
                .single();
    }

    /** One statement, so that a delivery on its way from one table to the other is seen in one of them. */
    List<Long> eventsInUse(Long[] seqs) {
        return jdbc.sql("""
                        select distinct e.seq from event e join subscription s on s.client_id = e.client_id
                        where e.seq = any(:seqs) and (
                            exists (select from delivery_queue where subscription_id = s.id and event_seq = e.seq)
                            or exists (select from delivery_attempt where subscription_id = s.id and event_seq = e.seq))""")
                .param("seqs", seqs)
                .query((row, n) -> row.getLong("seq"))
                .list();
    }

    int deleteSomeFinished(OffsetDateTime before) {
        return jdbc.sql("""
                        delete from delivery_attempt where (subscription_id, event_seq) in (
                            select subscription_id, event_seq from delivery_attempt
                            where ended_as is not null and attempted_at < :cutoff
                            order by attempted_at limit :batch for update skip locked)""").param("cutoff", before).param("batch", BATCH).update();
    }

    /** The deleted subscription's own row goes too, once it has no deliveries left. */
    void deleteSomeOf(UUID deleted) {
        jdbc.sql("""
                        with pending as (
                            delete from delivery_queue where ctid = any(array(
                                select ctid from delivery_queue where subscription_id = :id limit :batch for update skip locked))
                        ), attempts as (
                            delete from delivery_attempt where ctid = any(array(
                                select ctid from delivery_attempt where subscription_id = :id limit :batch for update skip locked))
                        )
                        delete from subscription where id = :id
                            and not exists (select from delivery_queue where subscription_id = :id)
                            and not exists (select from delivery_attempt where subscription_id = :id)""").param("id", deleted).param("batch", BATCH).update();
    }

    private int requeue(Where finished) {
        return jdbc.sql("""
                        with reopened as (update delivery_attempt set ended_as = null %s returning *)
                        insert into delivery_queue (subscription_id, event_seq, id, due_at, attempt_count, vin)
                        select subscription_id, event_seq, delivery_id, :now, number, (select vin from event where seq = event_seq)
                        from reopened""".formatted(finished.sql()))
                .params(finished.parameters())
                .param("now", OffsetDateTime.now(clock))
                .update();
    }
}
