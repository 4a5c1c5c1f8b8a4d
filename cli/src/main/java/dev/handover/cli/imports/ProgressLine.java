package dev.handover.cli.imports;

import dev.handover.client.model.ImportProgress;
import dev.handover.sdk.ImportService;
import java.io.PrintWriter;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Says every few seconds how far a long import has come. */
final class ProgressLine implements AutoCloseable {
    private static final int EVERY_SECONDS = 3;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> polling;

    ProgressLine(ImportService imports, PrintWriter out) {
        // A poll that fails ends the polling, and leaves the import alone.
        polling = timer.scheduleWithFixedDelay(
                () -> {
                    ImportProgress progress = imports.progress();
                    if (progress.getRunning())
                        out.println(progress.getRowsDone() + " of " + progress.getRowsTotal() + " rows");
                },
                EVERY_SECONDS,
                EVERY_SECONDS,
                TimeUnit.SECONDS);
    }

    @Override
    public void close() {
        polling.cancel(true);
        timer.shutdown();
    }
}
