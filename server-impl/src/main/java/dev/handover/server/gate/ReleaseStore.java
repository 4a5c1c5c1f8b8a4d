package dev.handover.server.gate;

import dev.handover.server.access.ClientId;
import dev.handover.server.permit.Permit;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The releases. Its unique columns back the rule that a permit and a clearance each serve once. */
@Component
final class ReleaseStore {

    private final JdbcClient jdbc;

    ReleaseStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void add(UUID id, Permit released, UUID clearanceId, ClientId keeperId, String holderId) {
        jdbc.sql("""
                insert into vehicle_release (id, authorization_id, clearance_id, keeper_id, holder_id, released_at)
                values (:id, :authorization, :clearance, :keeper, :holder, :at)""")
                .param("id", id)
                .param("authorization", released.id())
                .param("clearance", clearanceId)
                .param("keeper", keeperId)
                .param("holder", holderId)
                .param("at", released.updatedAt())
                .update();
    }
}
