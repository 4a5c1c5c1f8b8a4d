package dev.handover.server.stage;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.concurrent.atomic.AtomicReference;

/** Keeps pace with another clock, ahead of it by what the states have skipped. */
final class AdvancingClock extends Clock {
    private final Clock base;
    private final AtomicReference<Duration> skipped;

    AdvancingClock(Clock base) {
        this(base, new AtomicReference<>(Duration.ZERO));
    }

    private AdvancingClock(Clock base, AtomicReference<Duration> skipped) {
        this.base = base;
        this.skipped = skipped;
    }

    void advance(Duration duration) {
        skipped.accumulateAndGet(duration, Duration::plus);
    }

    @Override
    public Instant instant() {
        return base.instant().plus(skipped.get());
    }

    @Override
    public ZoneId getZone() {
        return base.getZone();
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return new AdvancingClock(base.withZone(zone), skipped);
    }
}
