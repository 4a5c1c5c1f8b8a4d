package dev.handover.server.relay;

import dev.handover.server.platform.query.Rows;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.springframework.stereotype.Component;

/**
 * Leases the subscriptions that have work, renews the leases, and gives up idle ones. Leases run on the database's
 * clock, the only one that all nodes share, and are short, so that a dead node's work resumes within seconds.
 */
@Component
final class LeaseKeeper {
    private static final Duration LEASE = Duration.ofSeconds(6);
    private static final Duration SWEEP_EVERY = Duration.ofMillis(250);
    private static final int SWEEPS_PER_RENEWAL = 6;

    private final UUID node = UUID.randomUUID();
    private final Lanes lanes;
    private final LaneRunner runner;
    private final Signals signals;
    private final RelayDatabase database;
    private final Clock clock;
    private long nextSweepAt = System.nanoTime();
    private int sweeps;

    LeaseKeeper(Lanes lanes, LaneRunner runner, Signals signals, RelayDatabase database, Clock clock) {
        this.lanes = lanes;
        this.runner = runner;
        this.signals = signals;
        this.database = database;
        this.clock = clock;
    }

    void step() throws InterruptedException {
        var woken = new HashSet<>(lanes.toLease().takeAll(Duration.ofNanos(nextSweepAt - System.nanoTime())));
        woken.removeAll(lease(woken));
        signals.passOn(woken);
        if (System.nanoTime() - nextSweepAt < 0) return;

        nextSweepAt = System.nanoTime() + SWEEP_EVERY.toNanos();
        if (++sweeps % SWEEPS_PER_RENEWAL == 0) renew();
        var due = new ArrayList<>(withDueWork());
        due.removeIf(lanes::wakeIfLeased);
        lease(due);
        lanes.all().forEach(runner::run);
    }

    void release(List<Lane> released) {
        if (released.isEmpty()) return;
        released.forEach(lanes::remove);
        database.sql("""
                        update subscription_lease set node = null, leased_until = '-infinity'
                        where subscription_id = any(:ids) and node = :node""")
                .param("ids", released.stream().map(Lane::id).toArray(UUID[]::new))
                .param("node", node)
                .update();
    }

    private void renew() {
        release(lanes.all().stream().filter(Lane::closeIfIdle).toList());
        lease(lanes.all().stream().map(Lane::id).toList());
    }

    /** Returns those of the subscriptions that are now this node's. */
    private Set<UUID> lease(Collection<UUID> subscriptionIds) {
        if (subscriptionIds.isEmpty()) return Set.of();
        // Counted from before the statement, so that it ends here before it does in the database.
        long endsAt = System.nanoTime() + LEASE.toNanos();
        var versions = new HashMap<UUID, Integer>();
        database.sql("""
                        update subscription_lease set node = :node, leased_until = now() + make_interval(secs => :seconds)
                        where subscription_id = any(array(
                            select subscription_id from subscription_lease
                            where subscription_id = any(:ids) and (node = :node or leased_until < now())
                            for update skip locked))
                        returning subscription_id, (select version from sending_subscription where id = subscription_id)""")
                .param("ids", subscriptionIds.toArray(UUID[]::new))
                .param("node", node)
                .param("seconds", LEASE.toSeconds())
                .query(row -> {
                    versions.put(Rows.uuid(row, "subscription_id"), row.getInt("version"));
                });
        versions.forEach((id, version) -> {
            Lane lane = lanes.open(id);
            lane.leasedUntil(endsAt, version);
            lanes.refill(lane);
        });
        return versions.keySet();
    }

    /** Hops through the queue's index from one subscription's earliest row to the next's, however long the backlog. */
    private List<UUID> withDueWork() {
        return database.sql("""
                        with recursive earliest as (
                            (select subscription_id, due_at from delivery_queue order by subscription_id, due_at limit 1)
                            union all
                            select next.* from earliest cross join lateral (
                                select subscription_id, due_at from delivery_queue
                                where subscription_id > earliest.subscription_id
                                order by subscription_id, due_at limit 1) next)
                        select subscription_id from earliest e
                        where due_at <= :now
                            and (select coalesce(held_until <= :now, true) from sending_subscription where id = e.subscription_id)
                            and (select node = :node or leased_until < now() from subscription_lease l
                                 where l.subscription_id = e.subscription_id)""")
                .param("now", OffsetDateTime.now(clock))
                .param("node", node)
                .query((row, n) -> Rows.uuid(row, "subscription_id"))
                .list();
    }
}
