package dev.handover.server.pairing;

import dev.handover.api.model.Pairing;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.KeyWithdrawn;
import dev.handover.server.access.SecretRotated;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.Jobs;
import dev.handover.server.platform.Vault;
import dev.handover.server.platform.database.Restored;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Paging;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The pairings. A code is kept only as a keyed hash, since a short one could be found from a plain hash. */
@Component
final class PairingStore {
    private static final String CURRENT = "key_id is not null or expires_at > :now";

    record Waiting(ClientId clientId, Pairing pairing) {}

    private final JdbcClient jdbc;
    private final Paging paging;
    private final Clock clock;
    private final byte[] hashKey;

    PairingStore(JdbcClient jdbc, Paging paging, Vault vault, Clock clock, Jobs jobs) {
        this.jdbc = jdbc;
        this.paging = paging;
        this.clock = clock;
        this.hashKey = vault.serviceSecret("pairing hash key");
        jobs.every(Duration.ofHours(1), "prune pairings", this::prune);
    }

    Pairing add(Caller by, String name, String facilityId, String linkCode, String shortCode, Duration life) {
        var now = OffsetDateTime.now(clock);
        return jdbc.sql("""
                insert into pairing (id, client_id, name, facility_id, made_by, made_by_name, link_hash, code_hash, created_at, expires_at)
                values (:id, :client, :name, :facility, :by, :byName, :link, :code, :now, :expiresAt) returning *""")
                .param("id", UUID.randomUUID())
                .param("client", by.clientId())
                .param("name", name)
                .param("facility", facilityId)
                .param("by", by.keyId())
                .param("byName", by.keyName())
                .param("link", Crypto.hmac(hashKey, linkCode))
                .param("code", Crypto.hmac(hashKey, ShortCode.plain(shortCode)))
                .param("now", now)
                .param("expiresAt", now.plus(life))
                .query(PairingStore::read)
                .single();
    }

    /** By either of its codes. */
    Optional<Waiting> waitingFor(String code) {
        return jdbc.sql("select * from pairing where (link_hash = :link or code_hash = :code) and expires_at > :now")
                .param("link", Crypto.hmac(hashKey, code))
                .param("code", Crypto.hmac(hashKey, ShortCode.plain(code)))
                .param("now", OffsetDateTime.now(clock))
                .query((row, n) -> new Waiting(new ClientId(row.getString("client_id")), read(row, n)))
                .optional();
    }

    /** From now on it lasts as long as the tablet's key, which has its id. */
    void markPaired(UUID id) {
        jdbc.sql("""
                update pairing set key_id = id, paired_at = :now, made_by = null, link_hash = null, code_hash = null, expires_at = null
                where id = :id""").param("now", OffsetDateTime.now(clock)).param("id", id).update();
    }

    Page<Pairing> page(ClientId clientId, @Nullable Integer limit, @Nullable String nextToken) {
        var where = new Where().andEqual("client_id", clientId).and(CURRENT).param("now", OffsetDateTime.now(clock));
        return paging.newestFirst("select * from pairing", where, limit, nextToken, PairingStore::read);
    }

    /** Returns the id as it was stored, unless the client has no such pairing. */
    Optional<UUID> delete(ClientId clientId, String id) {
        return jdbc.sql("delete from pairing where client_id = :client and id = any(:ids) returning id")
                .param("client", clientId)
                .param("ids", Ids.candidates(id))
                .query(UUID.class)
                .optional();
    }

    @EventListener
    void voidThoseMadeBy(KeyWithdrawn withdrawn) {
        jdbc.sql("delete from pairing where made_by = :key")
                .param("key", withdrawn.keyId())
                .update();
    }

    @EventListener
    void voidAll(SecretRotated rotated) {
        jdbc.sql("delete from pairing where client_id = :client")
                .param("client", rotated.clientId())
                .update();
    }

    /** A code that was used after the backup would pair a second tablet. */
    @EventListener(Restored.class)
    void voidWaiting() {
        jdbc.sql("delete from pairing where key_id is null").update();
    }

    private void prune() {
        jdbc.sql("delete from pairing where expires_at <= :now")
                .param("now", OffsetDateTime.now(clock))
                .update();
    }

    private static Pairing read(ResultSet row, int number) throws SQLException {
        return new Pairing()
                .id(Rows.uuid(row, "id"))
                .name(row.getString("name"))
                .facilityId(row.getString("facility_id"))
                .expiresAt(Rows.time(row, "expires_at"))
                .pairedAt(Rows.time(row, "paired_at"))
                .createdBy(row.getString("made_by_name"))
                .createdAt(Rows.time(row, "created_at"));
    }
}
