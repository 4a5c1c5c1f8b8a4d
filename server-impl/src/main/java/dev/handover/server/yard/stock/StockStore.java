package dev.handover.server.yard.stock;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.StockCounts;
import dev.handover.api.model.StockState;
import dev.handover.api.model.StockVehicle;
import dev.handover.server.access.Author;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.UsdotNumbers;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import dev.handover.server.yard.FileReports;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Reads the stock. Its SQL says what {@code Word.standing} does, as no list could load every word to ask it. */
@Component
final class StockStore {
    private static final int FETCHED_AT_ONCE = 1000;

    /** The keeper is compared in a way that no index serves, since that one holds all its releases ever. */
    private static final String STOCK = """
            with word as (
                select vin, fetched,
                    case when own_in_force and report_stands(own, revoked, :now) then own
                        when report_stands(fetched, revoked, :now) then fetched end as said
                from yard_word
                where facility_id = :facility and private_to is null and status <> 'UNKNOWN'
                    and coalesce(lapses_at, 'infinity') > :now),
            expected as (
                select vin, id, client_id, created_at from permit
                where facility_id = :facility and status in ('PENDING', 'ASSIGNED') and valid_until > :now and not spent),
            released as (
                select distinct on (vin) vin, authorization_id, owner_id, driver_name, released_at from vehicle_release
                where facility_id = :facility and released_at >= :since and voided_at is null
                    and keeper_id is not distinct from :operator
                order by vin, seq desc),
            stock as (
                select vin, said, fetched,
                    case when not cast(said -> 'clears' as boolean) then 'held' when said is not null then 'cleared'
                        when expected.id is not null then 'expected' else 'released' end as state,
                    coalesce(expected.id, authorization_id) as permit_id,
                    coalesce(expected.client_id, owner_id) as owner_id,
                    case when expected.id is null then driver_name end as released_driver,
                    expected.id is not null as is_expected,
                    coalesce(expected.created_at, released_at) as at
                from (select * from word where said is not null) as standing
                full join expected using (vin) full join released using (vin))
            """;

    private static final String DRIVERS = """
            case when is_expected then array(
                select name from pool_entry
                where permit_id = stock.permit_id and on_roster and name is not null and status in ('PENDING', 'ACCEPTED')
                order by position)
            else array_remove(array[released_driver], null) end""";
    private static final String HAS_THE_WORDS = "like all(cast((select word_patterns(:words)) as text[]))";
    /** The rows are chosen first, so that the names are looked up for those alone. */
    private static final String SHOWN = """
            select stock.*, named.name as release_to_name, owner.name as carrier_name, permit.make_model, %s as drivers,
                coalesce((select version from yard_word where facility_id = :facility and vin = stock.vin and private_to is null), 0)
                    as version
            from (select * from stock %%s order by vin collate "C" limit :limit) as stock
            left join client named on named.id = said ->> 'releaseTo'
            left join permit on permit.id = permit_id
            left join client owner on owner.id = owner_id
            order by stock.vin collate "C\"""".formatted(DRIVERS);

    private final JdbcClient jdbc;

    StockStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    StockCounts count(StockQuery query) {
        Where where = matching(query);
        var counts = new HashMap<String, Integer>();
        jdbc.sql(STOCK + "select state, count(*) from stock" + where.sql() + " group by state")
                .params(where.parameters())
                .query(row -> {
                    counts.put(row.getString(1), row.getInt(2));
                });
        return new StockCounts()
                .held(counts.getOrDefault("held", 0))
                .cleared(counts.getOrDefault("cleared", 0))
                .expected(counts.getOrDefault("expected", 0))
                .released(counts.getOrDefault("released", 0));
    }

    /** In an open transaction, no more than a batch is in memory at once. */
    void forEach(StockQuery query, String afterVin, int limit, Consumer<StockVehicle> action) {
        Where where = matching(query)
                .andEqual("state", query.state() == null ? null : query.state().getValue())
                .and("vin collate \"C\" > :after")
                .param("after", afterVin)
                .param("limit", limit);
        jdbc.sql(STOCK + SHOWN.formatted(where.sql()))
                .withFetchSize(FETCHED_AT_ONCE)
                .params(where.parameters())
                .query(row -> {
                    action.accept(read(row, query.operator()));
                });
    }

    private static Where matching(StockQuery query) {
        Where where = new Where()
                .param("facility", query.facilityId())
                .param("operator", query.operator())
                .param("since", query.releasedSince())
                .param("now", query.now());
        if (query.search() == null) return where;
        return where.and("""
                        right(vin, length(:tail)) = :tail
                        or array[said ->> 'releaseTo', owner_id] && array(
                            select id from client
                            where id = any(array(select said ->> 'releaseTo' from stock union select owner_id from stock))
                                and (folded(name) %2$s or usdot_number = :usdot))
                        or (permit_id is not null and exists (select from unnest(%1$s) as name where folded(name) %2$s))""".formatted(DRIVERS, HAS_THE_WORDS))
                .param("tail", query.vinTail().orElse("-"))
                .param("words", Rows.names(query.words()))
                .param("usdot", UsdotNumbers.parse(query.search()).orElse(""));
    }

    private static StockVehicle read(ResultSet row, ClientId operator) throws SQLException {
        var vehicle = new StockVehicle()
                .vin(row.getString("vin"))
                .state(StockState.fromValue(row.getString("state")))
                .version(row.getInt("version"))
                .since(Rows.time(row, "at"))
                .blockers(List.of())
                .authorizationId(Rows.uuid(row, "permit_id"))
                .carrierName(row.getString("carrier_name"))
                .driverNames(Rows.texts(row, "drivers"))
                .makeModel(row.getString("make_model"));
        JsonNode said = Rows.nullable(row, "said", Json.MAPPER::readTree);
        if (said == null) return vehicle;
        Author author = Json.MAPPER.treeToValue(said.get("author"), Author.class);
        // A clearance overrules the check URL's no as well, so that must not hide behind the keeper's own hold.
        JsonNode fetched = Json.MAPPER.readTree(requireNonNullElse(row.getString("fetched"), "{}"));
        if (vehicle.getState() == StockState.HELD)
            vehicle.blockers(Stream.of(said, fetched)
                    .flatMap(report -> report.path("blockers").valueStream())
                    .map(JsonNode::asString)
                    .distinct()
                    .limit(FileReports.MAX_BLOCKERS)
                    .toList());
        return vehicle.since(time(said, said.hasNonNull("heldSince") ? "heldSince" : "arrivedAt"))
                .releaseTo(said.path("releaseTo").stringValue(null))
                .releaseToName(row.getString("release_to_name"))
                .validUntil(said.hasNonNull("validUntil") ? time(said, "validUntil") : null)
                .reference(author.actsFor(operator) ? said.path("releaseId").stringValue(null) : null)
                .reportedBy(author.seenBy(operator))
                .imported(said.hasNonNull("importId"));
    }

    private static OffsetDateTime time(JsonNode report, String member) {
        return OffsetDateTime.parse(report.get(member).asString()).withOffsetSameInstant(ZoneOffset.UTC);
    }
}
