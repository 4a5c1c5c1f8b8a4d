package dev.handover.server.platform;

import org.springframework.context.SmartLifecycle;

/** Work on the data that ends before the web server and the background work start. A failure stops the start. */
public abstract class StartupStep implements SmartLifecycle {
    private final int order;
    private volatile boolean done;

    /** @param order steps run from 0 upwards */
    protected StartupStep(int order) {
        this.order = order;
    }

    protected abstract void run();

    @Override
    public final void start() {
        run();
        done = true;
    }

    @Override
    public final void stop() {
        done = false;
    }

    @Override
    public final boolean isRunning() {
        return done;
    }

    @Override
    public final int getPhase() {
        return order;
    }
}
