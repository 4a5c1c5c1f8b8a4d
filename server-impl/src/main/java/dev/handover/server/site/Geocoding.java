package dev.handover.server.site;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.access.RateLimitStore;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import dev.handover.server.platform.outbound.Answer;
import dev.handover.server.platform.outbound.OutboundHttp;
import dev.handover.server.platform.spec.Contract;
import dev.handover.server.site.address.Address;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    private static final String BUCKET = "geocoder";
    private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(2);
    private static final Duration LONGEST_PAUSE = Duration.ofDays(1);

    private final GeocodeStore store;
    private final OutboundHttp http;
    private final RateLimitStore limits;
    private final @Nullable Geocoder geocoder;
    private final String baseUrl;
    private final int requestsPerSecond;
    private final Optional<String> contact;
    private final Map<String, String> headers;
    private final Clock clock;

    Geocoding(GeocodeStore store, OutboundHttp http, RateLimitStore limits, Settings settings, Clock clock) {
        this.clock = clock;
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
        contact = settings.optional("HANDOVER_GEOCODER_EMAIL");
        if (!contact.map(email -> email.matches("[\\w.+'-]+@[\\w.-]+")).orElse(true))
            throw new StartupFailure(
                    "HANDOVER_GEOCODER_EMAIL must be one e-mail address, not \"" + contact.get() + "\".");
        if (contact.isEmpty() && baseUrl.equals(Geocoder.NOMINATIM.publicUrl))
            LOG.warn(
                    "Nominatim's public service asks to know who is calling, and may block those it cannot reach. Set HANDOVER_GEOCODER_EMAIL.");
        String caller = settings.publicUrl().toASCIIString()
                + contact.map(email -> "; " + email).orElse("");
        headers = Map.of(HttpHeaders.USER_AGENT, "Handover/" + Contract.INSTANCE.version() + " (+" + caller + ")");
    }

    public static Refusal unavailable() {
        return unavailable(SHORTEST_PAUSE);
    }

    private static Refusal unavailable(Duration wait) {
        return new Refusal(
                        ErrorCode.GEOCODING_SERVICE_UNAVAILABLE,
                        "The geocoder is not answering. Try again, or send a facility id or lat,lng.")
                .header(
                        HttpHeaders.RETRY_AFTER,
                        String.valueOf(wait.plusMillis(999).toSeconds()));
    }

    boolean isConfigured() {
        return geocoder != null;
    }

    Optional<Geocode> remembered(Address address) {
        return store.cached(address);
    }

    Geocode locate(Address address) {
        Geocoder service = requireNonNull(geocoder);
        if (!service.covers(address)) return Geocode.none(Lookup.NOT_COVERED);
        Optional<String> request = service.request(address, contact);
        if (request.isEmpty()) return Geocode.none(Lookup.NOT_FOUND);
        try {
            return inTurn(service, address, request.get());
        } catch (Refusal unavailable) {
            return store.unchecked(address).orElseThrow(() -> unavailable);
        }
    }

    private Geocode inTurn(Geocoder service, Address address, String path) {
        for (int polls = 0; polls < TURN_POLLS; polls++) {
            // Looked at again on every turn, as another request may be asking about the same address.
            Optional<Geocode> cached = store.cached(address);
            if (cached.isPresent()) return cached.get();
            if (limits.tryTake(BUCKET, requestsPerSecond, 1))
                return store.remember(address, judge(service, address, ask(service, path)));
            Duration wait = limits.untilFull(BUCKET);
            if (wait.compareTo(TURN_POLL.multipliedBy(TURN_POLLS)) > 0) throw unavailable(wait);
            LockSupport.parkNanos(TURN_POLL.toNanos());
        }
        throw unavailable();
    }

    /** An unchecked match gives way to any answer but silence about the address. */
    private Geocode judge(Geocoder service, Address address, List<Geocode.Candidate> candidates) {
        return store.unchecked(address)
                .filter(old -> candidates.isEmpty())
                .map(old -> new Geocode(service.source, old.position(), old.interpolated()))
                .orElseGet(() -> Geocode.choose(address, candidates, service.source));
    }

    private List<Geocode.Candidate> ask(Geocoder service, String path) {
        try {
            Answer answer = http.getTrusted(URI.create(baseUrl + path), headers, TIMEOUT);
            if (answer.status() == 200) return service.read(Json.MAPPER.readTree(answer.body()));
            LOG.warn("The geocoder answered {}", answer.status());
            Duration asked = answer.retryAfter(clock.instant());
            if (answer.status() == 429 || !asked.isZero()) {
                Duration pause =
                        Collections.max(List.of(SHORTEST_PAUSE, Collections.min(List.of(asked, LONGEST_PAUSE))));
                limits.pause(BUCKET, pause);
                throw unavailable(pause);
            }
        } catch (IOException | JacksonException | IllegalArgumentException e) {
            LOG.warn("The geocoder failed: {}", e.toString());
        }
        throw unavailable();
    }
}
