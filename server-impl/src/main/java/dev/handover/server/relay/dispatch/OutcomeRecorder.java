package dev.handover.server.relay.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/** Stores outcomes, many to a commit. While the database is away it keeps them, so that nothing is sent twice. */
@Component
final class OutcomeRecorder {
    private static final long PATIENCE_MS = 250;
    /** Gathering outcomes for this long delays only the log, and saves most of the commits. */
    private static final long LINGER_MS = 25;

    /** While nothing waits for the record, commits are at least this far apart. */
    private static final long UNHURRIED_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private static final int LARGEST_UNHURRIED = 500;
    private static final int LARGEST_BATCH = 2000;

    private final BlockingQueue<Outcome> waiting = new LinkedBlockingQueue<>();
    private final List<Outcome> batch = new ArrayList<>();
    private final QueueStore queue;
    private final SubscriptionHealth health;
    private final AttemptMeters meters;
    private final Lanes lanes;
    private long recordedAt = System.nanoTime();

    OutcomeRecorder(QueueStore queue, SubscriptionHealth health, AttemptMeters meters, Lanes lanes) {
        this.queue = queue;
        this.health = health;
        this.meters = meters;
        this.lanes = lanes;
    }

    void add(Outcome outcome) {
        waiting.add(outcome);
    }

    void step() throws InterruptedException {
        if (batch.isEmpty()) {
            Outcome first = waiting.poll(PATIENCE_MS, TimeUnit.MILLISECONDS);
            if (first == null) return;
            batch.add(first);
            do {
                if (waiting.size() < LARGEST_BATCH) Thread.sleep(LINGER_MS);
                waiting.drainTo(batch, LARGEST_BATCH);
            } while (canWait());
        }
        queue.record(batch);
        recordedAt = System.nanoTime();
        var stored = List.copyOf(batch);
        batch.clear();
        try {
            // First, so that the failure which disables a subscription is its last attempt.
            health.note(stored);
        } finally {
            for (Outcome outcome : stored) {
                meters.count(outcome.verdict());
                outcome.lane().recorded(outcome);
            }
            stored.stream().map(Outcome::lane).distinct().forEach(lanes::refill);
        }
    }

    /** A retry is not due until it is recorded, and a vehicle's order may wait for a success. */
    private boolean canWait() {
        return System.nanoTime() - recordedAt < UNHURRIED_NANOS
                && batch.size() < LARGEST_UNHURRIED
                && batch.stream().allMatch(outcome -> outcome.attempt().succeeded() && outcome.orderedBy() == null);
    }
}
