package dev.handover.bench.scale;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.bench.lab.Caller;
import dev.handover.bench.lab.Server;
import dev.handover.bench.lab.Threads;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import tools.jackson.databind.JsonNode;

/**
 * Fills a server's database as years of use would, by copying the rows of a few real requests. A permit is known by its age: 0 is
 * the newest, and four of them make a truck. Every fifth truck comes to one large yard, and every eleventh is one large
 * carrier's. The yard's lot holds the same vehicles however long its past is.
 */
final class PastYears {
    static final String YARD = "LOC-YARD-0";
    static final double LATITUDE = 31.5493;
    static final double LONGITUDE = -97.1467;
    /** The yard's permits of less than this age are active. */
    static final int WAITING = 2500;
    /** The large carrier's too, which leaves it less than a page of them. */
    static final int CARRIERS_WAITING = 400;

    static final int HELD = 1000;

    private static final String RELEASED = "1FTFW1E58NFA00001";
    private static final String CLEARED = "1FTFW1E58NFA00002";
    private static final String ON_HOLD = "1FTFW1E58NFA00003";
    private static final String VIN_OF_AGE =
            "'5YJ3E1EA' || lpad(cast(cast(%s as bigint) * 387420489 %% 999999937 as text), 9, '0')";

    private static final String PLAN = """
            create unlogged table plan as
            select age, truck, at, is_open, %s as vin, cast(md5(cast(age as text)) as uuid) as id,
                case when truck %% 2 = 0 then cast(md5('load' || truck) as uuid) end as load_id,
                case when truck %% 11 = 0 then :carrier
                    else cast(cast(md5('client' || dice %% case when is_open and site = 0 then 20 else :clients end) as uuid) as text)
                    end as owner,
                'LOC-YARD-' || site as facility,
                case when site = 0 then :yard else cast(cast(md5('client' || site %% :clients) as uuid) as text) end as operator,
                cast(cast(md5('clerk' || site || '/' || age / 25000 || '/' || age %% 4) as uuid) as text) as clerk,
                case when is_open then (array['PENDING', 'ASSIGNED'])[1 + truck %% 2] when fate < 88 then 'RELEASED'
                    when fate < 94 then 'CANCELLED' when fate < 95 then 'REVOKED' else 'EXPIRED' end as status,
                case when is_open then at else least(now(), at + :waiting * interval '315 seconds') end as ended_at,
                (string_to_array('Ana Bo Carl Dara Eli Faye Gus Hana Ivan June Kofi Lena Mo Nia Omar Pia Raj Sol Tam Uma', ' '))
                    [1 + dice / 7 %% 20] || ' ' ||
                (string_to_array('Alder Birch Cedar Elm Fir Hazel Juniper Larch Maple Oak Pine Rowan Spruce Willow Yew', ' '))
                    [1 + dice / 997 %% 15] as driver
            from generate_series(:permits - 1, 0, -1) as age,
                lateral (select age / 4 as truck, hashint4(age / 4) & 2147483647 as dice, abs(hashint4(-age) %% 100) as fate,
                    now() - age * interval '315 seconds' as at offset 0) as drawn,
                lateral (select case when truck %% 5 = 0 then 0 else 1 + dice / 13 %% (:facilities - 1) end as site,
                    age < case when truck %% 11 = 0 then :carriersWaiting when truck %% 5 = 0 then :waiting else :permits / 50 end
                        as is_open offset 0) as placed""".formatted(VIN_OF_AGE.formatted("age"));

    /**
     * @param rows a FROM item named {@code p}, each of whose rows gets a copy of the real rows, {@code s}, that {@code which} picks
     * @param changed the columns that differ from the real row's
     */
    private record Copy(String table, String rows, String which, Map<String, String> changed) {
        Copy(String table, String rows, String which) {
            this(table, rows, which, new HashMap<>());
        }

        Copy set(String column, String expression) {
            changed.put(column, expression);
            return this;
        }
    }

    final Server server;
    final int permits;
    final int facilities;
    final String yardToken;
    final String carrierToken;

    private final int clients;
    private final String yardId;
    private final String carrierId;

    PastYears(Server server, int permits) throws Exception {
        this.server = server;
        this.permits = permits;
        facilities = Math.max(2, permits / 200);
        clients = Math.max(20, permits / 500);
        yardToken = server.newClient();
        carrierToken = server.newClient();
        try (Caller yard = server.connect(yardToken);
                Caller carrier = server.connect(carrierToken)) {
            yardId = yard.json("GET", "/v1/me", "").get("clientId").asString();
            carrierId = carrier.json("GET", "/v1/me", "").get("clientId").asString();
            makeRealRows(yard, carrier);
        }
        fill();
    }

    static String vin(int age) {
        return String.format(Locale.ROOT, "5YJ3E1EA%09d", age * 387_420_489L % 999_999_937);
    }

    static UUID id(int age) throws NoSuchAlgorithmException {
        var digest = ByteBuffer.wrap(
                MessageDigest.getInstance("MD5").digest(String.valueOf(age).getBytes(UTF_8)));
        return new UUID(digest.getLong(), digest.getLong());
    }

    private void makeRealRows(Caller yard, Caller carrier) throws IOException {
        try (Caller admin = server.connectAsAdmin()) {
            admin.send("POST", "/v1/facilities", """
                    {"facilityId":"%s","name":"Bench Yard","address":"77 Depot Rd, Waco, TX 76705",\
                    "latitude":%s,"longitude":%s,"operatorClientId":"%s"}""".formatted(YARD, LATITUDE, LONGITUDE, yardId));
        }
        String permit = carrier.json("POST", "/v1/authorizations", """
                        {"vin":"%s","origin":"%s","destination":"2715 Motor Ave, Columbus, OH 43230",\
                        "makeModel":"Ford F-150 2022","authorizedBy":"dispatch","personIdentityKey":"driver-000417"}""".formatted(RELEASED, YARD))
                .get("authorizationId")
                .asString();
        JsonNode offers = carrier.json("GET", "/v1/authorizations/" + permit + "/pool-entries", "");
        carrier.send(
                "POST", "/v1/pool-entries/" + offers.at("/items/0/poolEntryId").asString() + "/accept", "");
        String word = "{\"originAddress\":\"" + YARD + "\",\"releasable\":";
        for (String vin : List.of(RELEASED, CLEARED))
            yard.send("PUT", "/v1/releasability/" + vin, word + "true,\"releaseTo\":\"" + carrierId + "\"}");
        yard.send("PUT", "/v1/releasability/" + ON_HOLD, word + "false,\"blockers\":[\"Title pending\"]}");
        yard.send("POST", "/v1/releases", """
                {"vin":"%s","authorizationId":"%s","releaseMethod":"gate_pass"}""".formatted(RELEASED, permit));
    }

    private void fill() throws Exception {
        server.jdbc
                .sql(PLAN)
                .param("permits", permits)
                .param("facilities", facilities)
                .param("clients", clients)
                .param("waiting", WAITING)
                .param("carriersWaiting", CARRIERS_WAITING)
                .param("yard", yardId)
                .param("carrier", carrierId)
                .update();
        var left = new ConcurrentLinkedQueue<>(List.of(
                audit(),
                permits(),
                releases(),
                words(),
                offers(),
                history(),
                events(),
                vehicles(),
                facilities(),
                clients()));
        Threads.run(Math.min(4, Runtime.getRuntime().availableProcessors()), thread -> {
            for (Copy copy = left.poll(); copy != null; copy = left.poll()) run(copy);
        });
        server.jdbc.sql("""
                        insert into truck_load (id, client_id, created_at)
                        select load_id, owner, at from plan where load_id is not null and age % 4 = 0;
                        drop table plan; analyze truck_load""").update();
    }

    /** The copies replace the real rows, but for clients and facilities. Indexes are built afterwards, which is far quicker. */
    private void run(Copy copy) {
        try (var connection = new SingleConnectionDataSource(server.databaseUrl, true)) {
            var jdbc = JdbcClient.create(connection);
            List<String> columns = texts(jdbc, copy, """
                    select column_name from information_schema.columns
                    where table_name = ? and is_identity = 'NO' and is_generated = 'NEVER'""");
            String plainIndexes = """
                     from pg_index where indrelid = cast(? as regclass)
                        and not exists (select from pg_constraint where conindid = indexrelid)""";
            List<String> drops =
                    texts(jdbc, copy, "select 'drop index ' || cast(indexrelid as regclass)" + plainIndexes);
            List<String> creates = texts(jdbc, copy, "select pg_get_indexdef(indexrelid)" + plainIndexes);
            String real = List.of("client", "facility").contains(copy.table())
                    ? "select * from " + copy.table()
                    : "delete from " + copy.table() + " returning *";
            jdbc.sql("""
                            set session_replication_role = replica; set synchronize_seqscans = off; set maintenance_work_mem = '512MB';
                            begin; %s;
                            with real as materialized (%s)
                            insert into %s (%s) select %s from %s, lateral (select * from real s where %s offset 0) s;
                            %s; commit""".formatted(
                                    String.join("; ", drops),
                                    real,
                                    copy.table(),
                                    String.join(", ", columns),
                                    columns.stream()
                                            .map(column -> copy.changed().getOrDefault(column, "s." + column))
                                            .collect(Collectors.joining(", ")),
                                    copy.rows(),
                                    copy.which(),
                                    String.join("; ", creates)))
                    .update();
            jdbc.sql("vacuum analyze " + copy.table()).update();
        }
    }

    private static List<String> texts(JdbcClient jdbc, Copy copy, String sql) {
        return jdbc.sql(sql)
                .param(copy.table())
                .query((row, n) -> row.getString(1))
                .list();
    }

    private Copy clients() {
        return new Copy("client", "generate_series(0, " + (clients - 1) + ") p", "s.id = '" + carrierId + "'")
                .set("id", "cast(cast(md5('client' || p) as uuid) as text)")
                .set("name", "'Haulier ' || lpad(cast(p as text), 4, '0') || ' Transport'")
                .set("usdot_number", "cast(3000000 + p as text)");
    }

    /** In a hundred towns, where they lie some 3 km apart. */
    private Copy facilities() {
        var copy = new Copy("facility", "generate_series(1, " + (facilities - 1) + ") p", "true")
                .set("id", "'LOC-YARD-' || p")
                .set("name", "'Yard ' || p")
                .set("address", "replace(s.address, '77', cast(100 + p as text))")
                .set("latitude", "s.latitude + p % 10 * 1.5 + p / 100 / 7 * 0.03")
                .set("longitude", "s.longitude + p / 10 % 10 * 2 + p / 100 % 7 * 0.03")
                .set("operator_client_id", "cast(cast(md5('client' || p % " + clients + ") as uuid) as text)");
        for (String keys : List.of("address_keys", "name_keys", "marks", "mark_words"))
            copy.set(keys, "array(select unnest(s." + keys + ") || p)");
        return copy;
    }

    private static Copy vehicles() {
        return new Copy("vehicle", "plan p", "s.vin = '" + RELEASED + "'").set("vin", "p.vin");
    }

    private static Copy permits() {
        return new Copy("permit", "plan p", "true")
                .set("id", "p.id")
                .set("pool_id", "p.id")
                .set("vin", "p.vin")
                .set("client_id", "p.owner")
                .set("load_id", "p.load_id")
                .set("key", "'ORD-' || p.age")
                .set("origin", "p.facility")
                .set("site_key", "p.facility")
                .set("facility_id", "p.facility")
                .set("operators", "array[p.operator]")
                .set("status", "p.status")
                .set("spent", "p.status = 'RELEASED'")
                .set("ended_by", "case p.status when 'CANCELLED' then p.owner when 'REVOKED' then p.operator end")
                .set("end_reason", "case when p.status in ('CANCELLED', 'REVOKED') then 'The sale fell through.' end")
                .set("created_at", "p.at")
                .set("updated_at", "p.ended_at")
                .set("valid_until", "case when p.is_open then now() + interval '7 days' else p.ended_at end");
    }

    private static Copy offers() {
        return new Copy("pool_entry", "plan p", "true")
                .set("id", "p.id")
                .set("permit_id", "p.id")
                .set("name", "p.driver");
    }

    private static Copy releases() {
        return new Copy("vehicle_release", "(select * from plan where status = 'RELEASED') p", "true")
                .set("id", "p.id")
                .set("authorization_id", "p.id")
                .set("clearance_id", "p.id")
                .set("vin", "p.vin")
                .set("owner_id", "p.owner")
                .set("keeper_id", "p.operator")
                .set("facility_id", "p.facility")
                .set("driver_name", "p.driver")
                .set("released_at", "p.ended_at");
    }

    /** A released vehicle's clearance is used, and that of any other ended permit has lapsed. Half of those that wait have one. */
    private Copy words() {
        String rows = """
                (select id, vin, owner, facility, case when status = 'RELEASED' then '%s' else '%s' end as sample,
                    case when not is_open and status <> 'RELEASED' then ended_at end as lapsed_at
                from plan where not is_open or age %% 2 = 0
                union all
                select gen_random_uuid(), %s, null, '%s', '%s', null from generate_series(1, %s) as held) p""".formatted(RELEASED, CLEARED, VIN_OF_AGE.formatted("900000000 + held"), YARD, ON_HOLD, HELD);
        return new Copy("yard_word", rows, "s.vin = p.sample")
                .set("id", "p.id")
                .set("vin", "p.vin")
                .set("origin", "p.facility")
                .set("facility_id", "p.facility")
                .set("lapses_at", "p.lapsed_at")
                .set("own", "s.own || jsonb_build_object('releaseTo', p.owner, 'validUntil', p.lapsed_at)");
    }

    private static Copy history() {
        return new Copy("yard_history", "plan p", "s.vin = '" + CLEARED + "'")
                .set("client_id", "p.operator")
                .set("vin", "p.vin")
                .set("at", "p.at")
                .set("facility_id", "p.facility")
                .set("release_to", "p.owner");
    }

    /** The carrier's create, and the yard's clearance and release. The yard's four clerks change every three months. */
    private static Copy audit() {
        String byCarrier = "case when s.operation = 'createAuthorization' then p.owner else ";
        return new Copy("audit_entry", "plan p", "s.vin = '" + RELEASED + "'" + """
                         and (s.operation in ('createAuthorization', 'setReleasability')
                            or s.operation = 'createRelease' and p.status = 'RELEASED')""")
                .set("id", "p.id")
                .set("client_id", byCarrier + "p.operator end")
                .set("actor_id", byCarrier + "p.clerk end")
                .set("vin", "p.vin")
                .set("at", "p.at");
    }

    /** Older ones would have been pruned. */
    private static Copy events() {
        return new Copy(
                        "event",
                        "(select * from plan where at > now() - interval '30 days') p",
                        "s.vin = '" + RELEASED + "'")
                .set("id", "gen_random_uuid()")
                .set("client_id", "p.owner")
                .set("vin", "p.vin")
                .set("created_at", "p.at");
    }
}
