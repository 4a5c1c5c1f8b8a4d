package dev.handover.sdk;

import dev.handover.sdk.internal.Timing;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Time that passes only when someone sleeps. */
final class FakeTiming implements Timing {
    final List<Duration> sleeps = new CopyOnWriteArrayList<>();

    @Override
    public Duration elapsed() {
        return sleeps.stream().reduce(Duration.ZERO, Duration::plus);
    }

    @Override
    public void sleep(Duration duration) {
        sleeps.add(duration);
    }
}
