package dev.handover.server.release;

import dev.handover.api.model.NamedCarrier;
import dev.handover.api.model.ReleaseMethod;
import dev.handover.api.model.ReleaseOverride;
import dev.handover.api.model.VerifiedDriver;
import dev.handover.server.access.Author;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Paging;
import dev.handover.server.platform.query.Pipeline;
import dev.handover.server.platform.query.Range;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import dev.handover.server.site.Site;
import dev.handover.server.vehicle.Vin;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The releases. Its unique columns back the rule that a permit and a clearance each serve once. */
@Component
public final class ReleaseStore {
    private static final String SELECT = "select * from vehicle_release";

    private final Pipeline pipeline;
    private final JdbcClient jdbc;
    private final Paging paging;

    ReleaseStore(Pipeline pipeline, JdbcClient jdbc, Paging paging) {
        this.pipeline = pipeline;
        this.jdbc = jdbc;
        this.paging = paging;
    }

    public void add(ReleaseRecord release, UUID clearanceId) {
        ReleaseRecord.Taker taker = release.taker();
        ReleaseRecord.Evidence evidence = release.evidence();
        Site site = release.site();
        NamedCarrier hauler = taker.hauler();
        ReleaseOverride override = evidence.override();
        pipeline.queue("""
                insert into vehicle_release (id, authorization_id, clearance_id, vin, make_model, origin, facility_id, address_keys,
                    latitude, longitude, owner_id, carrier_name, carrier_usdot, holder_id, driver_name, credential_id, keeper_id,
                    author, by_operator, method, verified, checks, position_checked, warnings, released_at,
                    hauler_name, hauler_usdot, override_reason)
                values (:id, :permit, :clearance, :vin, :makeModel, :origin, :facility, :keys,
                    :latitude, :longitude, :owner, :company, :usdot, :holder, :driver, :credential, :keeper,
                    cast(:author as jsonb), :byOperator, :method, cast(:verified as jsonb), :checks, :positionChecked, :warnings, :at,
                    :hauler, :haulerUsdot, :override)""")
                .param("id", release.id())
                .param("permit", release.permitId())
                .param("clearance", clearanceId)
                .param("vin", release.vin())
                .param("makeModel", release.makeModel())
                .param("origin", site.origin())
                .param("facility", site.facilityId())
                .param("keys", Rows.names(site.addressKeys()))
                .param("latitude", site.latitude())
                .param("longitude", site.longitude())
                .param("owner", taker.owner())
                .param("company", taker.company())
                .param("usdot", taker.usdotNumber())
                .param("holder", taker.holderId())
                .param("driver", taker.driverName())
                .param("credential", taker.credentialId())
                .param("keeper", release.keeper())
                .param("author", release.author().toJson())
                .param("byOperator", release.byOperator())
                .param("method", evidence.method().getValue())
                .param("verified", Json.MAPPER.writeValueAsString(evidence.verified()))
                .param("checks", Rows.names(evidence.checks()))
                .param("positionChecked", evidence.positionChecked())
                .param("warnings", Rows.names(evidence.warnings()))
                .param("at", release.at())
                .param("hauler", hauler == null ? null : hauler.getName())
                .param("haulerUsdot", hauler == null ? null : hauler.getUsdotNumber())
                .param("override", override == null ? null : override.getReason())
                .update();
    }

    public void markVoid(UUID id, ReleaseRecord.Voiding voiding) {
        jdbc.sql(
                        "update vehicle_release set voided_at = :at, voided_by = cast(:by as jsonb), void_reason = :reason where id = :id")
                .param("at", voiding.at())
                .param("by", voiding.by().toJson())
                .param("reason", voiding.reason())
                .param("id", id)
                .update();
    }

    /** Every client's, for a decision under the vehicle's lock. */
    public List<ReleaseRecord> of(Vin vin) {
        return later(vin).get();
    }

    public Supplier<List<ReleaseRecord>> later(Vin vin) {
        return pipeline.later(SELECT + " where vin = :vin", Map.of("vin", vin), ReleaseStore::read);
    }

    /** By an id in any form, whoever made it: the caller checks access. */
    public Optional<ReleaseRecord> find(String id) {
        return list(withId(id)).stream().findFirst();
    }

    static Where withId(String id) {
        return new Where().andAnyOf("id", Ids.candidates(id));
    }

    List<ReleaseRecord> list(Where where) {
        return jdbc.sql(SELECT + where.sql())
                .params(where.parameters())
                .query(ReleaseStore::read)
                .list();
    }

    Page<ReleaseRecord> page(List<Range> ranges, Where where, @Nullable Integer limit, @Nullable String nextToken) {
        return paging.newestFirst(SELECT, "vehicle_release", ranges, where, limit, nextToken, ReleaseStore::read);
    }

    private static ReleaseRecord read(ResultSet row, int number) throws SQLException {
        OffsetDateTime voidedAt = Rows.time(row, "voided_at");
        String hauler = row.getString("hauler_name");
        return new ReleaseRecord(
                Rows.uuid(row, "id"),
                row.getLong("seq"),
                Rows.uuid(row, "authorization_id"),
                new Vin(row.getString("vin")),
                row.getString("make_model"),
                Site.read(row),
                new ReleaseRecord.Taker(
                        new ClientId(row.getString("owner_id")),
                        row.getString("carrier_name"),
                        row.getString("carrier_usdot"),
                        hauler == null ? null : new NamedCarrier(hauler).usdotNumber(row.getString("hauler_usdot")),
                        row.getString("holder_id"),
                        row.getString("driver_name"),
                        Rows.uuid(row, "credential_id")),
                Author.read(row, "author"),
                row.getBoolean("by_operator"),
                new ReleaseRecord.Evidence(
                        ReleaseMethod.fromValue(row.getString("method")),
                        List.of(Json.MAPPER.readValue(row.getString("verified"), VerifiedDriver[].class)),
                        Rows.texts(row, "checks"),
                        Rows.nullable(row, "override_reason", ReleaseOverride::new),
                        row.getBoolean("position_checked"),
                        Rows.texts(row, "warnings")),
                Rows.time(row, "released_at"),
                voidedAt == null
                        ? null
                        : new ReleaseRecord.Voiding(
                                Author.read(row, "voided_by"), voidedAt, row.getString("void_reason")));
    }
}
