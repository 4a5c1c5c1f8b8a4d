package dev.handover.server.credential;

import dev.handover.api.model.CredentialStatus;
import dev.handover.api.model.RevocationReason;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.query.Pipeline;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import dev.handover.server.vehicle.Vin;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The credential table. A credential is read with its status at this instant. */
@Component
final class CredentialStore {

    private final Pipeline pipeline;
    private final JdbcClient jdbc;
    private final Clock clock;

    CredentialStore(Pipeline pipeline, JdbcClient jdbc, Clock clock) {
        this.pipeline = pipeline;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    Optional<HeldCredential> find(UUID id) {
        return jdbc.sql("select * from credential where id = :id")
                .param("id", id)
                .query(this::read)
                .optional();
    }

    /** One of this client's, by an id in any form. */
    Optional<HeldCredential> findOwn(ClientId clientId, String id) {
        Where where = new Where().andAnyOf("id", Ids.candidates(id)).andEqual("client_id", clientId);
        return jdbc.sql("select * from credential" + where.sql())
                .params(where.parameters())
                .query(this::read)
                .optional();
    }

    Supplier<List<HeldCredential>> issuedFor(UUID authorizationId) {
        return pipeline.later(
                "select * from credential where authorization_id = :id order by seq",
                Map.of("id", authorizationId),
                this::read);
    }

    HeldCredential insert(
            ClientId clientId,
            String holderId,
            @Nullable Vin vin,
            @Nullable UUID authorizationId,
            OffsetDateTime expiresAt) {
        return jdbc.sql("""
                insert into credential (id, client_id, holder_id, vin, authorization_id, status, issued_at, expires_at)
                values (:id, :client, :holder, :vin, :authorization, 'active', :now, :expiresAt) returning *""")
                .param("id", UUID.randomUUID())
                .param("client", clientId)
                .param("holder", holderId)
                .param("vin", vin)
                .param("authorization", authorizationId)
                .param("now", OffsetDateTime.now(clock))
                .param("expiresAt", expiresAt)
                .query(this::read)
                .single();
    }

    List<UUID> identitiesOf(ClientId clientId, String holderId) {
        return jdbc.sql("select id from credential where client_id = :client and holder_id = :holder and vin is null")
                .param("client", clientId)
                .param("holder", holderId)
                .query((row, n) -> Rows.uuid(row, "id"))
                .list();
    }

    /** Returns those that it changed. */
    List<HeldCredential> revoke(List<UUID> ids, RevocationReason reason, boolean directly) {
        return jdbc.sql("""
                update credential
                set status = 'revoked', revoked_at = :now, revocation_reason = :reason, revoked_directly = :directly
                where id = any(:ids) and not revoked_directly
                    and (status = 'active' and expires_at > :now or :directly and vin is not null)
                returning *""")
                .param("ids", ids.toArray(UUID[]::new))
                .param("now", OffsetDateTime.now(clock))
                .param("reason", reason.getValue())
                .param("directly", directly)
                .query(this::read)
                .list();
    }

    List<HeldCredential> expireOf(UUID permitId) {
        return expire(jdbc.sql("""
                update credential set status = 'expired'
                where authorization_id = :id and status = 'active' and expires_at <= :now returning *""").param("id", permitId));
    }

    /** It leaves those of a lapsed permit to that permit's own expiry, so that their events always have one order. */
    List<HeldCredential> expireSome(int limit) {
        return expire(jdbc.sql("""
                update credential set status = 'expired' where id in (
                    select id from credential where status = 'active' and expires_at <= :now and not exists (
                        select from permit
                        where permit.id = authorization_id and permit.status in ('PENDING', 'ASSIGNED') and valid_until <= :now)
                    order by expires_at limit :batch for no key update skip locked)
                returning *""").param("batch", limit));
    }

    private List<HeldCredential> expire(JdbcClient.StatementSpec update) {
        return update.param("now", OffsetDateTime.now(clock)).query(this::read).list();
    }

    private HeldCredential read(ResultSet row, int number) throws SQLException {
        var stored = CredentialStatus.fromValue(row.getString("status"));
        OffsetDateTime expiresAt = Rows.time(row, "expires_at");
        boolean lapsed = stored == CredentialStatus.ACTIVE && !expiresAt.isAfter(OffsetDateTime.now(clock));
        return new HeldCredential(
                Rows.uuid(row, "id"),
                row.getLong("seq"),
                new ClientId(row.getString("client_id")),
                row.getString("holder_id"),
                Rows.nullable(row, "vin", Vin::new),
                Rows.uuid(row, "authorization_id"),
                lapsed ? CredentialStatus.EXPIRED : stored,
                Rows.time(row, "issued_at"),
                expiresAt,
                Rows.time(row, "revoked_at"),
                Rows.nullable(row, "revocation_reason", RevocationReason::fromValue),
                row.getBoolean("revoked_directly"));
    }
}
