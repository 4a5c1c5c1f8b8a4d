package dev.handover.server.relay.dispatch;

import java.util.concurrent.TimeUnit;

/** Spaces requests evenly to keep to a rate. Times are those of {@link System#nanoTime}. */
final class RateLimiter {
    /** A timer that fires late may catch up this much, or high rates could not be reached. */
    private static final long SLACK = TimeUnit.MILLISECONDS.toNanos(5);

    private long nextAt;

    RateLimiter(long now) {
        nextAt = now;
    }

    long nanosToWait(long now) {
        return Math.max(0, nextAt - now);
    }

    void count(int perSecond, long now) {
        nextAt = perSecond == 0 ? now : (now - nextAt > SLACK ? now : nextAt) + TimeUnit.SECONDS.toNanos(1) / perSecond;
    }
}
