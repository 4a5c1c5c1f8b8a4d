package dev.handover.server.permit;

import static dev.handover.server.platform.query.Column.Type.BOOLEAN;
import static dev.handover.server.platform.query.Column.Type.FLOAT;
import static dev.handover.server.platform.query.Column.Type.INTEGER;
import static dev.handover.server.platform.query.Column.Type.TEXT;
import static dev.handover.server.platform.query.Column.Type.TEXT_ARRAY;
import static dev.handover.server.platform.query.Column.Type.TEXT_MAP;
import static dev.handover.server.platform.query.Column.Type.TIME;
import static dev.handover.server.platform.query.Column.Type.UUID;
import static dev.handover.server.platform.query.Column.field;
import static java.util.Objects.requireNonNull;

import dev.handover.api.model.AuthorizationFilter;
import dev.handover.api.model.AuthorizationStatus;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Scope;
import dev.handover.server.access.Caller;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.query.Column;
import dev.handover.server.platform.query.FilterSql;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import dev.handover.server.site.Sites;
import dev.handover.server.vehicle.Vin;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Every read of permits for a caller. What the caller may see is one SQL condition, made here and nowhere else. */
@Component
final class PermitSearch {
    private static final String OWN = "client_id = :caller";
    /** Expired, though the sweep has not stored it yet. */
    private static final String LAPSED = PermitStore.ACTIVE + " and valid_until <= :now";

    private static final String ROSTER = " from pool_entry where permit_id = permit.id and on_roster";

    private static final Map<String, Column> COLUMNS = Map.ofEntries(
            field("id", "id", UUID),
            field("authorizationId", "id", UUID),
            field("poolId", "pool_id", UUID),
            field("status", unlessLapsed("status", "'EXPIRED'"), TEXT),
            field("role", "role", TEXT),
            field("driverAuthorizationMode", "mode", TEXT),
            field("clientId", "client_id", TEXT),
            field("vin", "vin", TEXT),
            field("origin", "origin", TEXT),
            field("facilityId", "facility_id", TEXT),
            field("destination", "destination", TEXT),
            field("makeModel", "make_model", TEXT),
            field("driverNames", "(select string_agg(name, '; ' order by position)" + ROSTER + ")", TEXT),
            field("driverKeys", "array(select holder_id" + ROSTER + ")", TEXT_ARRAY, OWN),
            field("authorizedBy", "authorized_by", TEXT, OWN),
            field("actorIdentifier", "actor_identifier", TEXT, OWN),
            field("transportOrderId", "transport_order_id", TEXT, OWN),
            field("organizationId", "organization_id", TEXT, OWN),
            field("key", "key", TEXT, OWN),
            field("metadata", "metadata", TEXT_MAP, OWN),
            field("version", unlessLapsed("version", "version + 1"), INTEGER),
            field("originLat", "latitude", FLOAT),
            field("originLng", "longitude", FLOAT),
            field("originInterpolated", "interpolated", BOOLEAN),
            field("permittedActions", "permitted_actions", TEXT_ARRAY),
            field("validUntil", "valid_until", TIME),
            field("expiresAt", "valid_until", TIME),
            field("createdAt", "created_at", TIME),
            field("updatedAt", unlessLapsed("updated_at", "valid_until"), TIME),
            field("cancelledAt", "updated_at", TIME, "status = 'CANCELLED'"),
            field("revokedAt", "updated_at", TIME, "status = 'REVOKED'"),
            field("releasedAt", "updated_at", TIME, "status = 'RELEASED'"));

    private final PermitStore store;
    private final Permits permits;
    private final Sites sites;
    private final Clock clock;

    PermitSearch(PermitStore store, Permits permits, Sites sites, Clock clock) {
        this.store = store;
        this.permits = permits;
        this.sites = sites;
        this.clock = clock;
    }

    Permit get(Caller caller, String id) {
        return permits.find(visibleTo(caller, Permits.withId(id))).orElseThrow(Permits::notFound);
    }

    Where matching(Caller caller, @Nullable AuthorizationFilter filter) {
        return FilterSql.apply(filter, COLUMNS, visibleTo(caller, new Where()));
    }

    Where matching(Caller caller, @Nullable Vin vin, @Nullable AuthorizationStatus status, @Nullable String key) {
        if (caller.has(Scope.ADMIN) && vin == null)
            throw new Refusal(ErrorCode.INSUFFICIENT_SCOPE, "An administrator lists authorizations only by vin.");
        Where where = visibleTo(caller, new Where()).andEqual("vin", vin);
        if (key != null) where.and(OWN).andEqual("key", key);
        if (status == null) return where;
        // Spelled out, so that the index on the stored status serves it.
        if (status == AuthorizationStatus.EXPIRED) return where.and("status = 'EXPIRED' or " + LAPSED);
        return where.andEqual("status", status.getValue()).and("not (" + LAPSED + ")");
    }

    Page<Permit> page(Where where, @Nullable Integer limit, @Nullable String nextToken) {
        var now = (OffsetDateTime) requireNonNull(where.parameters().get("now"));
        return store.page(where, limit, nextToken, now);
    }

    long count(Where where) {
        return store.count(where);
    }

    /** {@code custody} sees the client's own permits, {@code yard} those that were active while it kept their site, and {@code admin} all. */
    private Where visibleTo(Caller caller, Where where) {
        var reasons = new StringJoiner(" or ").setEmptyValue("false");
        if (caller.has(Scope.ADMIN)) {
            reasons.add("true");
        } else if (caller.has(Scope.CUSTODY)) {
            reasons.add(OWN);
        } else if (caller.has(Scope.YARD)) {
            reasons.add(
                    OWN
                            + " and not exists (select from facility where id = facility_id and operator_client_id is not null)");
        }
        List<String> operated = caller.has(Scope.YARD) ? sites.everOperatedBy(caller.clientId()) : List.of();
        if (!operated.isEmpty())
            reasons.add("facility_id = any(" + where.bind(Rows.names(operated)) + ") and :caller = any(operators)");
        return where.and(reasons.toString()).param("caller", caller.clientId()).param("now", OffsetDateTime.now(clock));
    }

    private static String unlessLapsed(String stored, String lapsed) {
        return "(case when %s then %s else %s end)".formatted(LAPSED, lapsed, stored);
    }
}
