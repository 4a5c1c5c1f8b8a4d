package dev.handover.server.yard;

import dev.handover.api.model.ReleasabilityChange;
import dev.handover.api.model.ReleasabilityStatus;
import dev.handover.server.access.Author;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Paging;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import dev.handover.server.vehicle.Vin;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The steps of each word, for the client that kept it at the time. */
@Component
final class HistoryStore {

    private final JdbcClient jdbc;
    private final Paging paging;

    HistoryStore(JdbcClient jdbc, Paging paging) {
        this.jdbc = jdbc;
        this.paging = paging;
    }

    void add(KeptWord kept, WordStep step, Word after, @Nullable String ignoredBecause) {
        Report sent = step.report();
        jdbc.sql("""
                insert into yard_history (client_id, vin, at, change, author, origin, facility_id, status, blockers, release_to,
                    detected_at, ignored_because, private)
                values (:client, :vin, :at, :change, cast(:author as jsonb), :origin, :facility, :status, :blockers, :releaseTo,
                    :detectedAt, :ignored, :private)""")
                .param("client", step.keeper())
                .param("vin", kept.vin())
                .param("private", kept.privateTo() != null)
                .param("at", step.at())
                .param("change", step.kind().name())
                .param("author", step.author().toJson())
                .param("origin", step.place().site().origin())
                .param("facility", step.place().site().facilityId())
                .param("status", after.status(step.at()).getValue())
                .param(
                        "blockers",
                        Rows.names(
                                after.standing(step.at()).map(Report::blockers).orElse(List.of())))
                .param("releaseTo", sent == null ? null : sent.releaseTo())
                .param("detectedAt", sent == null ? null : sent.dated())
                .param("ignored", ignoredBecause)
                .update();
    }

    /** Whether the facility has had this hold, whatever became of it there. */
    boolean hasHold(ClientId keeper, Vin vin, String facilityId, Report hold) {
        return jdbc.sql("""
                select exists (select from yard_history
                    where client_id = :client and vin = :vin and facility_id = :facility and change = 'HOLD' and at = :at
                        and not private)""")
                .param("client", keeper)
                .param("vin", vin)
                .param("facility", facilityId)
                .param("at", hold.arrivedAt())
                .query(Boolean.class)
                .single();
    }

    /** The origins that the facility's standing hold was sent with, since the vehicle was last free of one. */
    List<String> originsOfHolds(Vin vin, String facilityId) {
        return jdbc.sql("""
                select distinct origin from yard_history
                where vin = :vin and facility_id = :facility and seq > coalesce((
                    select max(seq) from yard_history
                    where vin = :vin and facility_id = :facility and status <> 'NOT_RELEASABLE' and not private), 0)
                    and not private""")
                .param("vin", vin)
                .param("facility", facilityId)
                .query((row, n) -> row.getString(1))
                .list();
    }

    Page<ReleasabilityChange> page(ClientId client, Vin vin, @Nullable Integer limit, @Nullable String nextToken) {
        return paging.newestFirst(
                "select *, (select name from client where id = release_to) as release_to_name from yard_history",
                new Where().andEqual("client_id", client).andEqual("vin", vin),
                limit,
                nextToken,
                (row, n) -> new ReleasabilityChange()
                        .at(Rows.time(row, "at"))
                        .change(row.getString("change"))
                        .actor(Author.read(row, "author").seenBy(client))
                        .origin(row.getString("origin"))
                        .facilityId(row.getString("facility_id"))
                        .releasabilityStatus(ReleasabilityStatus.fromValue(row.getString("status")))
                        .blockers(Rows.texts(row, "blockers"))
                        .releaseTo(row.getString("release_to"))
                        .releaseToName(row.getString("release_to_name"))
                        .detectedAt(Rows.time(row, "detected_at"))
                        .ignoredBecause(row.getString("ignored_because")));
    }
}
