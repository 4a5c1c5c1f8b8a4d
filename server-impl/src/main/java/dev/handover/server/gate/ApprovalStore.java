package dev.handover.server.gate;

import dev.handover.api.model.VerifiedDriver;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.query.Pipeline;
import dev.handover.server.platform.query.Rows;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The drivers whom a keeper's gate has approved, by the owner's mapped keys. Change them under the vehicle's lock. */
@Component
final class ApprovalStore {
    private static final int MAX_LISTED = 25;

    private final Pipeline pipeline;
    private final JdbcClient jdbc;
    private final Clock clock;

    ApprovalStore(Pipeline pipeline, JdbcClient jdbc, Clock clock) {
        this.pipeline = pipeline;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    void record(UUID verificationId, UUID authorizationId, ClientId keeperId, String holderId, boolean offline) {
        pipeline.queue("""
                insert into gate_approval (verification_id, authorization_id, keeper_id, holder_id, offline, approved_at)
                values (:verification, :authorization, :keeper, :holder, :offline, :now)""")
                .param("verification", verificationId)
                .param("authorization", authorizationId)
                .param("keeper", keeperId)
                .param("holder", holderId)
                .param("offline", offline)
                .param("now", OffsetDateTime.now(clock))
                .update();
    }

    void withdraw(UUID verificationId) {
        jdbc.sql("delete from gate_approval where verification_id = :id")
                .param("id", verificationId)
                .update();
    }

    /** Together with the same driver's other approvals by that gate. */
    void withdrawAllLike(UUID verificationId) {
        jdbc.sql("""
                delete from gate_approval where (authorization_id, keeper_id, holder_id) = (
                    select authorization_id, keeper_id, holder_id from gate_approval where verification_id = :id)""").param("id", verificationId).update();
    }

    /** The drivers whose latest approval by this keeper rests on an offline code. */
    List<String> byOfflineCode(UUID authorizationId, ClientId keeperId) {
        return jdbc.sql("""
                select holder_id from gate_approval where authorization_id = :authorization and keeper_id = :keeper
                group by holder_id having (array_agg(offline order by approved_at desc))[1]""")
                .param("authorization", authorizationId)
                .param("keeper", keeperId)
                .query((row, n) -> row.getString("holder_id"))
                .list();
    }

    /** Each driver's latest approval by this keeper, newest first. */
    Supplier<List<VerifiedDriver>> later(UUID authorizationId, ClientId keeperId) {
        return pipeline.later(
                """
                select holder_id, max(approved_at) as approved_at from gate_approval
                where authorization_id = :authorization and keeper_id = :keeper
                group by holder_id order by 2 desc limit :limit""",
                Map.of("authorization", authorizationId, "keeper", keeperId, "limit", MAX_LISTED),
                (row, n) -> new VerifiedDriver(row.getString("holder_id"), Rows.time(row, "approved_at")));
    }
}
