package dev.handover.server.journey;

import dev.handover.server.access.ClientId;
import dev.handover.server.platform.query.Pipeline;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
final class SessionStore {
    private final Pipeline pipeline;
    private final JdbcClient jdbc;

    SessionStore(Pipeline pipeline, JdbcClient jdbc) {
        this.pipeline = pipeline;
        this.jdbc = jdbc;
    }

    /** A client's sessions for a vehicle, newest first. Only the newest can be open. */
    List<Session> of(ClientId clientId, Vin vin) {
        return jdbc.sql("select * from custody_session where client_id = :client and vin = :vin order by seq desc")
                .param("client", clientId)
                .param("vin", vin)
                .query((row, n) -> new Session(
                        Rows.uuid(row, "id"),
                        Rows.uuid(row, "authorization_id"),
                        Rows.uuid(row, "custodian"),
                        row.getInt("steps"),
                        Rows.time(row, "started_at"),
                        row.getBoolean("after_release"),
                        Session.State.valueOf(row.getString("state"))))
                .list();
    }

    void save(ClientId clientId, Vin vin, Session session) {
        pipeline.queue("""
                insert into custody_session (id, client_id, vin, authorization_id, custodian, steps, started_at, after_release, state)
                values (:id, :client, :vin, :authorization, :custodian, :steps, :startedAt, :afterRelease, :state)
                on conflict (id) do update set custodian = excluded.custodian, steps = excluded.steps, state = excluded.state""")
                .param("id", session.id())
                .param("client", clientId)
                .param("vin", vin)
                .param("authorization", session.authorizationId())
                .param("custodian", session.custodian())
                .param("steps", session.steps())
                .param("startedAt", session.startedAt())
                .param("afterRelease", session.afterRelease())
                .param("state", session.state().name())
                .update();
    }

    void noteDelivery(UUID sessionId, OffsetDateTime at, Doubts doubts) {
        pipeline.queue(
                        "update custody_session set delivered_at = :at, position_checked = :checked, far_km = :farKm where id = :id")
                .param("at", at)
                .param("checked", doubts.positionChecked())
                .param("farKm", doubts.farKm())
                .param("id", sessionId)
                .update();
    }

    /** It keeps the newest, as a phone with a wrong clock may send any number. */
    void addWarnings(UUID sessionId, List<String> warnings) {
        pipeline.queue("""
                update custody_session set warnings = warnings[greatest(1, cardinality(warnings) - 19):] || cast(:warnings as text[])
                where id = :id""")
                .param("warnings", Rows.names(warnings))
                .param("id", sessionId)
                .update();
    }
}
