package dev.handover.server.credential.mdoc;

import dev.handover.server.platform.query.Rows;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Which device key each mDoc went to. */
@Component
final class CopyStore {

    private final JdbcClient jdbc;
    private final Clock clock;

    CopyStore(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    Copy add(UUID subjectId, UUID credentialId, String deviceKey, String publicKey) {
        return jdbc.sql("""
                insert into credential_copy (subject_id, credential_id, device_key, public_key, shows_id, created_at)
                values (:subject, :credential, :key, :publicKey, true, :now) returning *""")
                .param("subject", subjectId)
                .param("credential", credentialId)
                .param("key", deviceKey)
                .param("publicKey", publicKey)
                .param("now", OffsetDateTime.now(clock))
                .query(CopyStore::read)
                .single();
    }

    Optional<Copy> newest(UUID credentialId, String deviceKey) {
        return jdbc.sql("""
                select * from credential_copy where credential_id = :credential and device_key = :key
                order by id desc limit 1""")
                .param("credential", credentialId)
                .param("key", deviceKey)
                .query(CopyStore::read)
                .optional();
    }

    Optional<Copy> find(long id, String deviceKey) {
        return jdbc.sql("select * from credential_copy where id = :id and device_key = :key")
                .param("id", id)
                .param("key", deviceKey)
                .query(CopyStore::read)
                .optional();
    }

    Optional<Copy> newestBeside(long copyId, List<UUID> credentialIds) {
        return jdbc.sql("""
                select * from credential_copy
                where credential_id = any(:credentials) and device_key = (select device_key from credential_copy where id = :id)
                order by id desc limit 1""")
                .param("credentials", credentialIds.toArray(UUID[]::new))
                .param("id", copyId)
                .query(CopyStore::read)
                .optional();
    }

    /** As a JWK. Empty if there is no such copy, or release 1.0.0 issued it. */
    Optional<String> publicKeyOf(long id) {
        return jdbc.sql("select public_key from credential_copy where id = :id and public_key is not null")
                .param("id", id)
                .query((row, n) -> row.getString(1))
                .optional();
    }

    Copy get(long id) {
        return jdbc.sql("select * from credential_copy where id = :id")
                .param("id", id)
                .query(CopyStore::read)
                .single();
    }

    List<CopyVoided> voidAll(UUID subjectId, Copy.Voided reason) {
        return jdbc.sql(
                        "update credential_copy set voided = :reason where subject_id = :subject and voided is null returning id")
                .param("reason", reason.name())
                .param("subject", subjectId)
                .query((row, n) -> new CopyVoided(row.getLong("id"), reason))
                .list();
    }

    /** Empty unless every live copy shows its id. */
    List<String> shownIdsOfLive(List<UUID> credentialIds, List<UUID> activeIds) {
        return jdbc.sql("""
                with kept as (select * from credential_copy where credential_id = any(:credentials) and voided is null),
                live as (select * from kept where device_key in (select device_key from kept where credential_id = any(:active)))
                select id from live where not exists (select from live where not shows_id) order by id""")
                .param("active", activeIds.toArray(UUID[]::new))
                .param("credentials", credentialIds.toArray(UUID[]::new))
                .query((row, n) -> row.getString("id"))
                .list();
    }

    /** A copy whose record was lost in a restore counts, since a phone may still hold it. */
    boolean anyFrom(long first) {
        return jdbc.sql("""
                select exists (select from credential_copy where id >= :first)
                    or exists (select from restoration where upper(lost_copies) > :first)""").param("first", first).query(Boolean.class).single();
    }

    /** One bit for each id from the first on, set if that copy is void, its credential revoked, or its record lost in a restore. */
    BitSet invalid(long first, int count) {
        var invalid = new BitSet(count);
        jdbc.sql("""
                select copy.id from credential_copy copy join credential on credential.id = copy.credential_id
                where copy.id >= :first and copy.id < :end
                  and (copy.voided is not null or credential.revoked_at is not null)
                union all
                select generate_series(greatest(lower(lost_copies), :first), least(upper(lost_copies), :end) - 1)
                from restoration""").param("first", first).param("end", first + count).query(row -> {
            invalid.set((int) (row.getLong("id") - first));
        });
        return invalid;
    }

    private static Copy read(ResultSet row, int n) throws SQLException {
        return new Copy(
                row.getLong("id"),
                Rows.uuid(row, "subject_id"),
                Rows.uuid(row, "credential_id"),
                Rows.nullable(row, "voided", Copy.Voided::valueOf));
    }
}
