package dev.handover.server.user;

import dev.handover.api.model.Scope;
import dev.handover.api.model.UserRole;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Paging;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The keys that are people. */
@Component
final class UserStore {
    private final JdbcClient jdbc;
    private final Paging paging;

    UserStore(JdbcClient jdbc, Paging paging) {
        this.jdbc = jdbc;
        this.paging = paging;
    }

    /** The hash is of no secret, so none fits it. */
    Member save(Member member) {
        jdbc.sql("""
                insert into access_key (id, client_id, name, role, scopes, secret_hash, created_at)
                values (:id, :client, :name, :role, :scopes, :hash, :createdAt)
                on conflict (id) do update set name = :name, role = :role, scopes = :scopes""")
                .param("id", member.keyId())
                .param("client", member.clientId())
                .param("name", member.name())
                .param("role", member.role().getValue())
                .param("scopes", Rows.names(member.scopes()))
                .param("hash", Crypto.randomToken())
                .param("createdAt", member.createdAt())
                .update();
        return member;
    }

    /** Of any client, by an id in any form. */
    Optional<Member> find(String id) {
        return jdbc.sql("select * from access_key where id = any(:ids) and role is not null")
                .param("ids", Rows.names(List.of(Ids.candidates(id))))
                .query(UserStore::read)
                .optional();
    }

    Page<Member> page(ClientId clientId, @Nullable Integer limit, @Nullable String nextToken) {
        var where = new Where().andEqual("client_id", clientId).and("role is not null");
        return paging.newestFirst("select * from access_key", where, limit, nextToken, UserStore::read);
    }

    /** One who has yet to make a passkey does not count. */
    boolean hasManagerBesides(Member member) {
        return jdbc.sql("""
                select exists (
                    select from access_key join passkey on user_id = access_key.id
                    where client_id = :client and role = 'manager' and access_key.id <> :id)""")
                .param("client", member.clientId())
                .param("id", member.keyId())
                .query(Boolean.class)
                .single();
    }

    void delete(Member member) {
        jdbc.sql("delete from access_key where id = :id")
                .param("id", member.keyId())
                .update();
    }

    private static Member read(ResultSet row, int number) throws SQLException {
        return new Member(
                UUID.fromString(row.getString("id")),
                new ClientId(row.getString("client_id")),
                row.getString("name"),
                UserRole.fromValue(row.getString("role")),
                Rows.texts(row, "scopes").stream().map(Scope::fromValue).toList(),
                Rows.time(row, "created_at"));
    }
}
