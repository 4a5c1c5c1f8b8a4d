package dev.handover.server.platform;

import java.time.Clock;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Notices that the clock was set back, by comparing it with the machine's uptime. */
@Component
public final class ClockWatch {
    /** Whatever was put off until a date now lies this much further ahead than was meant. Each node tells of its own clock. */
    public record SteppedBack(Duration by) {}

    private static final Logger LOG = LoggerFactory.getLogger(ClockWatch.class);
    private static final Duration SMALLEST_STEP = Duration.ofSeconds(5);

    private final Clock clock;
    private final ApplicationEventPublisher listeners;
    private long aheadOfUptime;

    ClockWatch(Clock clock, ApplicationEventPublisher listeners, Jobs jobs) {
        this.clock = clock;
        this.listeners = listeners;
        aheadOfUptime = measure();
        jobs.every(Duration.ofMillis(500), "watch the clock", this::compare);
    }

    /** If a listener fails, the step is told again. */
    private void compare() {
        long present = measure();
        Duration step = Duration.ofMillis(aheadOfUptime - present);
        if (step.compareTo(SMALLEST_STEP) > 0) {
            listeners.publishEvent(new SteppedBack(step));
            LOG.warn(
                    "The clock was set back by {} seconds. Waiting webhooks and messages were moved with it.",
                    step.toSeconds());
        }
        aheadOfUptime = present;
    }

    private long measure() {
        long uptime = System.nanoTime() / 1_000_000;
        return clock.millis() - uptime;
    }
}
