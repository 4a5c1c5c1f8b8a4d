package dev.handover.server.site;

import dev.handover.server.site.address.Address;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The geocoder's answers. */
@Component
final class GeocodeStore {
    /** A match is kept for good, so that a site never moves. A new address may reach the map tomorrow. */
    private static final Duration MISS_KEPT = Duration.ofHours(1);

    record Cached(Optional<Geocoder.Match> match) {}

    private final JdbcClient jdbc;
    private final Clock clock;

    GeocodeStore(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    Optional<Cached> cached(Address address) {
        return jdbc.sql(
                        "select * from geocode where address = :address and (latitude is not null or asked_at > :fresh)")
                .param("address", address.formatted())
                .param("fresh", OffsetDateTime.now(clock).minus(MISS_KEPT))
                .query((row, n) -> {
                    boolean interpolated = row.getBoolean("interpolated");
                    return new Cached(
                            Optional.ofNullable(Position.read(row)).map(at -> new Geocoder.Match(at, interpolated)));
                })
                .optional();
    }

    Optional<Geocoder.Match> remember(Address address, Optional<Geocoder.Match> match) {
        jdbc.sql("""
                insert into geocode (address, latitude, longitude, interpolated, asked_at)
                values (:address, :latitude, :longitude, :interpolated, :now)
                on conflict (address) do update
                set latitude = :latitude, longitude = :longitude, interpolated = :interpolated, asked_at = :now
                where geocode.latitude is null""")
                .param("address", address.formatted())
                .param(
                        "latitude",
                        match.map(found -> found.position().latitude()).orElse(null))
                .param(
                        "longitude",
                        match.map(found -> found.position().longitude()).orElse(null))
                .param("interpolated", match.map(Geocoder.Match::interpolated).orElse(false))
                .param("now", OffsetDateTime.now(clock))
                .update();
        return match;
    }
}
