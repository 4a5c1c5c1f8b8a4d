package dev.handover.server.relay.dispatch;

import dev.handover.server.platform.query.Rows;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.stereotype.Component;

/**
 * The table of leases, as this node uses it. One that ends much later than any lease lasts was taken before the clock was
 * set back, and counts as lapsed.
 */
@Component
final class LeaseStore {
    private final UUID node = UUID.randomUUID();
    private final RelayDatabase database;
    private final Clock clock;

    LeaseStore(RelayDatabase database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Returns those that are now this node's, each with its version, or 0 if it may not be sent to. */
    Map<UUID, Integer> lease(Collection<UUID> subscriptionIds, Duration length) {
        var versions = new HashMap<UUID, Integer>();
        database.sql("""
                        update subscription_lease set node = :node, leased_until = now() + make_interval(secs => :seconds)
                        where subscription_id = any(array(
                            select subscription_id from subscription_lease
                            where subscription_id = any(:ids) and
                                (node = :node or leased_until not between now() and clock_timestamp() + interval '15 seconds')
                            for update skip locked))
                        returning subscription_id, (select version from sending_subscription where id = subscription_id)""")
                .param("ids", subscriptionIds.toArray(UUID[]::new))
                .param("node", node)
                .param("seconds", length.toSeconds())
                .query(row -> {
                    versions.put(Rows.uuid(row, "subscription_id"), row.getInt("version"));
                });
        return versions;
    }

    void release(List<UUID> subscriptionIds) {
        database.sql("""
                        update subscription_lease set node = null, leased_until = '-infinity'
                        where subscription_id = any(:ids) and node = :node""")
                .param("ids", subscriptionIds.toArray(UUID[]::new))
                .param("node", node)
                .update();
    }

    /** Hops through the queue's index from one subscription's earliest row to the next's, however long the backlog. */
    List<UUID> withDueWork() {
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
                            and (select node = :node or leased_until not between now() and clock_timestamp() + interval '15 seconds'
                                 from subscription_lease l where l.subscription_id = e.subscription_id)""")
                .param("now", OffsetDateTime.now(clock))
                .param("node", node)
                .query((row, n) -> Rows.uuid(row, "subscription_id"))
                .list();
    }
}
