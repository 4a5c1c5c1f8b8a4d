package dev.handover.server.gate;

import dev.handover.api.model.VehicleVerdict;
import dev.handover.api.model.Verification;
import dev.handover.server.access.ClientId;
import dev.handover.server.credential.mdoc.Copy;
import dev.handover.server.permit.Permit;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.Jobs;
import dev.handover.server.platform.query.Pipeline;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The verification table. */
@Component
final class VerificationStore {
    private static final Duration KEPT = Duration.ofDays(30);
    private static final int PRUNE_BATCH = 1000;

    record Approved(Question question, UUID authorizationId) {}

    private final Pipeline pipeline;
    private final VerificationRows rows;
    private final JdbcClient jdbc;
    private final Clock clock;

    VerificationStore(Pipeline pipeline, VerificationRows rows, JdbcClient jdbc, Clock clock, Jobs jobs) {
        this.pipeline = pipeline;
        this.rows = rows;
        this.jdbc = jdbc;
        this.clock = clock;
        jobs.drainEvery(Duration.ofHours(1), "prune verifications", this::prune);
    }

    void add(Question question) {
        pipeline.queue("""
                insert into verification (id, client_id, author, request_token, nonce, vin, origin, facility_id, address_keys,
                    latitude, longitude, wanted_copies, asks_for_load, status, created_at, expires_at)
                values (:id, :client, cast(:author as jsonb), :token, :nonce, :vin, :origin, :facility, :keys, :latitude, :longitude,
                    :wantedCopies, :forLoad, 'pending', :createdAt, :expiresAt)""")
                .param("id", question.id())
                .param("client", question.clientId())
                .param("author", question.author().toJson())
                .param("token", question.token())
                .param("nonce", question.nonce())
                .param("vin", question.vin())
                .param("origin", question.origin())
                .param("facility", question.site().facilityId())
                .param("keys", Rows.names(question.site().addressKeys()))
                .param("latitude", question.site().latitude())
                .param("longitude", question.site().longitude())
                .param("wantedCopies", Rows.names(question.wantedCopies()))
                .param("createdAt", question.createdAt())
                .param("expiresAt", question.expiresAt())
                .param("forLoad", question.forLoad())
                .update();
    }

    /** One of this client's, by an id in any form. */
    Optional<Verification> findOwn(ClientId clientId, String id) {
        Where where = new Where().andAnyOf("id", Ids.candidates(id)).andEqual("client_id", clientId);
        return jdbc.sql("select * from verification" + where.sql())
                .params(where.parameters())
                .query(rows::describe)
                .optional();
    }

    Question question(UUID id) {
        return jdbc.sql("select * from verification where id = :id")
                .param("id", id)
                .query((row, n) -> VerificationRows.question(row))
                .single();
    }

    Optional<Question> findPending(String token) {
        if (!token.matches("[\\w-]+")) return Optional.empty();
        return jdbc.sql(
                        "select * from verification where request_token = :token and status = 'pending' and expires_at > :now")
                .param("token", token)
                .param("now", OffsetDateTime.now(clock))
                .query((row, n) -> VerificationRows.question(row))
                .optional();
    }

    /** Locks the row for the one answer that decides it. False if another came first, or the time is up. */
    boolean claim(Question question, byte @Nullable [] fingerprint) {
        return 1
                == jdbc.sql(
                                "update verification set fingerprint = :fingerprint where id = :id and status = 'pending' and expires_at > :now")
                        .param("fingerprint", fingerprint)
                        .param("id", question.id())
                        .param("now", OffsetDateTime.now(clock))
                        .update();
    }

    boolean isAt(String facilityId, ClientId clientId, String id) {
        return jdbc.sql(
                        "select exists (select from verification where id = any(:ids) and client_id = :client and facility_id = :facility)")
                .param("ids", Ids.candidates(id))
                .param("client", clientId)
                .param("facility", facilityId)
                .query(Boolean.class)
                .single();
    }

    boolean hasSeen(byte[] fingerprint) {
        return jdbc.sql("select exists (select from verification where fingerprint = :fingerprint)")
                .param("fingerprint", fingerprint)
                .query(Boolean.class)
                .single();
    }

    void approve(Question question, Copy copy, Permit permit, String holderId, @Nullable String driverName) {
        pipeline.queue("""
                update verification set status = 'approved', copy_id = :copy, authorization_id = :authorization,
                    holder_id = :holder, driver_name = :name, make_model = :makeModel, decided_at = :now
                where id = :id""")
                .param("copy", copy.id())
                .param("authorization", permit.id())
                .param("holder", holderId)
                .param("name", driverName)
                .param("makeModel", permit.terms().makeModel())
                .param("now", OffsetDateTime.now(clock))
                .param("id", question.id())
                .update();
    }

    void deny(Question question, Denial denial, OffsetDateTime now) {
        pipeline.queue("""
                update verification set status = 'denied', reasons = :reasons, blockers = :blockers, decided_at = :now,
                    wallet_error = :walletError, authorization_id = null, holder_id = null, driver_name = null, make_model = null
                where id = :id""")
                .param("reasons", Rows.names(denial.reasons()))
                .param("blockers", Rows.names(denial.blockers()))
                .param("walletError", denial.walletError())
                .param("now", now)
                .param("id", question.id())
                .update();
    }

    List<Approved> approvedBy(long copyId) {
        return jdbc.sql("select * from verification where copy_id = :copy and status = 'approved' order by id")
                .param("copy", copyId)
                .query((row, n) -> new Approved(VerificationRows.question(row), Rows.uuid(row, "authorization_id")))
                .list();
    }

    Optional<Approved> approved(UUID id) {
        return jdbc.sql("select * from verification where id = :id and status = 'approved'")
                .param("id", id)
                .query((row, n) -> new Approved(VerificationRows.question(row), Rows.uuid(row, "authorization_id")))
                .optional();
    }

    /** Makes a verification the verdict on one permit of the load that was asked for. */
    void joinLoad(Question verdict, Question asked, Permit permit) {
        pipeline.queue("update verification set asked_id = :asked, load_permit_id = :permit where id = :id")
                .param("asked", asked.id())
                .param("permit", permit.id())
                .param("id", verdict.id())
                .update();
    }

    /** The offers whose copies this verification approved, for its own vehicle or for its load. */
    List<UUID> approvedOffers(UUID id) {
        return jdbc.sql("""
                select subject_id from verification join credential_copy on credential_copy.id = copy_id
                where (verification.id = :id or asked_id = :id) and status = 'approved'""")
                .param("id", id)
                .query((row, n) -> Rows.uuid(row, "subject_id"))
                .list();
    }

    /** Empty unless a phone answered it for a load. A permit that ended before the operator came is not its business. */
    List<VehicleVerdict> ofLoad(UUID askedId) {
        return jdbc.sql("""
                select verification.*, permit.make_model as permit_make_model, permit.status = 'RELEASED' as released
                from verification join permit on permit.id = load_permit_id
                where asked_id = :asked and verification.client_id = any(permit.operators || permit.client_id)
                order by permit.seq""")
                .param("asked", askedId)
                .query((row, n) -> {
                    Verification one = rows.describe(row, n);
                    return new VehicleVerdict()
                            .verificationId(one.getVerificationId())
                            .vin(one.getVin())
                            .makeModel(row.getString("permit_make_model"))
                            .status(one.getStatus())
                            .authorizationId(one.getAuthorizationId())
                            .holderId(one.getHolderId())
                            .driverName(one.getDriverName())
                            .reasons(one.getReasons())
                            .blockers(one.getBlockers())
                            .released(row.getBoolean("released"));
                })
                .list();
    }

    private boolean prune() {
        return PRUNE_BATCH
                == jdbc.sql("""
                delete from verification where id in (
                    select id from verification where created_at < :cutoff limit :batch for update skip locked)""")
                        .param("cutoff", OffsetDateTime.now(clock).minus(KEPT))
                        .param("batch", PRUNE_BATCH)
                        .update();
    }
}
