package dev.handover.server.audit;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.Actor;
import dev.handover.api.model.AuditEntry;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.query.JsonRows;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Paging;
import dev.handover.server.platform.query.Pipeline;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The audit table, which takes no update or delete. */
@Component
final class AuditStore {

    private final Pipeline pipeline;
    private final Paging paging;

    AuditStore(Pipeline pipeline, Paging paging) {
        this.pipeline = pipeline;
        this.paging = paging;
    }

    void addAll(ClientId clientId, List<String> scopes, List<AuditEntry> entries) {
        pipeline.queue("""
                insert into audit_entry (id, client_id, scopes, at, actor_id, actor_name, operation, vin, reasons, details,
                    correlation_id)
                select id, :client, :scopes, at, actor_id, actor_name, operation, vin, reasons, details, correlation_id
                from jsonb_populate_recordset(cast(null as audit_entry), cast(:rows as jsonb))""")
                .param("client", clientId)
                .param("scopes", Rows.names(scopes))
                .param("rows", JsonRows.of(entries, AuditStore::write))
                .update();
    }

    private static void write(AuditEntry entry, JsonRows row) {
        row.set("id", entry.getId())
                .set("at", entry.getAt())
                .set("actor_id", entry.getActor().getId())
                .set("actor_name", entry.getActor().getName())
                .set("operation", entry.getOperation())
                .set("vin", entry.getVin())
                .set("reasons", entry.getReasons())
                .set("details", entry.getDetails())
                .set("correlation_id", entry.getCorrelationId());
    }

    /**
     * A page that the period does not fill would be sought through all the years before it, so its search stops at the period's
     * first entry. Since a clock may step, that one is not simply the earliest. Adding zero keeps the planner from seeking it
     * through those same years.
     */
    Page<AuditEntry> page(
            ClientId clientId,
            Where where,
            @Nullable OffsetDateTime since,
            @Nullable Integer limit,
            @Nullable String nextToken) {
        where.and("client_id = :client").param("client", clientId);
        if (since != null) {
            where.and("""
                            at >= :since and seq >= case
                                when (select at from audit_entry %s and seq < :before order by seq desc offset %s limit 1) < :since
                                then (select min(seq + 0) from audit_entry where client_id = :client and at >= :since) else 0 end""".formatted(where.sql(), requireNonNullElse(limit, Paging.DEFAULT_LIMIT)))
                    .param("since", since)
                    .param("before", nextToken == null ? Long.MAX_VALUE : paging.position(nextToken));
        }
        return paging.newestFirst("select * from audit_entry", where, limit, nextToken, AuditStore::read);
    }

    private static AuditEntry read(ResultSet row, int number) throws SQLException {
        boolean refused = row.getArray("reasons") != null;
        return new AuditEntry()
                .id(Rows.uuid(row, "id"))
                .at(Rows.time(row, "at"))
                .actor(new Actor(row.getString("actor_id"), row.getString("actor_name")))
                .operation(row.getString("operation"))
                .vin(row.getString("vin"))
                .refused(refused)
                .reasons(refused ? Rows.texts(row, "reasons") : null)
                .details(Json.readStrings(row.getString("details")))
                .correlationId(row.getString("correlation_id"));
    }
}
