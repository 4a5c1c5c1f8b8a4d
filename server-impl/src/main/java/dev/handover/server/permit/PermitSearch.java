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
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.query.Column;
import dev.handover.server.platform.query.FilterSql;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Range;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import dev.handover.server.site.Sites;
import dev.handover.server.vehicle.Vin;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** Every read of permits for a caller. What the caller may see is a few ranges of them, made here and nowhere else. */
@Component
final class PermitSearch {
    /** The permits that meet some conditions, in any of the ranges that a caller may see. */
    record Matches(List<Range> ranges, Where where) {
        /** For conditions that an index answers with a few rows. No index serves "is true", so no range is read beside them. */
        Matches foundByConditions() {
            return new Matches(List.of(Range.of("(" + Range.anyOf(ranges) + ") is true")), where);
        }
    }

    private static final List<String> ACTIVE = List.of("PENDING", "ASSIGNED");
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
            field("vin", "vin", Column.Type.VIN),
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
        return permits.find(asOneCondition(visibleTo(caller, Permits.withId(id), false)))
                .orElseThrow(Permits::notFound);
    }

    Matches matching(Caller caller, @Nullable AuthorizationFilter filter) {
        JsonNode asked = filter == null ? MissingNode.getInstance() : Json.MAPPER.valueToTree(filter);
        Where where = FilterSql.apply(filter, COLUMNS, new Where());
        if (namesAFew(asked)) return visibleTo(caller, where, false).foundByConditions();
        return visibleTo(caller, asked.has("facilityId") ? where : where.opaque(), asksForActive(asked));
    }

    Matches matching(Caller caller, @Nullable Vin vin, @Nullable AuthorizationStatus status, @Nullable String key) {
        if (caller.has(Scope.ADMIN) && vin == null)
            throw new Refusal(ErrorCode.INSUFFICIENT_SCOPE, "An administrator lists authorizations only by vin.");
        Where where = new Where().andEqual("vin", vin);
        if (key != null) where.and(OWN).andEqual("key", key);
        // Spelled out, so that the index on the stored status serves it.
        if (status == AuthorizationStatus.EXPIRED) where.and("status = 'EXPIRED' or " + LAPSED);
        else if (status != null) where.andEqual("status", status.getValue()).and("not (" + LAPSED + ")");
        Matches matches = visibleTo(caller, where, status != null && ACTIVE.contains(status.getValue()));
        return vin != null || key != null ? matches.foundByConditions() : matches;
    }

    Page<Permit> page(Matches matches, @Nullable Integer limit, @Nullable String nextToken) {
        var now = (OffsetDateTime) requireNonNull(matches.where().parameters().get("now"));
        return store.page(matches.ranges(), matches.where(), limit, nextToken, now);
    }

    long count(Matches matches) {
        return store.count(asOneCondition(matches));
    }

    /**
     * {@code custody} sees the client's own permits, {@code yard} those that were active while it kept their site, and {@code admin} all.
     *
     * @param onlyActive whether no ended permit can match, so that the ranges may leave those out
     */
    private Matches visibleTo(Caller caller, Where where, boolean onlyActive) {
        where.param("caller", caller.clientId()).param("now", OffsetDateTime.now(clock));
        if (caller.has(Scope.ADMIN)) return new Matches(List.of(Range.of("true")), where);
        var ranges = new ArrayList<Range>();
        String own = caller.has(Scope.CUSTODY)
                ? OWN
                : OWN
                        + " and not exists (select from facility where id = facility_id and operator_client_id is not null)";
        if (caller.has(Scope.CUSTODY) || caller.has(Scope.YARD))
            ranges.add(onlyActive ? Range.of(own).forEach("status", where.bind(Rows.names(ACTIVE))) : Range.of(own));
        List<String> operated = caller.has(Scope.YARD) ? sites.everOperatedBy(caller.clientId()) : List.of();
        // Not "= any", which the planner takes to be rarely true.
        String kept = "array_position(operators, :caller) is not null";
        if (!operated.isEmpty())
            ranges.add(Range.of(onlyActive ? kept + " and " + PermitStore.ACTIVE : kept)
                    .forEach("facility_id", where.bind(Rows.names(operated))));
        return new Matches(ranges, where);
    }

    private static Where asOneCondition(Matches matches) {
        return matches.where().copy().and(Range.anyOf(matches.ranges()));
    }

    /** Whether the filter can match only permits that it names by a field with an index. */
    private static boolean namesAFew(JsonNode filter) {
        return Stream.of("id", "authorizationId", "vin", "key", "transportOrderId")
                        .map(filter::path)
                        .anyMatch(field -> field.has("equalTo") || field.has("in"))
                || FilterSql.isIndexedEnd(filter.at("/vin/endsWith").asString(""))
                || filter.path("and").valueStream().anyMatch(PermitSearch::namesAFew)
                || (filter.has("or") && filter.get("or").valueStream().allMatch(PermitSearch::namesAFew));
    }

    private static boolean asksForActive(JsonNode filter) {
        JsonNode status = filter.path("status");
        return ACTIVE.contains(status.path("equalTo").asString(""))
                || (status.has("in")
                        && status.get("in").valueStream().allMatch(one -> ACTIVE.contains(one.asString())));
    }

    private static String unlessLapsed(String stored, String lapsed) {
        return "(case when %s then %s else %s end)".formatted(LAPSED, lapsed, stored);
    }
}
