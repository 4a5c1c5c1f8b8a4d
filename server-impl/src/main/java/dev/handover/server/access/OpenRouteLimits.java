package dev.handover.server.access;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.platform.Jobs;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.outbound.AddressRange;
import dev.handover.server.platform.spec.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/**
 * Limits each network address on each operation that needs no token. A bucket holds a minute's worth, so the drivers
 * behind a yard's one address can all come at once, and a flood on one route closes no other.
 */
@Component
final class OpenRouteLimits {
    private static final Logger LOG = LoggerFactory.getLogger(OpenRouteLimits.class);
    private static final String PROXIES = "HANDOVER_TRUSTED_PROXIES";
    private static final String BUCKETS = "address ";

    private record Bucket(String name, int perMinute) {
        Duration interval() {
            return Duration.ofMinutes(1).dividedBy(perMinute);
        }
    }

    private final RateLimitStore store;
    private final CallerAddresses addresses;
    private final List<AddressRange> exempt;
    private final int perMinute;
    private final AtomicBoolean warned = new AtomicBoolean();

    OpenRouteLimits(RateLimitStore store, Settings settings, Jobs jobs) {
        this.store = store;
        addresses = new CallerAddresses(AddressRange.listedIn(settings, PROXIES));
        exempt = AddressRange.listedIn(settings, "HANDOVER_OPEN_LIMIT_EXEMPT");
        perMinute = settings.number("HANDOVER_OPEN_LIMIT", 600, 0, 1_000_000);
        jobs.every(Duration.ofMinutes(1), "prune limits", () -> store.forgetFull(BUCKETS));
    }

    void take(HttpServletRequest request, Operation operation) {
        Bucket bucket = bucketOf(request, operation).orElse(null);
        if (bucket == null || store.tryTake(bucket.name(), bucket.interval(), bucket.perMinute())) return;
        long seconds = Math.max(1, (long) Math.ceil(60.0 / bucket.perMinute()));
        throw new Refusal(
                        ErrorCode.RATE_LIMIT_EXCEEDED,
                        "Too many %s came from this network address. Try again in a moment."
                                .formatted(counts(operation, "failures") ? "wrong tries" : "requests"))
                .header(HttpHeaders.RETRY_AFTER, String.valueOf(seconds));
    }

    /** Each call is counted first and forgiven later, so that guesses made at once cannot all get through. */
    void succeeded(HttpServletRequest request, Operation operation) {
        if (counts(operation, "failures"))
            bucketOf(request, operation).ifPresent(bucket -> store.giveBack(bucket.name(), bucket.interval()));
    }

    private Optional<Bucket> bucketOf(HttpServletRequest request, Operation operation) {
        if (perMinute == 0 || counts(operation, "nothing")) return Optional.empty();
        List<String> forwardedFor = Collections.list(request.getHeaders("X-Forwarded-For"));
        if (!forwardedFor.isEmpty() && addresses.proxies().isEmpty() && warned.compareAndSet(false, true)) {
            LOG.warn(
                    "A request from {} has X-Forwarded-For. If that is your proxy, name it in {}, or all its callers share one limit.",
                    request.getRemoteAddr(),
                    PROXIES);
        }
        AddressRange caller = addresses.of(request.getRemoteAddr(), forwardedFor);
        if (exempt.stream().anyMatch(range -> range.contains(caller))) return Optional.empty();
        return Optional.of(new Bucket(
                BUCKETS + CallerAddresses.nameOf(caller) + " " + operation.id(),
                operation.callerLimit().path("perMinute").asInt(perMinute)));
    }

    private static boolean counts(Operation operation, String what) {
        return operation.callerLimit().path("counts").asString("").equals(what);
    }
}
