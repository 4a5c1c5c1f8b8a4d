package dev.handover.server.load;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.LoadState;
import dev.handover.server.access.ClientId;
import dev.handover.server.journey.ProgressStore;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Paging;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import dev.handover.server.vehicle.Vin;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The table of loads. */
@Component
final class LoadStore {

    private final JdbcClient jdbc;
    private final Paging paging;
    private final Clock clock;

    LoadStore(JdbcClient jdbc, Paging paging, Clock clock) {
        this.jdbc = jdbc;
        this.paging = paging;
        this.clock = clock;
    }

    TruckLoad add(ClientId clientId, @Nullable String key) {
        var load = new TruckLoad(UUID.randomUUID(), clientId, key, OffsetDateTime.now(clock));
        jdbc.sql("insert into truck_load (id, client_id, key, created_at) values (:id, :client, :key, :createdAt)")
                .param("id", load.id())
                .param("client", clientId)
                .param("key", key)
                .param("createdAt", load.createdAt())
                .update();
        return load;
    }

    /** One of this client's, by an id in any form. */
    TruckLoad getOwn(ClientId clientId, String id) {
        return jdbc.sql("select * from truck_load where id = any(:ids) and client_id = :client")
                .param("ids", Ids.candidates(id))
                .param("client", clientId)
                .query(LoadStore::read)
                .optional()
                .orElseThrow(() -> new Refusal(ErrorCode.LOAD_NOT_FOUND, "The client has no load with this id."));
    }

    Page<TruckLoad> page(
            ClientId clientId,
            @Nullable LoadState state,
            @Nullable Vin vin,
            @Nullable Integer limit,
            @Nullable String nextToken) {
        var where = new Where().andEqual("client_id", clientId);
        if (vin != null) where.and("id in (select load_id from permit where vin = " + where.bind(vin) + ")");
        if (state != null) {
            String condition = state == LoadState.OPEN ? ProgressStore.UNDER_WAY : ProgressStore.NEEDS_ATTENTION;
            where.and("exists (select from " + ProgressStore.TABLES + " where permit.load_id = truck_load.id and "
                            + condition + ")")
                    .param("now", OffsetDateTime.now(clock));
        }
        return paging.newestFirst("select * from truck_load", where, limit, nextToken, LoadStore::read);
    }

    private static TruckLoad read(ResultSet row, int number) throws SQLException {
        return new TruckLoad(
                Rows.uuid(row, "id"),
                new ClientId(row.getString("client_id")),
                row.getString("key"),
                Rows.time(row, "created_at"));
    }
}
