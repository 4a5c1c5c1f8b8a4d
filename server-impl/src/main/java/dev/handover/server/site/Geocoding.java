package dev.handover.server.site;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.access.RateLimitStore;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.outbound.OutboundHttp;
import dev.handover.server.site.address.Address;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;

/** The configured geocoder, behind a cache and a rate limit that all nodes share. */
@Component
public final class Geocoding {
    private static final Logger LOG = LoggerFactory.getLogger(Geocoding.class);
    private static final Duration TIMEOUT = Duration.ofSeconds(5);
    private static final Duration TURN_POLL = Duration.ofMillis(100);
    private static final int TURN_POLLS = 50;
    /** A match is kept for good, so that a site never moves. A new address may reach the map tomorrow. */
    private static final Duration MISS_KEPT = Duration.ofHours(1);

    private record Cached(Optional<Geocoder.Match> match) {}

    private final JdbcClient jdbc;
    private final OutboundHttp http;
    private final RateLimitStore limits;
    private final Clock clock;
    private final @Nullable Geocoder geocoder;
    private final String baseUrl;
    private final int requestsPerSecond;

    Geocoding(JdbcClient jdbc, OutboundHttp http, RateLimitStore limits, Clock clock, Settings settings) {
        this.jdbc = jdbc;
        this.http = http;
        this.limits = limits;
        this.clock = clock;
        String name = settings.choice("HANDOVER_GEOCODER", "none", "census", "nominatim");
        geocoder = name.equals("none") ? null : Geocoder.valueOf(name.toUpperCase(Locale.ROOT));
        baseUrl = settings.url("HANDOVER_GEOCODER_URL")
                .map(URI::toString)
                .orElse(geocoder == null ? "" : geocoder.publicUrl);
        requestsPerSecond =
                settings.number("HANDOVER_GEOCODER_RATE", geocoder == null ? 1 : geocoder.requestsPerSecond, 1, 10_000);
    }

    public static Refusal unavailable() {
        return new Refusal(
                        ErrorCode.GEOCODING_SERVICE_UNAVAILABLE,
                        "The geocoder is not answering. Try again, or send a facility id or lat,lng.")
                .header(HttpHeaders.RETRY_AFTER, "2");
    }

    boolean isConfigured() {
        return geocoder != null;
    }

    Optional<Geocoder.Match> locate(Address address) {
        Geocoder service = requireNonNull(geocoder);
        for (int polls = 0; polls < TURN_POLLS; polls++) {
            // Looked at again on every turn, as another request may be asking about the same address.
            Optional<Cached> cached = cached(address);
            if (cached.isPresent()) return cached.get().match();
            if (limits.tryTake("geocoder", requestsPerSecond, 1)) {
                return remember(address, service.request(address.formatted()).flatMap(path -> ask(service, path)));
            }
            LockSupport.parkNanos(TURN_POLL.toNanos());
        }
        throw unavailable();
    }

    private Optional<Geocoder.Match> ask(Geocoder service, String path) {
        try {
            var reply = http.getTrusted(URI.create(baseUrl + path), TIMEOUT);
            if (reply.status() == 200) return service.read(Json.MAPPER.readTree(reply.body()));
            LOG.warn("The geocoder answered {}", reply.status());
        } catch (IOException | JacksonException | IllegalArgumentException e) {
            LOG.warn("The geocoder failed: {}", e.toString());
        }
        throw unavailable();
    }

    private Optional<Cached> cached(Address address) {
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

    private Optional<Geocoder.Match> remember(Address address, Optional<Geocoder.Match> match) {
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
