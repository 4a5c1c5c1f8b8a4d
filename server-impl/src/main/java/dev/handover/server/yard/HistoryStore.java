package dev.handover.server.yard;

import dev.handover.api.model.ReleasabilityChange;
import dev.handover.api.model.ReleasabilityStatus;
import dev.handover.server.access.Author;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.query.JsonRows;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Paging;
import dev.handover.server.platform.query.Pipeline;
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

    private final Pipeline pipeline;
    private final JdbcClient jdbc;
    private final Paging paging;

    HistoryStore(Pipeline pipeline, JdbcClient jdbc, Paging paging) {
        this.pipeline = pipeline;
        this.jdbc = jdbc;
        this.paging = paging;
    }

    /** @param ignoredBecause why their reports changed nothing, if they did not */
    void addAll(List<WordChanges.Change> changes, @Nullable String ignoredBecause) {
        pipeline.queue("""
                insert into yard_history (client_id, vin, at, change, author, origin, facility_id, status, blockers, release_to,
                    detected_at, ignored_because, private)
                select client_id, vin, at, change, author, origin, facility_id, status, blockers, release_to,
                    detected_at, :ignored, private
                from jsonb_populate_recordset(cast(null as yard_history), cast(:rows as jsonb))""")
                .param("rows", JsonRows.of(changes, HistoryStore::write))
                .param("ignored", ignoredBecause)
                .update();
    }

    private static void write(WordChanges.Change change, JsonRows row) {
        WordStep step = change.step();
        Report sent = step.report();
        row.set("client_id", step.keeper())
                .set("vin", change.kept().vin())
                .set("private", change.kept().privateTo() != null)
                .set("at", step.at())
                .set("change", step.kind().name())
                .set("author", step.author())
                .set("origin", step.place().site().origin())
                .set("facility_id", step.place().site().facilityId())
                .set("status", change.after().status(step.at()).getValue())
                .set(
                        "blockers",
                        change.after().standing(step.at()).map(Report::blockers).orElse(List.of()))
                .set("release_to", sent == null ? null : sent.releaseTo())
                .set("detected_at", sent == null ? null : sent.dated());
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
