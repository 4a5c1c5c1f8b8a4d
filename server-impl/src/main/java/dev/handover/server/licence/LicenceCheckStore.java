package dev.handover.server.licence;

import dev.handover.api.model.LicenceResult;
import dev.handover.server.access.ClientId;
import dev.handover.server.permit.Permit;
import dev.handover.server.platform.Jobs;
import dev.handover.server.platform.database.Restored;
import dev.handover.server.platform.query.Pipeline;
import dev.handover.server.platform.query.Rows;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The results of recent licence checks. The audit and the release keep them for good. */
@Component
final class LicenceCheckStore {
    private static final Duration KEPT = Duration.ofDays(1);
    private static final int PRUNE_BATCH = 1000;

    /** One owner's driver, by the mapped key, at one keeper's gates. */
    record Visitor(ClientId keeper, ClientId owner, String holderId) {}

    record Scan(String holderId, LicenceResult result, OffsetDateTime at) {}

    private final Pipeline pipeline;
    private final JdbcClient jdbc;
    private final Clock clock;

    LicenceCheckStore(Pipeline pipeline, JdbcClient jdbc, Clock clock, Jobs jobs) {
        this.pipeline = pipeline;
        this.jdbc = jdbc;
        this.clock = clock;
        jobs.drainEvery(Duration.ofHours(1), "prune licence checks", this::prune);
    }

    void add(Visitor visitor, List<Permit> permits, LicenceResult result, OffsetDateTime at) {
        about(visitor, """
                insert into licence_check (id, permit_id, keeper_id, owner_id, holder_id, result, checked_at)
                select :id, unnest(:permits), :keeper, :owner, :holder, :result, :at""")
                .param("id", UUID.randomUUID())
                .param("permits", permits.stream().map(Permit::id).toArray(UUID[]::new))
                .param("result", result.getValue())
                .param("at", at)
                .update();
    }

    /** Oldest first. It locks the visitor until the commit, as guesses could otherwise race through different vehicles. */
    List<OffsetDateTime> lockMismatches(Visitor visitor, OffsetDateTime since) {
        about(
                        visitor,
                        "select pg_advisory_xact_lock(hashtextextended(concat('licence ', :keeper, :owner, :holder), 0))")
                .query()
                .listOfRows();
        return about(visitor, """
                select distinct id, checked_at from licence_check
                where keeper_id = :keeper and owner_id = :owner and holder_id = :holder and result = 'mismatch' and checked_at >= :since
                order by checked_at""")
                .param("since", since)
                .query((row, n) -> Rows.time(row, "checked_at"))
                .list();
    }

    /** Each driver's latest. */
    Supplier<List<Scan>> latest(UUID permitId, ClientId keeper) {
        return pipeline.later(
                """
                select distinct on (holder_id) * from licence_check
                where permit_id = :permit and keeper_id = :keeper order by holder_id, seq desc""",
                Map.of("permit", permitId, "keeper", keeper),
                (row, n) -> new Scan(
                        row.getString("holder_id"),
                        LicenceResult.fromValue(row.getString("result")),
                        Rows.time(row, "checked_at")));
    }

    void removeMatches(UUID permitId, ClientId keeper) {
        jdbc.sql("delete from licence_check where permit_id = :permit and keeper_id = :keeper and result = 'match'")
                .param("permit", permitId)
                .param("keeper", keeper)
                .update();
    }

    /** A later scan may have failed. */
    @EventListener(Restored.class)
    void removeAllMatches() {
        jdbc.sql("delete from licence_check where result = 'match'").update();
    }

    private JdbcClient.StatementSpec about(Visitor visitor, String sql) {
        return jdbc.sql(sql)
                .param("keeper", visitor.keeper())
                .param("owner", visitor.owner())
                .param("holder", visitor.holderId());
    }

    private boolean prune() {
        return PRUNE_BATCH
                == jdbc.sql("""
                delete from licence_check where (permit_id, id) in (
                    select permit_id, id from licence_check where checked_at < :cutoff limit :batch for update skip locked)""")
                        .param("cutoff", OffsetDateTime.now(clock).minus(KEPT))
                        .param("batch", PRUNE_BATCH)
                        .update();
    }
}
