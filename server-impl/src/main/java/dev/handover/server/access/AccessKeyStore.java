package dev.handover.server.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.api.model.AccessKey;
import dev.handover.api.model.Client;
import dev.handover.api.model.Scope;
import dev.handover.api.model.UserRole;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.Vault;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Paging;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import java.security.MessageDigest;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Ids and secrets. A secret is kept only as a keyed hash, so a copy of the database alone cannot test guesses. */
@Component
final class AccessKeyStore {
    /**
     * A key of a client that is not disabled.
     *
     * @param role set if it is a person
     * @param facilityId set if it is a paired tablet
     */
    record Key(
            String id,
            @Nullable String name,
            Client client,
            List<Scope> scopes,
            String secretHash,
            @Nullable UserRole role,
            @Nullable String facilityId) {
        String shownName() {
            if (id.equals(client.getClientId())) return client.getName();
            return name == null ? "Access key " + id.substring(0, 8) : name;
        }
    }

    private final JdbcClient jdbc;
    private final Paging paging;
    private final Clock clock;
    private final byte[] hashKey;

    AccessKeyStore(JdbcClient jdbc, Paging paging, Vault vault, Clock clock) {
        this.jdbc = jdbc;
        this.paging = paging;
        this.clock = clock;
        this.hashKey = vault.serviceSecret("client secret hash key");
    }

    /** The prefix lets secret scanners find one, and keeps it from starting with a hyphen on a command line. */
    static String newSecret() {
        return "hs_" + Crypto.randomToken();
    }

    Optional<Key> findUsable(String id) {
        if (!id.equals(ClientStore.ADMIN) && !Ids.isUuid(id)) return Optional.empty();
        return jdbc.sql("""
                select client.*, access_key.id as key_id, access_key.name as key_name, scopes, secret_hash, role, facility_id
                from access_key join client on client.id = client_id
                where access_key.id = :id and not disabled""")
                .param("id", id.toLowerCase(Locale.ROOT))
                .query((row, n) -> new Key(
                        row.getString("key_id"),
                        row.getString("key_name"),
                        ClientStore.read(row, n),
                        scopes(row),
                        row.getString("secret_hash"),
                        Rows.nullable(row, "role", UserRole::fromValue),
                        row.getString("facility_id")))
                .optional();
    }

    Optional<Key> authenticate(String id, String secret) {
        return findUsable(id)
                .filter(key -> key.role() == null)
                .filter(key -> MessageDigest.isEqual(
                        hash(key.id(), secret).getBytes(UTF_8), key.secretHash().getBytes(UTF_8)));
    }

    void setPrimarySecret(Client client, String secret) {
        save(client.getClientId(), client.getClientId(), null, client.getScopes(), secret, OffsetDateTime.now(clock));
    }

    AccessKey create(String clientId, @Nullable String name, List<Scope> scopes) {
        return create(UUID.randomUUID(), clientId, name, scopes);
    }

    AccessKey createForTablet(UUID id, ClientId clientId, String name, String facilityId) {
        AccessKey key = create(id, clientId.value(), name, List.of(Scope.GATE));
        jdbc.sql("update access_key set facility_id = :facility where id = :id")
                .param("facility", facilityId)
                .param("id", id.toString())
                .update();
        return key.facilityId(facilityId);
    }

    /** Whether the primary secret of {@code admin} is the only key, as on a server that no one has used. */
    boolean hasOnlyAdmin() {
        return jdbc.sql("select not exists (select from access_key where id <> :admin)")
                .param("admin", ClientStore.ADMIN)
                .query(Boolean.class)
                .single();
    }

    private AccessKey create(UUID id, String clientId, @Nullable String name, List<Scope> scopes) {
        String secret = newSecret();
        var now = OffsetDateTime.now(clock);
        save(id.toString(), clientId, name, scopes, secret, now);
        return new AccessKey(id, id.toString(), scopes, now).name(name).clientSecret(secret);
    }

    Page<AccessKey> list(String clientId, @Nullable Integer limit, @Nullable String nextToken) {
        var where = new Where().andEqual("client_id", clientId).and("id <> client_id and role is null");
        return paging.newestFirst("select * from access_key", where, limit, nextToken, AccessKeyStore::read);
    }

    /** Returns the id as it was stored, unless the client has no such key. */
    Optional<String> delete(String clientId, String id) {
        return jdbc.sql("""
                delete from access_key where client_id = :client and id = any(:ids) and id <> client_id and role is null
                returning id""")
                .param("client", clientId)
                .param("ids", Rows.names(List.of(Ids.candidates(id))))
                .query(String.class)
                .optional();
    }

    /** All but the primary secret and the people. */
    void deleteAll(String clientId) {
        jdbc.sql("delete from access_key where client_id = :client and id <> client_id and role is null")
                .param("client", clientId)
                .update();
    }

    private void save(
            String id, String clientId, @Nullable String name, List<Scope> scopes, String secret, OffsetDateTime now) {
        jdbc.sql("""
                insert into access_key (id, client_id, name, scopes, secret_hash, created_at)
                values (:id, :client, :name, :scopes, :hash, :now)
                on conflict (id) do update set secret_hash = :hash""")
                .param("id", id)
                .param("client", clientId)
                .param("name", name)
                .param("scopes", Rows.names(scopes))
                .param("hash", hash(id, secret))
                .param("now", now)
                .update();
    }

    private String hash(String id, String secret) {
        return Crypto.base64Url(Crypto.hmac(hashKey, id, secret));
    }

    private static List<Scope> scopes(ResultSet row) throws SQLException {
        return Rows.texts(row, "scopes").stream().map(Scope::fromValue).toList();
    }

    private static AccessKey read(ResultSet row, int number) throws SQLException {
        String id = row.getString("id");
        return new AccessKey(UUID.fromString(id), id, scopes(row), Rows.time(row, "created_at"))
                .name(row.getString("name"))
                .facilityId(row.getString("facility_id"));
    }
}
