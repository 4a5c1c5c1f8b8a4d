package dev.handover.server.yard;

import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.query.JsonRows;
import dev.handover.server.platform.query.Pipeline;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import dev.handover.server.site.FacilityArea;
import dev.handover.server.site.Site;
import dev.handover.server.vehicle.Vin;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The words as they stand. */
@Component
final class WordStore {
    /** What a word needs to know of an active permit. */
    record Awaited(Vin vin, ClientId owner, Site site) {}

    private final Pipeline pipeline;
    private final JdbcClient jdbc;
    private final Clock clock;

    WordStore(Pipeline pipeline, JdbcClient jdbc, Clock clock) {
        this.pipeline = pipeline;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    Words of(Vin vin) {
        return new Words(vin, list(new Where().andEqual("vin", vin)), OffsetDateTime.now(clock));
    }

    /** In the same order, and all at one instant. */
    List<Words> ofEach(List<Vin> vins) {
        Map<Vin, List<KeptWord>> found =
                list(new Where().and("vin = any(:vins)").param("vins", Rows.names(vins))).stream()
                        .collect(Collectors.groupingBy(KeptWord::vin));
        var now = OffsetDateTime.now(clock);
        return vins.stream()
                .map(vin -> new Words(vin, found.getOrDefault(vin, List.of()), now))
                .toList();
    }

    /** The facility's own and the private ones there, but for those on which nothing stands. */
    List<KeptWord> standingAt(String facilityId) {
        return list(new Where().andEqual("facility_id", facilityId).and("own_in_force or fetched is not null"));
    }

    /** A client's private words that may be inside this facility, and its holds, which may resemble it from anywhere. */
    List<KeptWord> privateAround(ClientId client, FacilityArea area) {
        return list(new Where()
                .andEqual("private_to", client)
                .and("""
                facility_id = :facility or (facility_id is null and (status = 'NOT_RELEASABLE'
                    or address_keys && cast(:keys as text[]) or abs(latitude - :latitude) < :reach))""")
                .param("facility", area.id())
                .param("keys", Rows.names(area.keysToSearch()))
                .param("latitude", area.facility().getLatitude())
                .param("reach", FacilityArea.REACH_DEGREES));
    }

    /** The vehicles on which something stands, or that have an active permit. */
    List<Vin> vehiclesInPlay() {
        return jdbc.sql("""
                select vin from yard_word where own_in_force or fetched is not null
                union select vin from permit where status in ('PENDING', 'ASSIGNED') order by vin""").query((row, n) -> new Vin(row.getString("vin"))).list();
    }

    List<Awaited> awaited(List<Vin> vins) {
        return jdbc.sql("select * from permit where vin = any(:vins) and status in ('PENDING', 'ASSIGNED')")
                .param("vins", Rows.names(vins))
                .query((row, n) -> new Awaited(
                        new Vin(row.getString("vin")), new ClientId(row.getString("client_id")), Site.read(row)))
                .list();
    }

    void save(KeptWord kept, OffsetDateTime now) {
        saveAll(List.of(kept), now);
    }

    void saveAll(List<KeptWord> words, OffsetDateTime now) {
        pipeline.queue("""
                with shadowed as (delete from yard_word where id = any(:shadowed))
                insert into yard_word select * from jsonb_populate_recordset(cast(null as yard_word), cast(:rows as jsonb))
                on conflict (id) do update
                set (facility_id, origin, address_keys, latitude, longitude, version, status, own, own_in_force, fetched, latest,
                        far_dates, revoked, revoked_at, released_at, released_to, lapses_at)
                    = (excluded.facility_id, excluded.origin, excluded.address_keys, excluded.latitude, excluded.longitude,
                        excluded.version, excluded.status, excluded.own, excluded.own_in_force, excluded.fetched, excluded.latest,
                        excluded.far_dates, excluded.revoked, excluded.revoked_at, excluded.released_at, excluded.released_to,
                        excluded.lapses_at)""")
                // Under a hold the others may be holds too, which must go on covering their own surroundings.
                .param(
                        "shadowed",
                        words.stream()
                                .filter(kept -> !kept.word().holds(now))
                                .flatMap(kept -> kept.shadowed().stream())
                                .toArray(UUID[]::new))
                .param("rows", JsonRows.of(words, (kept, row) -> write(kept, now, row)))
                .update();
    }

    void delete(KeptWord kept) {
        jdbc.sql("delete from yard_word where id = :id").param("id", kept.id()).update();
    }

    /** Its private words become words about the bare site. */
    void forgetFacility(String facilityId) {
        jdbc.sql("update yard_word set facility_id = null where facility_id = :facility and private_to is not null")
                .param("facility", facilityId)
                .update();
    }

    private List<KeptWord> list(Where where) {
        return jdbc.sql("select * from yard_word" + where.sql() + " order by vin, id")
                .params(where.parameters())
                .query(WordStore::read)
                .list();
    }

    private static void write(KeptWord kept, OffsetDateTime now, JsonRows row) {
        Word word = kept.word();
        Site site = kept.site();
        Word.LastRelease released = word.released();
        row.set("id", kept.id())
                .set("vin", kept.vin())
                .set("private_to", kept.privateTo())
                .set("facility_id", site.facilityId())
                .set("origin", site.origin())
                .set("address_keys", site.addressKeys())
                .set("latitude", site.latitude())
                .set("longitude", site.longitude())
                .set("version", word.version())
                .set("status", word.status(now).getValue())
                .set("lapses_at", word.lapsesAt())
                .set("own", word.own())
                .set("own_in_force", word.ownInForce())
                .set("fetched", word.fetched())
                .set("latest", word.order().latest())
                .set("far_dates", Rows.names(word.order().farDates()))
                .set("revoked", word.revoked().clients())
                .set("revoked_at", word.revoked().at())
                .set("released_at", released == null ? null : released.at())
                .set("released_to", released == null ? null : released.to());
    }

    private static KeptWord read(ResultSet row, int number) throws SQLException {
        OffsetDateTime releasedAt = Rows.time(row, "released_at");
        var word = new Word(
                row.getInt("version"),
                Rows.nullable(row, "own", json -> Json.MAPPER.readValue(json, Report.class)),
                row.getBoolean("own_in_force"),
                Rows.nullable(row, "fetched", json -> Json.MAPPER.readValue(json, Report.class)),
                new ReportOrder(
                        Rows.time(row, "latest"),
                        Rows.texts(row, "far_dates").stream()
                                .map(Instant::parse)
                                .collect(Collectors.toSet())),
                new Word.Revoked(Set.copyOf(Rows.texts(row, "revoked")), Rows.time(row, "revoked_at")),
                releasedAt == null
                        ? null
                        : new Word.LastRelease(releasedAt, Rows.nullable(row, "released_to", ClientId::new)));
        return new KeptWord(
                Rows.uuid(row, "id"),
                new Vin(row.getString("vin")),
                Rows.nullable(row, "private_to", ClientId::new),
                Site.read(row),
                word,
                List.of());
    }
}
