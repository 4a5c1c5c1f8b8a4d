package dev.handover.sdk.internal;

import dev.handover.sdk.error.AssignPartialFailureException;
import dev.handover.sdk.error.GeocodingServiceUnavailableException;
import dev.handover.sdk.error.HandoverException;
import dev.handover.sdk.error.NetworkException;
import dev.handover.sdk.error.PoolFanOutException;
import dev.handover.sdk.error.RateLimitException;
import feign.Request;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpConnectTimeoutException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Decides whether a failed request is sent again, and after how long. */
final class Retries {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);
    private static final long FIRST_BACKOFF_MILLIS = 500;
    private static final long LONGEST_BACKOFF_MILLIS = 8_000;

    private Retries() {}

    static boolean allowed(Request request, HandoverException failure) {
        return changedNothing(failure) || (isPassing(failure) && isRepeatable(request));
    }

    /** Never less than the server asked for, up to a cap. The jitter keeps callers from returning together. */
    static Duration delay(int retriesSoFar, HandoverException failure) {
        long backoff = Math.min(FIRST_BACKOFF_MILLIS << Math.min(retriesSoFar, 10), LONGEST_BACKOFF_MILLIS);
        Duration floor = failure.retryAfter().orElse(Duration.ofMillis(backoff / 2));
        if (floor.compareTo(LONGEST_WAIT) >= 0) return LONGEST_WAIT;
        return Collections.min(
                List.of(floor.plusMillis(ThreadLocalRandom.current().nextLong(backoff / 2)), LONGEST_WAIT));
    }

    private static boolean changedNothing(HandoverException failure) {
        return failure instanceof RateLimitException
                || failure instanceof GeocodingServiceUnavailableException
                || isUnconnected(failure.getCause());
    }

    /** The JDK has no class for a tunnel that a proxy did not open. */
    static boolean isUnconnected(@Nullable Throwable cause) {
        return cause instanceof ConnectException
                || cause instanceof HttpConnectTimeoutException
                || (cause instanceof IOException
                        && String.valueOf(cause.getMessage()).startsWith("Tunnel failed"));
    }

    /** The two rehearsed failures are left to the caller, whose handling is what they rehearse. */
    private static boolean isPassing(HandoverException failure) {
        return failure instanceof NetworkException
                && !(failure instanceof PoolFanOutException)
                && !(failure instanceof AssignPartialFailureException);
    }

    /**
     * A PUT or DELETE is not among these. If its first attempt got through, a repeated clearance or withdrawal could
     * lift a hold that was set in between. With {@code If-Match} it would meet its own new version instead, and report
     * as refused a change that was made.
     */
    private static boolean isRepeatable(Request request) {
        return switch (request.httpMethod()) {
            case GET -> true;
            case POST ->
                request.headers().containsKey("Idempotency-Key")
                        || request.url().endsWith("/filter")
                        || request.url().endsWith("/oauth2/token");
            default -> false;
        };
    }
}
