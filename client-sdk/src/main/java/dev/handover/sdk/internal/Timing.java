package dev.handover.sdk.internal;

import dev.handover.sdk.error.CallInterruptedException;
import java.time.Duration;

/** The passing of time, which the SDK's own tests replace. */
public interface Timing {
    Timing SYSTEM = new Timing() {
        @Override
        public Duration elapsed() {
            return Duration.ofNanos(System.nanoTime());
        }

        @Override
        public void sleep(Duration duration) {
            try {
                Thread.sleep(duration.toMillis());
            } catch (InterruptedException e) {
                throw interrupted(e);
            }
        }
    };

    /** Time since an arbitrary start. Setting the wall clock does not move it. */
    Duration elapsed();

    void sleep(Duration duration);

    static CallInterruptedException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new CallInterruptedException(cause);
    }
}
