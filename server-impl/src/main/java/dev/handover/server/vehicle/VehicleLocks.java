package dev.handover.server.vehicle;

import com.zaxxer.hikari.HikariDataSource;
import dev.handover.server.platform.query.Pipeline;
import dev.handover.server.platform.query.Rows;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** The locks that put changes in order. Take one first in a transaction, and read the state after it. */
@Component
public final class VehicleLocks {
    private static final String LOCKED = VehicleLocks.class.getName();

    private static final String TOGETHER = LOCKED + ".together";

    private final Pipeline pipeline;
    private final JdbcClient jdbc;
    private final AtomicInteger waiting = new AtomicInteger();
    private final int crowd;

    VehicleLocks(Pipeline pipeline, JdbcClient jdbc, HikariDataSource pool) {
        this.pipeline = pipeline;
        this.jdbc = jdbc;
        this.crowd = pool.getMaximumPoolSize() / 2;
    }

    /** Locks one vehicle, and holds off changes to facilities, so that no site changes keeper in mid-decision. */
    public void lock(Vin vin) {
        lockAndRead(vin, () -> {
            pipeline.flush();
            return vin;
        });
    }

    /** The same, in one round trip with the first statement of {@code read}, which sees the state under the lock. */
    public <T> T lockAndRead(Vin vin, Supplier<T> read) {
        lockedByRequest().add(vin);
        try {
            if (waiting.incrementAndGet() > crowd) waitOnlyBrieflyForMany();
            lockRow(vin);
            return read.get();
        } finally {
            waiting.decrementAndGet();
        }
    }

    /** Locks the few vehicles of one change in the order of their VINs, so that two such changes cannot deadlock. */
    public void lockTogether(Collection<Vin> vins) {
        vins.stream().distinct().sorted(Comparator.comparing(Vin::value)).forEach(this::lock);
        ofRequest(TOGETHER).addAll(vins);
    }

    /**
     * Locks vehicles for a long transaction. They must be in the order of their VINs, and so must several calls, so that two
     * such transactions cannot deadlock.
     */
    public void lockMany(List<Vin> sorted) {
        jdbc.sql("select pg_advisory_xact_lock_shared(hashtext('many vehicles'))")
                .query()
                .singleRow();
        jdbc.sql("""
                insert into vehicle (vin)
                select vin from pg_advisory_xact_lock_shared(hashtext('facilities')), unnest(:vins) with ordinality as v (vin, n)
                order by n
                on conflict (vin) do update set vin = excluded.vin where false""").param("vins", Rows.names(sorted)).update();
    }

    /** Each request that waits holds a connection. Those behind a long transaction must leave some for other vehicles. */
    private void waitOnlyBrieflyForMany() {
        jdbc.sql("""
                select set_config('lock_timeout', '250ms', true) from pg_locks
                where locktype = 'advisory' and objid = cast(hashtext('many vehicles') as oid) and mode = 'ShareLock' and granted
                    and database = (select oid from pg_database where datname = current_database())
                limit 1""").query(row -> {});
    }

    private void lockRow(Vin vin) {
        // A conflict locks the row even though the update is skipped.
        pipeline.queue("""
                        insert into vehicle (vin) select :vin from pg_advisory_xact_lock_shared(hashtext('facilities'))
                on conflict (vin) do update set vin = excluded.vin where false""").param("vin", vin).update();
    }

    /** The vehicles that this request has locked, which are those that it may have changed. */
    public static Set<Vin> lockedByRequest() {
        return ofRequest(LOCKED);
    }

    /** Those of them that it has locked for one change to them all. */
    public static Set<Vin> lockedTogetherByRequest() {
        return ofRequest(TOGETHER);
    }

    @SuppressWarnings("unchecked") // Only this method sets the attribute.
    private static Set<Vin> ofRequest(String name) {
        RequestAttributes request = RequestContextHolder.getRequestAttributes();
        if (request == null) return new LinkedHashSet<>();
        var locked = (Set<Vin>) request.getAttribute(name, RequestAttributes.SCOPE_REQUEST);
        if (locked == null) {
            locked = new LinkedHashSet<>();
            request.setAttribute(name, locked, RequestAttributes.SCOPE_REQUEST);
        }
        return locked;
    }

    /** For background work: locks those of the vehicles that no one else has, and returns them. */
    public List<Vin> lockAvailable(List<Vin> vins) {
        jdbc.sql("select pg_advisory_xact_lock_shared(hashtext('facilities'))")
                .query()
                .singleRow();
        return jdbc.sql("select vin from vehicle where vin = any(:vins) for update skip locked")
                .param("vins", Rows.names(vins))
                .query((row, n) -> new Vin(row.getString(1)))
                .list();
    }

    /** For a change to a facility, which may concern any vehicle. */
    public void lockAll() {
        // While it waits for the second lock, every gate waits behind it. So it first waits here for long transactions.
        jdbc.sql("select pg_advisory_xact_lock(hashtext('many vehicles'))")
                .query()
                .singleRow();
        jdbc.sql("select pg_advisory_xact_lock(hashtext('facilities'))").query().singleRow();
    }
}
