package dev.handover.server.permit;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Vault;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Paging;
import dev.handover.server.platform.query.Pipeline;
import dev.handover.server.platform.query.Range;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import dev.handover.server.site.Site;
import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The permit table. */
@Component
final class PermitStore {
    static final String ACTIVE = "status in ('PENDING', 'ASSIGNED')";
    private static final String HOLDS_KEY = "status in ('PENDING', 'ASSIGNED', 'RELEASED') and ended_by is null";
    /** Each permit comes with its offers in one statement, so the two always agree. */
    private static final String SELECT = """
            select *, (select json_agg(pool_entry order by position) from pool_entry where permit_id = permit.id) as offers
            from permit""";

    private final Pipeline pipeline;
    private final Paging paging;
    private final PermitRows rows;
    private final OfferStore offers;
    private final JdbcClient jdbc;
    private final Vault vault;

    PermitStore(Pipeline pipeline, Paging paging, PermitRows rows, OfferStore offers, JdbcClient jdbc, Vault vault) {
        this.pipeline = pipeline;
        this.paging = paging;
        this.rows = rows;
        this.offers = offers;
        this.jdbc = jdbc;
        this.vault = vault;
    }

    List<Permit> list(Where where) {
        return jdbc.sql(SELECT + where.sql())
                .params(where.parameters())
                .query(rows)
                .list();
    }

    /** In the order of their creation, whatever the clock said at each. */
    List<Permit> oldestFirst(Collection<Vin> vins) {
        Where where = new Where().andAnyOf("vin", Rows.names(vins));
        return jdbc.sql(SELECT + where.sql() + " order by seq")
                .params(where.parameters())
                .query(rows)
                .list();
    }

    List<Permit> ofLoads(Collection<UUID> loadIds) {
        Where where = new Where().andAnyOf("load_id", loadIds.toArray(UUID[]::new));
        return jdbc.sql(SELECT + where.sql() + " order by seq")
                .params(where.parameters())
                .query(rows)
                .list();
    }

    Page<Permit> page(
            List<Range> ranges, Where where, @Nullable Integer limit, @Nullable String nextToken, OffsetDateTime now) {
        return paging.newestFirst(
                SELECT,
                "permit",
                ranges,
                where,
                limit,
                nextToken,
                (row, n) -> rows.mapRow(row, n).at(now));
    }

    /** The first waiting permit of each load, and each that belongs to none. With a VIN's end, only where one of them has it. */
    Page<Permit> pageOfTrucks(
            Where where, String vinEnd, @Nullable Integer limit, @Nullable String nextToken, OffsetDateTime now) {
        // "is true" keeps the planner from combining the index of expiries with that of all the site's permits.
        String waiting = ACTIVE + " and (valid_until > :now) is true and not spent";
        String hasTheEnd = "right(vin, 6) = right(:vinEnd, 6) and vin like :vinEnd";
        where.and(waiting)
                .and(
                        "load_id is null or seq = (select min(seq) from permit other where other.load_id = permit.load_id and "
                                + waiting + ")")
                .param("now", now);
        if (!vinEnd.isEmpty())
            where.and(hasTheEnd + " or load_id = any(array(select load_id from permit where " + hasTheEnd + " and "
                            + waiting + "))")
                    .param("vinEnd", "%" + vinEnd);
        return paging.newestFirst(
                SELECT, where, limit, nextToken, (row, n) -> rows.mapRow(row, n).at(now));
    }

    long count(Where where) {
        return jdbc.sql("select count(*) from permit" + where.sql())
                .params(where.parameters())
                .query(Long.class)
                .single();
    }

    boolean exists(Where where) {
        return jdbc.sql("select exists (select from permit" + where.sql() + ")")
                .params(where.parameters())
                .query(Boolean.class)
                .single();
    }

    /** The vehicles of the permits that lapsed first, and are still stored as active. */
    List<Vin> lapsedVehicles(OffsetDateTime now, int limit) {
        return jdbc.sql("select vin from permit where " + ACTIVE
                        + " and valid_until <= :now order by valid_until limit :batch")
                .param("now", now)
                .param("batch", limit)
                .query((row, n) -> new Vin(row.getString(1)))
                .list();
    }

    void insert(Permit permit, @Nullable ClientId operator) {
        FixedTerms fixed = permit.fixed();
        write(
                permit,
                withSite(fixed.site(), writing(permit, """
                insert into permit (id, client_id, vin, mode, role, permitted_actions, authorized_by, buyer_id, organization_id,
                    pool_id, created_at, origin, site_key, facility_id, address, address_keys, latitude, longitude, interpolated,
                    destination, make_model, transport_order_id, valid_until, key, metadata, status, version, updated_at,
                    actor_identifier, operators, suggested_facility_id, lookup, load_id, carrier_name, carrier_usdot, deliver_by)
                values (:id, :client, :vin, :mode, :role, :actions, :authorizedBy, :buyer, :organization,
                    :pool, :createdAt, :origin, :siteKey, :facility, :address, :addressKeys, :latitude, :longitude, :interpolated,
                    :destination, :makeModel, :transportOrder, :validUntil, :key, cast(:metadata as jsonb), :status, :version,
                    :updatedAt, :actor, :operators, :suggested, :lookup, :load, :carrierName, :carrierUsdot, :deliverBy)"""))
                        .param("client", fixed.clientId())
                        .param("vin", fixed.vin())
                        .param("mode", fixed.mode().getValue())
                        .param("role", fixed.role().getValue())
                        .param("actions", Rows.names(fixed.actions()))
                        .param("authorizedBy", fixed.authorizedBy())
                        .param("buyer", fixed.buyerId())
                        .param("organization", fixed.organizationId())
                        .param("pool", fixed.poolId())
                        .param("createdAt", fixed.createdAt())
                        .param("origin", fixed.origin())
                        .param(
                                "operators",
                                Rows.names(Stream.ofNullable(operator).toList()))
                        .param("suggested", fixed.suggestedFacilityId())
                        .param("load", fixed.loadId())
                        .param("lookup", fixed.site().lookup().name())
                        .param("interpolated", fixed.site().interpolated()));
        offers.save(List.of(), permit);
    }

    void update(Permit before, Permit after) {
        // Looked for first, as two permits that swap keys would otherwise wait for each other in the index.
        if (!Objects.equals(before.terms().key(), after.terms().key())) requireFreeKey(after);
        if (after.version() != before.version()) {
            String assignedAs = after.roster().assignedAs();
            Permit.Ending ending = after.ending();
            write(
                    after,
                    writing(after, """
                    update permit
                    set destination = :destination, make_model = :makeModel, transport_order_id = :transportOrder,
                        valid_until = :validUntil, key = :key, metadata = cast(:metadata as jsonb), status = :status,
                        version = :version, updated_at = :updatedAt, actor_identifier = :actor, assigned_to = :assignedTo,
                        assigned_as = :assignedAs, ended_by = :endedBy, end_reason = :endReason,
                                carrier_name = :carrierName, carrier_usdot = :carrierUsdot, deliver_by = :deliverBy
                    where id = :id""")
                            .param("assignedTo", after.roster().assignedTo())
                            .param(
                                    "assignedAs",
                                    assignedAs == null ? null : vault.seal(PermitRows.ASSIGNED_AS, assignedAs))
                            .param("endedBy", ending == null ? null : ending.by())
                            .param("endReason", ending == null ? null : ending.reason()));
        }
        offers.save(before.roster().offers(), after);
    }

    void requireFreeKey(Permit permit) {
        if (permit.terms().key() != null
                && exists(new Where()
                        .andEqual("client_id", permit.clientId())
                        .andEqual("key", permit.terms().key())
                        .and(HOLDS_KEY))) throw duplicateKey();
    }

    void markSpent(UUID id) {
        pipeline.queue("update permit set spent = true where id = :id")
                .param("id", id)
                .update();
    }

    /** Lets the operator read these permits from now on, whoever follows it. */
    void addOperator(Where which, ClientId operator) {
        jdbc.sql("update permit set operators = operators || cast(:operator as text)"
                        + which.and(":operator <> all(operators)").sql())
                .params(which.parameters())
                .param("operator", operator)
                .update();
    }

    /**
     * False if the vehicle already has an active permit there. The transaction is then lost.
     *
     * @param besideRivals whether it may stand beside such a permit
     */
    boolean moveTo(UUID id, Site site, boolean besideRivals) {
        try {
            withSite(site, jdbc.sql("""
                    update permit set site_key = :siteKey, facility_id = :facility, address = :address,
                        address_keys = :addressKeys, latitude = :latitude, longitude = :longitude
                    where id = :id"""))
                    .param("id", id)
                    .param("siteKey", besideRivals ? id.toString() : site.key())
                    .update();
            return true;
        } catch (DuplicateKeyException e) {
            return false;
        }
    }

    private static JdbcClient.StatementSpec withSite(Site site, JdbcClient.StatementSpec statement) {
        return statement
                .param("siteKey", site.key())
                .param("facility", site.facilityId())
                .param("address", site.address())
                .param("addressKeys", Rows.names(site.addressKeys()))
                .param("latitude", site.latitude())
                .param("longitude", site.longitude());
    }

    /** Only a key can be refused, so a permit without one need not wait for the answer. */
    private JdbcClient.StatementSpec writing(Permit permit, String sql) {
        return permit.terms().key() == null ? pipeline.queue(sql) : jdbc.sql(sql);
    }

    private void write(Permit permit, JdbcClient.StatementSpec statement) {
        Terms terms = permit.terms();
        try {
            statement
                    .param("id", permit.id())
                    .param("destination", terms.destination())
                    .param("makeModel", terms.makeModel())
                    .param("transportOrder", terms.transportOrderId())
                    .param("validUntil", terms.validUntil())
                    .param("key", terms.key())
                    .param(
                            "carrierName",
                            terms.carrier() == null ? null : terms.carrier().getName())
                    .param(
                            "carrierUsdot",
                            terms.carrier() == null ? null : terms.carrier().getUsdotNumber())
                    .param("deliverBy", terms.deliverBy())
                    .param("metadata", Json.MAPPER.writeValueAsString(terms.metadata()))
                    .param("status", permit.status().getValue())
                    .param("version", permit.version())
                    .param("updatedAt", permit.updatedAt())
                    .param("actor", permit.actor())
                    .update();
        } catch (DuplicateKeyException e) {
            // Keys span vehicles, so no vehicle's lock can guard them. The index does.
            if (!String.valueOf(e.getMostSpecificCause().getMessage()).contains("permit_key_per_client")) throw e;
            throw duplicateKey();
        }
    }

    private static Refusal duplicateKey() {
        return new Refusal(
                        ErrorCode.DUPLICATE_KEY,
                        "Another of the client's active or released authorizations has this key.")
                .detail("key", "is already in use");
    }
}
