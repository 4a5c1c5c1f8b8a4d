package dev.handover.server.wallet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.server.access.Author;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Jobs;
import dev.handover.server.platform.query.Rows;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The invitation table. It takes secrets and stores only their hashes. A load's invitation has a row for each offer. */
@Component
final class InvitationStore {
    /** The state of an invitation, and how the secrets that a wallet sent compare with it. */
    record Redemption(
            UUID subjectId,
            int attemptsLeft,
            boolean redeemed,
            boolean sameWallet,
            boolean rightTxCode,
            boolean txCodeLapsed) {}

    /** One offer of a texted link, with the state of the link's code. */
    record AwaitingCode(UUID subjectId, int codesLeft, OffsetDateTime codeExpiresAt) {}

    /** What an access token may collect, and the key that already has, if any. */
    record Granted(List<UUID> subjectIds, @Nullable String deviceKey) {}

    private final JdbcClient jdbc;
    private final Clock clock;

    InvitationStore(JdbcClient jdbc, Clock clock, Jobs jobs) {
        this.jdbc = jdbc;
        this.clock = clock;
        jobs.every(Duration.ofHours(1), "prune invitations", this::prune);
    }

    /** @param place among the subjects that share the codes, in the order of their VINs */
    void replace(UUID subjectId, int place, String code, String txCode, int attempts, OffsetDateTime expiresAt) {
        delete(subjectId);
        jdbc.sql("""
                insert into invitation (subject_id, place, code_hash, tx_code_hash, attempts_left, expires_at)
                values (:subject, :place, :code, :txCode, :attempts, :expiresAt)""")
                .param("subject", subjectId)
                .param("code", hash(code))
                .param("place", place)
                .param("txCode", hash(code, txCode))
                .param("attempts", attempts)
                .param("expiresAt", expiresAt)
                .update();
        jdbc.sql("""
                insert into invitation_maker (subject_id, key_id) values (:subject, :key)
                on conflict (subject_id) do update set key_id = :key""")
                .param("subject", subjectId)
                .param("key", Author.current().map(Author::id).orElse(""))
                .update();
    }

    /** The subjects that this key was the last to invite. */
    Set<UUID> invitedBy(String keyId) {
        return jdbc.sql("select subject_id from invitation_maker where key_id = :key")
                .param("key", keyId)
                .query((row, n) -> Rows.uuid(row, "subject_id"))
                .set();
    }

    /** Those that a key made to identity credentials. */
    void deleteForIdentitiesBy(String keyId) {
        jdbc.sql("""
                delete from invitation where subject_id in (
                    select subject_id from invitation_maker join credential on credential.id = subject_id where key_id = :key)""").param("key", keyId).update();
    }

    void delete(UUID subjectId) {
        jdbc.sql("delete from invitation where subject_id = :subject")
                .param("subject", subjectId)
                .update();
    }

    /** Those to a client's identity credentials. */
    void deleteForIdentities(ClientId clientId) {
        jdbc.sql("delete from invitation using credential where credential.id = subject_id and client_id = :client")
                .param("client", clientId)
                .update();
    }

    /** Locks the rows, so that guesses made at once are counted one by one. */
    Optional<Redemption> attempt(String code, String txCode, @Nullable String retryKey) {
        return jdbc
                .sql("""
                select *, tx_code_expires_at <= :now as tx_code_lapsed from invitation
                where code_hash = :code and expires_at > :now order by place for update""")
                .param("code", hash(code))
                .param("now", OffsetDateTime.now(clock))
                .query((row, n) -> new Redemption(
                        Rows.uuid(row, "subject_id"),
                        row.getInt("attempts_left"),
                        row.getBytes("token_hash") != null,
                        retryKey != null && MessageDigest.isEqual(hash(retryKey), row.getBytes("retry_key_hash")),
                        MessageDigest.isEqual(hash(code, txCode), row.getBytes("tx_code_hash")),
                        row.getBoolean("tx_code_lapsed")))
                .list()
                .stream()
                .findFirst();
    }

    /** Leaves a new invitation with no live code, and this many to be texted. */
    void awaitTextedCode(String code, int most) {
        jdbc.sql("update invitation set tx_code_expires_at = 'epoch', tx_codes_left = :most where code_hash = :code")
                .param("most", most)
                .param("code", hash(code))
                .update();
    }

    /** Empty unless it is a texted link that still works. One that a wallet has redeemed gets no further code. */
    List<AwaitingCode> lockTexted(String code) {
        return jdbc.sql("""
                select * from invitation
                where code_hash = :code and expires_at > :now and attempts_left > 0 and tx_codes_left is not null
                order by place for update""")
                .param("code", hash(code))
                .param("now", OffsetDateTime.now(clock))
                .query((row, n) -> new AwaitingCode(
                        Rows.uuid(row, "subject_id"),
                        row.getBytes("token_hash") == null ? row.getInt("tx_codes_left") : 0,
                        Rows.time(row, "tx_code_expires_at")))
                .list();
    }

    void setTextedCode(String code, String txCode, OffsetDateTime expiresAt) {
        jdbc.sql("""
                update invitation
                set tx_code_hash = :txCode, tx_code_expires_at = :expiresAt, tx_codes_left = tx_codes_left - 1
                where code_hash = :code""")
                .param("txCode", hash(code, txCode))
                .param("expiresAt", expiresAt)
                .param("code", hash(code))
                .update();
    }

    void countWrongCode(String code) {
        jdbc.sql("update invitation set attempts_left = attempts_left - 1 where code_hash = :code")
                .param("code", hash(code))
                .update();
    }

    void grant(String code, String token, Duration life, @Nullable String retryKey) {
        jdbc.sql("""
                update invitation set token_hash = :token, token_expires_at = :expiresAt, retry_key_hash = :retryKey
                where code_hash = :code""")
                .param("token", hash(token))
                .param("expiresAt", OffsetDateTime.now(clock).plus(life))
                .param("retryKey", retryKey == null ? null : hash(retryKey))
                .param("code", hash(code))
                .update();
    }

    Optional<Granted> grantOf(String token) {
        return jdbc.sql("""
                select array_agg(subject_id order by place) as subjects, max(device_key) as device_key from invitation
                where token_hash = :token and token_expires_at > :now and attempts_left > 0 having count(*) > 0""")
                .param("token", hash(token))
                .param("now", OffsetDateTime.now(clock))
                .query((row, n) ->
                        new Granted(List.of((UUID[]) row.getArray("subjects").getArray()), row.getString("device_key")))
                .optional();
    }

    void bind(UUID subjectId, String deviceKey) {
        jdbc.sql("update invitation set device_key = :key where subject_id = :subject")
                .param("key", deviceKey)
                .param("subject", subjectId)
                .update();
    }

    /** A day late, since a token may outlast its invitation by some minutes. */
    private void prune() {
        jdbc.sql("delete from invitation where expires_at < :cutoff")
                .param("cutoff", OffsetDateTime.now(clock).minusDays(1))
                .update();
    }

    private static byte[] hash(String secret) {
        return Crypto.sha256(secret.getBytes(UTF_8));
    }

    /** Keyed by the long code, which is not stored, so that a copy of the table does not give up six digits. */
    private static byte[] hash(String code, String txCode) {
        return Crypto.hmac(code.getBytes(UTF_8), txCode);
    }

    /** In the order of their vehicles, so that two transactions that lock several cannot deadlock. */
    List<UUID> invitedOffers(ClientId clientId) {
        return invitedOffers("permit.client_id = :client")
                .param("client", clientId)
                .query((row, n) -> Rows.uuid(row, "id"))
                .list();
    }

    List<UUID> allInvitedOffers() {
        return invitedOffers("true").query((row, n) -> Rows.uuid(row, "id")).list();
    }

    void deleteAll() {
        jdbc.sql("delete from invitation").update();
    }

    private JdbcClient.StatementSpec invitedOffers(String condition) {
        return jdbc.sql("""
                select entry.id from permit join pool_entry entry on entry.permit_id = permit.id
                where %s and permit.status in ('PENDING', 'ASSIGNED')
                  and (exists (select from invitation where subject_id = entry.id)
                    or exists (select from credential_copy where subject_id = entry.id and voided is null))
                order by permit.vin collate "C", entry.id""".formatted(condition));
    }

    /** For the invitation to an identity credential, which has no vehicle to lock. */
    void lockIdentity(UUID credentialId) {
        jdbc.sql("select pg_advisory_xact_lock(:key)")
                .param("key", credentialId.getLeastSignificantBits())
                .query()
                .singleRow();
    }
}
