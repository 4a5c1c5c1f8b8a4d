package dev.handover.server.site;

import dev.handover.server.platform.query.Rows;
import dev.handover.server.site.address.Address;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The geocoder's answers, each for every spelling of its address. */
@Component
final class GeocodeStore {
    /** A match is kept for good, so that a site never moves. A new address may reach the map tomorrow. */
    private static final Duration MISS_KEPT = Duration.ofHours(1);

    private final JdbcClient jdbc;
    private final Clock clock;

    GeocodeStore(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    Optional<Geocode> cached(Address address) {
        return jdbc.sql("""
                select * from geocode where key = :key and lookup <> 'NONE' and (latitude is not null or asked_at > :fresh)
                order by latitude is null, asked_at limit 1""")
                .param("key", keyOf(address))
                .param("fresh", OffsetDateTime.now(clock).minus(MISS_KEPT))
                .query(GeocodeStore::read)
                .optional();
    }

    /** A match from release 1.0.0, which took the first of an answer whether or not it fitted. */
    Optional<Geocode> unchecked(Address address) {
        return jdbc.sql("select * from geocode where key = :key and lookup = 'NONE' order by asked_at limit 1")
                .param("key", keyOf(address))
                .query(GeocodeStore::read)
                .optional();
    }

    Geocode remember(Address address, Geocode geocode) {
        Position position = geocode.position();
        jdbc.sql("""
                with replaced as (delete from geocode where key = :key and lookup = 'NONE' and address <> :address)
                insert into geocode (address, key, lookup, latitude, longitude, interpolated, asked_at)
                values (:address, :key, :lookup, :latitude, :longitude, :interpolated, :now)
                on conflict (address) do update
                set key = :key, lookup = :lookup, latitude = :latitude, longitude = :longitude, interpolated = :interpolated,
                    asked_at = :now
                where geocode.latitude is null or geocode.lookup = 'NONE'""")
                .param("address", address.formatted())
                .param("key", keyOf(address))
                .param("lookup", geocode.lookup().name())
                .param("latitude", position == null ? null : position.latitude())
                .param("longitude", position == null ? null : position.longitude())
                .param("interpolated", geocode.interpolated())
                .param("now", OffsetDateTime.now(clock))
                .update();
        return geocode;
    }

    /** Makes some of the keys that a migration has asked for. False if none was left. */
    boolean rebuildSomeKeys(int limit) {
        List<String> addresses = jdbc.sql("select address from geocode where key is null limit :limit")
                .param("limit", limit)
                .query((row, n) -> row.getString(1))
                .list();
        List<String> keys = addresses.stream()
                .map(text -> Address.parse(text).map(GeocodeStore::keyOf).orElse(""))
                .toList();
        return jdbc.sql("""
                update geocode set key = made.key
                from unnest(cast(:addresses as text[]), cast(:keys as text[])) as made (address, key)
                where geocode.address = made.address""")
                        .param("addresses", Rows.names(addresses))
                        .param("keys", Rows.names(keys))
                        .update()
                > 0;
    }

    /** With the postal code, since adding or mending one may settle a tie or a miss. */
    private static String keyOf(Address address) {
        return address.keys().get(0) + "|" + address.parts().postalCode();
    }

    private static Geocode read(ResultSet row, int number) throws SQLException {
        return new Geocode(Lookup.valueOf(row.getString("lookup")), Position.read(row), row.getBoolean("interpolated"));
    }
}
