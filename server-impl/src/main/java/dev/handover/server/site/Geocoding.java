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
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;

/** The configured geocoder, behind a cache and a rate limit that all nodes share. */
@Component
public final class Geocoding {
    private static final Logger LOG = LoggerFactory.getLogger(Geocoding.class);
    private static final Duration TIMEOUT = Duration.ofSeconds(5);
    private static final Duration TURN_POLL = Duration.ofMillis(100);
    private static final int TURN_POLLS = 50;

    private final GeocodeStore store;
    private final OutboundHttp http;
    private final RateLimitStore limits;
    private final @Nullable Geocoder geocoder;
    private final String baseUrl;
    private final int requestsPerSecond;

    Geocoding(GeocodeStore store, OutboundHttp http, RateLimitStore limits, Settings settings) {
        this.store = store;
        this.http = http;
        this.limits = limits;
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
            Optional<GeocodeStore.Cached> cached = store.cached(address);
            if (cached.isPresent()) return cached.get().match();
            if (limits.tryTake("geocoder", requestsPerSecond, 1)) {
                return store.remember(
                        address, service.request(address.formatted()).flatMap(path -> ask(service, path)));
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
}
