package dev.handover.server.yard;

import dev.handover.api.model.ReleasabilitySource;
import dev.handover.api.model.ReleasabilityStatus;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.site.Place;
import dev.handover.server.site.Site;
import dev.handover.server.vehicle.Vin;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The releasability table. Only the present keeper's rows count. */
@Component
final class ClearanceStore {
    private final JdbcClient jdbc;

    ClearanceStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** What stands for this client's authorizations of the vehicle at the place. */
    Clearance standing(Vin vin, Place place, ClientId clientId) {
        List<Clearance> recorded = recorded(vin, place, clientId);
        Clearance word = recorded.stream()
                .max(Clearance.PRECEDENCE)
                .orElse(Clearance.NONE)
                .over(recorded);
        // A check URL's yes counts only while the URL can take it back.
        boolean orphaned =
                word.isReleasable() && word.source() == ReleasabilitySource.CHECK_URL && place.checkUrl() == null;
        return orphaned ? word.withdrawn() : word;
    }

    /** A release uses up every clearance there, a former operator's too, lest it revive if that operator returns. */
    void useUp(Vin vin, Place place, Clearance standing, OffsetDateTime releasedAt) {
        jdbc.sql("""
                update releasability set status = 'UNKNOWN', blockers = '{}', release_to = null, released_at = :now
                where vin = :vin and (id = any(:ids) or (facility_id = cast(:operated as text) and status = 'RELEASABLE'))""")
                .param("now", releasedAt)
                .param("vin", vin)
                .param("ids", standing.rows().toArray(UUID[]::new))
                .param(
                        "operated",
                        place.operator() == null ? null : place.site().facilityId())
                .update();
    }

    void replace(Vin vin, Place place, ClientId clientId, Clearance standing, Clearance report) {
        jdbc.sql("""
                with replaced as (delete from releasability where id = any(:replaced) returning released_at)
                insert into releasability (id, vin, keeper_id, facility_id, address_keys, latitude, longitude, status,
                    blockers, source, detected_at, release_to, release_id, released_at)
                values (:id, :vin, :keeper, :facility, :keys, :latitude, :longitude, :status, :blockers, :source,
                    :detectedAt, :releaseTo, :releaseId, (select max(released_at) from replaced))""")
                .param("replaced", standing.rows().toArray(UUID[]::new))
                .param("id", report.id())
                .param("vin", vin)
                .param("keeper", place.keeperFor(clientId))
                .param("facility", place.site().facilityId())
                .param("keys", Rows.names(place.site().addressKeys()))
                .param("latitude", place.site().latitude())
                .param("longitude", place.site().longitude())
                .param("status", report.status().getValue())
                .param("blockers", Rows.names(report.blockers()))
                .param("source", report.source().getValue())
                .param("detectedAt", report.detectedAt())
                .param("releaseTo", report.releaseTo())
                .param("releaseId", report.releaseId())
                .update();
    }

    private List<Clearance> recorded(Vin vin, Place place, ClientId clientId) {
        var found = new ArrayList<Clearance>();
        jdbc.sql("select * from releasability where vin = :vin and keeper_id = :keeper")
                .param("vin", vin)
                .param("keeper", place.keeperFor(clientId))
                .query(row -> {
                    if (place.covers(Site.read(row))) found.add(read(row));
                });
        return found;
    }

    private static Clearance read(ResultSet row) throws SQLException {
        return new Clearance(
                Rows.uuid(row, "id"),
                ReleasabilityStatus.fromValue(row.getString("status")),
                Rows.texts(row, "blockers"),
                ReleasabilitySource.fromValue(row.getString("source")),
                Rows.time(row, "detected_at"),
                row.getString("release_to"),
                row.getString("release_id"),
                Rows.time(row, "released_at"),
                List.of());
    }
}
