package dev.handover.server.receiver;

import dev.handover.server.platform.query.Rows;
import dev.handover.server.vehicle.Vin;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Which permits' {@code deliverBy} has passed, and been dealt with. */
@Component
final class DeadlineStore {
    private static final String UNSEEN = "deliver_by is distinct from deliver_by_seen and deliver_by <= :now";

    private final JdbcClient jdbc;
    private final Clock clock;

    DeadlineStore(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** The vehicles with a permit whose {@code deliverBy} has passed unseen. */
    List<Vin> pastDeadline(int limit) {
        return jdbc.sql("select vin from permit where " + UNSEEN + " order by deliver_by limit :batch")
                .param("now", OffsetDateTime.now(clock))
                .param("batch", limit)
                .query((row, n) -> new Vin(row.getString("vin")))
                .list();
    }

    /** Tracking those permits of these vehicles as seen, and returns them. */
    List<UUID> seeDeadlines(List<Vin> locked) {
        return jdbc.sql("update permit set deliver_by_seen = deliver_by where vin = any(:vins) and " + UNSEEN
                        + " returning id")
                .param("vins", Rows.names(locked))
                .param("now", OffsetDateTime.now(clock))
                .query((row, n) -> Rows.uuid(row, "id"))
                .list();
    }
}
