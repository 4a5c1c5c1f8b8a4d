package dev.handover.server.vehicle;

import dev.handover.server.platform.query.Rows;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** The locks that put changes in order. Take one first in a transaction, and read the state after it. */
@Component
public final class VehicleLocks {
    private static final String LOCKED = VehicleLocks.class.getName();

    private final JdbcClient jdbc;

    VehicleLocks(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Locks one vehicle, and holds off changes to facilities, so that no site changes keeper in mid-decision. */
    public void lock(Vin vin) {
        lockedByRequest().add(vin);
        // A conflict locks the row even though the update is skipped.
        jdbc.sql("""
                insert into vehicle (vin) select :vin from pg_advisory_xact_lock_shared(hashtext('facilities'))
                on conflict (vin) do update set vin = excluded.vin where false""").param("vin", vin).update();
    }

    /** The vehicles that this request has locked, which are those that it may have changed. */
    @SuppressWarnings("unchecked") // Only this method sets the attribute.
    public static Set<Vin> lockedByRequest() {
        RequestAttributes request = RequestContextHolder.getRequestAttributes();
        if (request == null) return new HashSet<>();
        var locked = (Set<Vin>) request.getAttribute(LOCKED, RequestAttributes.SCOPE_REQUEST);
        if (locked == null) {
            locked = new HashSet<>();
            request.setAttribute(LOCKED, locked, RequestAttributes.SCOPE_REQUEST);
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
        jdbc.sql("select pg_advisory_xact_lock(hashtext('facilities'))").query().singleRow();
    }
}
