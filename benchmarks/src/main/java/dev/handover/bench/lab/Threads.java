package dev.handover.bench.lab;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** Runs one piece of work on several threads, and fails if any does. */
public final class Threads {
    public interface Work {
        void run(int thread) throws Exception;
    }

    private Threads() {}

    public static void run(int count, Work work) throws InterruptedException, ExecutionException {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            List<Callable<Integer>> calls = IntStream.range(0, count)
                    .<Callable<Integer>>mapToObj(i -> () -> {
                        work.run(i);
                        return i;
                    })
                    .toList();
            for (Future<Integer> done : threads.invokeAll(calls)) done.get();
        } finally {
            threads.shutdownNow();
        }
    }

    public static double secondsSince(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
