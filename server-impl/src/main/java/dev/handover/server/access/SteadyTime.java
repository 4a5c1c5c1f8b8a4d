package dev.handover.server.access;

import java.time.Clock;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Time for measuring rates, in microseconds. It follows the clock forward, but when that steps back it runs on from where
 * it was. So it may be ahead of the clock for good, and is no date.
 */
final class SteadyTime {
    private final Clock clock;
    private final AtomicLong aheadOfUptime = new AtomicLong(Long.MIN_VALUE);

    SteadyTime(Clock clock) {
        this.clock = clock;
    }

    long now() {
        return catchUpWith(clock.millis() * 1000);
    }

    /** Returns the present time, which from now on is never before the given one. */
    long catchUpWith(long micros) {
        long uptime = System.nanoTime() / 1000;
        return uptime + aheadOfUptime.accumulateAndGet(micros - uptime, Math::max);
    }
}
