package dev.handover.server.driver;

import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.Vault;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Paging;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The saved drivers. It seals each phone for its own row, so that one cannot be copied to another driver. */
@Component
final class SavedDriverStore {
    private final JdbcClient jdbc;
    private final Paging paging;
    private final Vault vault;

    SavedDriverStore(JdbcClient jdbc, Paging paging, Vault vault) {
        this.jdbc = jdbc;
        this.paging = paging;
        this.vault = vault;
    }

    /** False if the person is saved already. */
    boolean add(DriverFile driver) {
        return write("""
                insert into saved_driver (id, client_id, person_id, name, language, sealed_phone, phone_since,
                    licence_hash, licence_since, version, created_at, updated_at)
                values (:id, :client, :person, :name, :language, :phone, :phoneSince,
                    :licence, :licenceSince, :version, :updatedAt, :updatedAt)
                on conflict (client_id, person_id) do nothing""", driver) == 1;
    }

    void update(DriverFile driver) {
        write("""
                update saved_driver
                set name = :name, language = :language, sealed_phone = :phone, phone_since = :phoneSince,
                    licence_hash = :licence, licence_since = :licenceSince, version = :version, updated_at = :updatedAt
                where id = :id""", driver);
    }

    void delete(UUID id) {
        jdbc.sql("delete from saved_driver where id = :id").param("id", id).update();
    }

    Optional<DriverFile> find(ClientId clientId, String id) {
        return byId(clientId, id, "");
    }

    Optional<DriverFile> lock(ClientId clientId, String id) {
        return byId(clientId, id, " for update");
    }

    Optional<DriverFile> ofPerson(ClientId clientId, String mappedKey) {
        return jdbc.sql("select * from saved_driver where client_id = :client and person_id = :person")
                .param("client", clientId)
                .param("person", mappedKey)
                .query(this::read)
                .optional();
    }

    /** By mapped key, of those who are saved. */
    Map<String, String> names(ClientId clientId, List<String> mappedKeys) {
        var names = new HashMap<String, String>();
        jdbc.sql(
                        "select person_id, name from saved_driver where client_id = :client and person_id = any(array(select unnest(:people)))")
                .param("client", clientId)
                .param("people", Rows.names(mappedKeys))
                .query(row -> {
                    names.put(row.getString("person_id"), row.getString("name"));
                });
        return names;
    }

    Page<DriverFile> list(
            ClientId clientId,
            @Nullable String partOfName,
            @Nullable String mappedKey,
            @Nullable Integer limit,
            @Nullable String nextToken) {
        var where = new Where().andEqual("client_id", clientId).andEqual("person_id", mappedKey);
        if (partOfName != null) where.and("strpos(lower(name), lower(" + where.bind(partOfName) + ")) > 0");
        return paging.newestFirst("select * from saved_driver", where, limit, nextToken, this::read);
    }

    private Optional<DriverFile> byId(ClientId clientId, String id, String locking) {
        return jdbc.sql("select * from saved_driver where client_id = :client and id = any(:ids)" + locking)
                .param("client", clientId)
                .param("ids", Ids.candidates(id))
                .query(this::read)
                .optional();
    }

    private int write(String sql, DriverFile driver) {
        var phone = driver.phone();
        var licence = driver.licence();
        return jdbc.sql(sql)
                .param("id", driver.id())
                .param("client", driver.clientId())
                .param("person", driver.personId())
                .param("name", driver.name())
                .param("language", driver.language())
                .param("phone", phone == null ? null : vault.seal(purpose(driver.id()), phone.value()))
                .param("phoneSince", phone == null ? null : phone.since())
                .param(
                        "licence",
                        licence == null ? null : Base64.getUrlDecoder().decode(licence.value()))
                .param("licenceSince", licence == null ? null : licence.since())
                .param("version", driver.version())
                .param("updatedAt", driver.updatedAt())
                .update();
    }

    private DriverFile read(ResultSet row, int number) throws SQLException {
        UUID id = Rows.uuid(row, "id");
        byte[] phone = row.getBytes("sealed_phone");
        byte[] licence = row.getBytes("licence_hash");
        return new DriverFile(
                id,
                new ClientId(row.getString("client_id")),
                row.getString("person_id"),
                row.getString("name"),
                row.getString("language"),
                phone == null
                        ? null
                        : new DriverFile.OnFile(vault.openText(purpose(id), phone), Rows.time(row, "phone_since")),
                licence == null
                        ? null
                        : new DriverFile.OnFile(Crypto.base64Url(licence), Rows.time(row, "licence_since")),
                row.getInt("version"),
                Rows.time(row, "created_at"),
                Rows.time(row, "updated_at"));
    }

    private static String purpose(UUID id) {
        return "phone of driver " + id;
    }
}
