package dev.handover.sdk.internal;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Runs blocking calls on other threads. Every wait in the SDK gives way to an interrupt, which is how they are stopped. */
public final class Background {
    private static final AtomicInteger THREADS = new AtomicInteger();

    /** Unbounded, or calls would queue behind a {@code waitFor}. Its threads end when idle, and keep no JVM alive. */
    public static final Executor SHARED =
            Executors.newCachedThreadPool(work -> daemon("handover-async-" + THREADS.incrementAndGet(), work));

    private Background() {}

    /** Unlike {@link CompletableFuture#supplyAsync}, this stops the work when its future is cancelled or times out. */
    @SuppressWarnings("FutureReturnValueIgnored") // The stage only cancels, and cannot fail.
    public static <T extends @Nullable Object> CompletableFuture<T> start(Executor executor, Callable<T> work) {
        var result = new CompletableFuture<T>();
        var task = new FutureTask<T>(work) {
            // By now the task can no longer be cancelled, so the caller's own stages run without an interrupt.
            @Override
            protected void done() {
                if (isCancelled()) {
                    result.cancel(false);
                    return;
                }
                try {
                    result.complete(get());
                } catch (ExecutionException e) {
                    result.completeExceptionally(e.getCause() != null ? e.getCause() : e);
                } catch (InterruptedException e) {
                    result.completeExceptionally(Timing.interrupted(e));
                }
            }
        };
        result.whenComplete((value, failure) -> task.cancel(true));
        try {
            executor.execute(task);
        } catch (RejectedExecutionException e) {
            result.completeExceptionally(e);
        }
        return result;
    }

    static Thread daemon(String name, Runnable work) {
        var thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }
}
