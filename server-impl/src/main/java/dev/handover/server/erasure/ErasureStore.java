package dev.handover.server.erasure;

import dev.handover.server.access.ClientId;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Every column that keeps a driver's name, but for the saved driver's own. The caller holds the vehicles' locks. */
@Component
final class ErasureStore {
    private final JdbcClient jdbc;

    ErasureStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** One for each permit that has ever had the driver on its roster, newest first. */
    List<Engagement> engagements(ClientId owner, String driver, OffsetDateTime now) {
        return jdbc.sql("""
                select permit.id, permit.vin, nullif(release.keeper_id, :owner) as released_by,
                    permit.status in ('PENDING', 'ASSIGNED') and valid_until > :now and offer.open
                        and coalesce(assigned_to, :driver) = :driver as may_collect,
                    receipt.verdict is distinct from 'confirmed' and (
                        release.id is not null and release.voided_at is null and opened.id is null and not spent
                        or exists (
                            select from custody_session session join credential on credential.id = custodian
                            where session.client_id = :owner and session.vin = permit.vin and state = 'OPEN'
                                and credential.authorization_id = permit.id and holder_id = :driver)) as has_vehicle,
                    receipt.verdict = 'disputed' and assigned_to = :driver as disputed,
                    case when release.keeper_id <> :owner then released_at
                        when release.id is null and assigned_to = :driver and :owner <> any(operators) then opened.started_at
                    end as taken_at
                from permit
                join lateral (
                    select bool_or(on_roster and status in ('PENDING', 'ACCEPTED')) as open from pool_entry
                    where permit_id = permit.id and holder_id = :driver having count(*) > 0) as offer on true
                left join vehicle_release release on release.authorization_id = permit.id and release.holder_id = :driver
                left join custody_session opened on opened.authorization_id = permit.id
                left join receipt on receipt.permit_id = permit.id
                where permit.client_id = :owner
                order by permit.seq desc""")
                .param("owner", owner)
                .param("driver", driver)
                .param("now", now)
                .query((row, n) -> new Engagement(
                        Rows.uuid(row, "id"),
                        new Vin(row.getString("vin")),
                        row.getBoolean("may_collect"),
                        row.getBoolean("has_vehicle"),
                        row.getBoolean("disputed"),
                        Rows.time(row, "taken_at"),
                        Rows.nullable(row, "released_by", ClientId::new)))
                .list();
    }

    /** Returns how many had the name. The key that an assign call sent goes too, since it may be a name or an address. */
    int eraseFromPermits(UUID[] permits, String driver) {
        return jdbc.sql("""
                with assigned as (update permit set assigned_as = null where id = any(:permits) and assigned_to = :driver),
                offered as (
                    update pool_entry set name = null
                    where permit_id = any(:permits) and holder_id = :driver and name is not null returning permit_id)
                select count(distinct permit_id) from offered""")
                .param("permits", permits)
                .param("driver", driver)
                .query(Integer.class)
                .single();
    }

    /** A verification knows the driver by the gate's pseudonym, so it is found by the credential that was shown. */
    void eraseFromVerifications(UUID[] permits, String driver) {
        jdbc.sql("""
                update verification set driver_name = null
                where status = 'approved' and copy_id in (
                    select copy.id from credential join credential_copy copy on credential_id = credential.id
                    where credential.authorization_id = any(:permits) and credential.holder_id = :driver)""").param("permits", permits).param("driver", driver).update();
    }

    /** Returns the permits whose release had the name. */
    List<UUID> eraseFromReleases(UUID[] permits, String driver) {
        return jdbc.sql("""
                update vehicle_release set driver_name = null
                where authorization_id = any(:permits) and holder_id = :driver and driver_name is not null
                returning authorization_id""")
                .param("permits", permits)
                .param("driver", driver)
                .query((row, n) -> Rows.uuid(row, "authorization_id"))
                .list();
    }

    /**
     * The salt goes with the name, so the entry's hash confirms no guess. Returns how many entries had it.
     *
     * @param knownAs the driver's key on this client's chains
     */
    int eraseFromChains(ClientId client, List<Vin> vins, String knownAs) {
        return jdbc.sql("""
                delete from ledger_name named
                where client_id = :client and vin = any(:vins) and role = 'driver' and :driver = (
                    select entry ->> 'holderId' from ledger_entry
                    where (client_id, vin, seq) = (named.client_id, named.vin, named.seq))""")
                .param("client", client)
                .param("vins", Rows.names(vins))
                .param("driver", knownAs)
                .update();
    }
}
