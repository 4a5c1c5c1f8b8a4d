package dev.handover.sdk.internal;

import static java.util.Objects.requireNonNullElse;

import dev.handover.sdk.error.CallTimeoutException;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What all the attempts of one call share: a deadline, a correlation id and a number of retries. */
final class Call {
    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(60);
    private static final int DEFAULT_RETRIES = 2;

    private final Timing timing;
    private final Duration started;
    private final Duration timeout;
    private final int maxRetries;
    private final String correlationId;
    private final @Nullable String callersKey;

    Call(CallSettings settings, Timing timing) {
        this.timing = timing;
        this.callersKey = settings.idempotencyKey();
        this.started = timing.elapsed();
        this.timeout = requireNonNullElse(settings.timeout(), DEFAULT_TIMEOUT);
        this.maxRetries = requireNonNullElse(settings.maxRetries(), DEFAULT_RETRIES);
        this.correlationId = settings.correlationId() != null
                ? settings.correlationId()
                : UUID.randomUUID().toString();
    }

    String correlationId() {
        return correlationId;
    }

    /** The idempotency key, if the caller chose it. */
    Optional<String> callersKey() {
        return Optional.ofNullable(callersKey);
    }

    int maxRetries() {
        return maxRetries;
    }

    Duration timeLeft() {
        return timeout.minus(timing.elapsed().minus(started));
    }

    /** Saturates, so that a time-out of "forever" does not overflow. */
    long nanosLeft() {
        return TimeUnit.NANOSECONDS.convert(timeLeft());
    }

    void sleep(Duration duration) {
        timing.sleep(duration);
    }

    CallTimeoutException timedOut() {
        return new CallTimeoutException("No answer came within " + timeout.toMillis() + " ms.", correlationId);
    }
}
