package dev.handover.server.operations;

import dev.handover.server.access.ClientId;
import dev.handover.server.platform.query.Rows;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The restores that this data has been through. */
@Component
final class RestorationStore {
    record AtStake(long clearances, long phones) {}

    private final JdbcClient jdbc;

    RestorationStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /**
     * Also moves the counters that others have seen past every number that was given out after the backup. They jump to the
     * time in milliseconds, which is ahead even of what an earlier restore of the same backup went on to count.
     */
    void add(OffsetDateTime backupTakenAt, Instant now) {
        jdbc.sql("""
                with copies as (select nextval(pg_get_serial_sequence('credential_copy', 'id')) as first_lost),
                feeds as (
                    insert into feed_head (client_id, position) select id, :floor from client
                    on conflict (client_id) do update set position = greatest(feed_head.position + :leastJump, :floor)),
                sequences as (update event_sequence set last = greatest(last + :leastJump, :floor))
                insert into restoration (backup_taken_at, lost_copies)
                select :takenAt, int8range(first_lost,
                    setval(pg_get_serial_sequence('credential_copy', 'id'), greatest(first_lost + :leastJump, :floor)), '[]')
                from copies""")
                .param("takenAt", backupTakenAt)
                .param("floor", now.toEpochMilli())
                .param("leastJump", 1_000_000)
                .update();
    }

    /** When the backup was taken, if a restore is not yet secured. */
    Optional<OffsetDateTime> unsecured() {
        return jdbc.sql("select backup_taken_at from restoration where secured_at is null order by seq limit 1")
                .query((row, n) -> Rows.time(row, "backup_taken_at"))
                .optional();
    }

    /** Until the commit. False while another node has it, which may be for longer than a lock is waited for. */
    boolean tryLock() {
        return jdbc.sql("select pg_try_advisory_xact_lock(hashtext('restoration'))")
                .query(Boolean.class)
                .single();
    }

    void markSecured(OffsetDateTime now) {
        jdbc.sql("update restoration set secured_at = :now where secured_at is null")
                .param("now", now)
                .update();
    }

    AtStake atStake() {
        return jdbc.sql("""
                select (select count(*) from yard_word where status = 'RELEASABLE') as clearances, (
                    select count(distinct device_key) from credential_copy
                    join pool_entry on pool_entry.id = subject_id join permit on permit.id = permit_id
                    where voided is null and permit.status in ('PENDING', 'ASSIGNED')) as phones""")
                .query((row, n) -> new AtStake(row.getLong("clearances"), row.getLong("phones")))
                .single();
    }

    List<ClientId> clients() {
        return jdbc.sql("select id from client")
                .query((row, n) -> new ClientId(row.getString("id")))
                .list();
    }
}
