package dev.handover.sdk;

import dev.handover.sdk.error.WaitTimeoutException;
import dev.handover.sdk.internal.Timing;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** How long to poll, and how often. Immutable: each method returns a copy. */
public final class WaitOptions {
    private final Duration timeout;
    private final Duration interval;

    private WaitOptions(Duration timeout, Duration interval) {
        if (timeout.isNegative() || interval.isNegative() || interval.isZero()) {
            throw new IllegalArgumentException("The interval must be positive, and the timeout not negative.");
        }
        this.timeout = timeout;
        this.interval = interval;
    }

    /** Every five seconds for five minutes. */
    public static WaitOptions defaults() {
        return new WaitOptions(Duration.ofMinutes(5), Duration.ofSeconds(5));
    }

    public WaitOptions timeout(Duration timeout) {
        return new WaitOptions(timeout, interval);
    }

    public WaitOptions interval(Duration interval) {
        return new WaitOptions(timeout, interval);
    }

    /** Looks once more when the time is up, so that a change during the last sleep is not missed. */
    <T> T poll(Timing timing, Supplier<T> look, Predicate<? super T> done, Function<T, String> describe) {
        Duration started = timing.elapsed();
        while (true) {
            T seen = look.get();
            if (done.test(seen)) return seen;
            Duration left = timeout.minus(timing.elapsed().minus(started));
            if (left.isNegative() || left.isZero()) {
                throw new WaitTimeoutException(describe.apply(seen) + " after " + timeout.toMillis() + " ms.");
            }
            timing.sleep(Collections.min(List.of(interval, left)));
        }
    }
}
