package dev.handover.server.relay.dispatch;

import static java.util.Objects.requireNonNull;

import dev.handover.server.relay.delivery.QueuedDelivery;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lets each vehicle's deliveries go one at a time, for an ordered subscription. Its {@link Lane} guards it.
 *
 * <p>Each row comes with the vehicle's pending delivery just ahead of it, and is kept only if that one is here too. It goes
 * when that one has been answered with a success, without a wait for the database: a crash then repeats both, in order.
 * After a failure the vehicle's rows are left to the database, which alone can say whether the failed one is dead.
 */
final class VehicleOrder {
    enum Turn {
        NOW,
        /** It is kept, and {@link VehicleOrder#succeeded} hands it out. */
        NEXT,
        /** It is not kept, and must be read again. */
        LATER
    }

    /** So that a vehicle that hangs leaves room for the others. */
    private static final int MOST_PER_VEHICLE = 64;

    /** An unbroken run of one vehicle's deliveries. */
    private static final class Run {
        final Deque<QueuedDelivery> waiting = new ArrayDeque<>(4);
        long lastSeq;
        /** Those that have had their turn, and are not yet recorded. */
        int out;

        boolean busy;
        /** It takes no more. The vehicle starts a new run when this one is recorded. */
        boolean closed;
    }

    private final Map<String, Run> runs = new HashMap<>();
    private int waiting;

    /** {@code room} is how many may wait here in all. */
    Turn admit(QueuedDelivery delivery, int room) {
        var ahead = delivery.ahead();
        Run run = runs.get(delivery.vin());
        if (run == null) {
            if (ahead != null) return Turn.LATER;
            run = new Run();
            runs.put(delivery.vin(), run);
        }
        boolean follows = ahead == null || ahead.eventSeq() == run.lastSeq;
        if (!follows || (run.busy && (waiting >= room || run.waiting.size() >= MOST_PER_VEHICLE))) run.closed = true;
        if (run.closed) return Turn.LATER;
        run.lastSeq = delivery.eventSeq();
        if (run.busy) {
            run.waiting.add(delivery);
            waiting++;
            return Turn.NEXT;
        }
        run.busy = true;
        run.out++;
        return Turn.NOW;
    }

    /** Returns the vehicle's delivery whose turn it now is. */
    @Nullable
    QueuedDelivery succeeded(String vin) {
        Run run = requireNonNull(runs.get(vin));
        QueuedDelivery next = run.waiting.poll();
        run.busy = next != null;
        if (next != null) {
            waiting--;
            run.out++;
        }
        return next;
    }

    /** Closes the vehicle's run, and returns those that are no longer kept. */
    List<QueuedDelivery> failed(String vin) {
        return close(requireNonNull(runs.get(vin)));
    }

    /** Closes every run, and returns those that are no longer kept. */
    List<QueuedDelivery> closeAll() {
        var dropped = new ArrayList<QueuedDelivery>();
        runs.values().forEach(run -> dropped.addAll(close(run)));
        return dropped;
    }

    /** For one that had its turn, and is recorded or will not be sent. Returns whether rows now need reading again. */
    boolean settled(String vin) {
        Run run = requireNonNull(runs.get(vin));
        return --run.out == 0 && run.closed;
    }

    /**
     * Call before each read, for the vehicles that it may pass over. Finished runs end only here, because a read that is
     * under way may still name their deliveries as ahead.
     */
    List<String> beginRead() {
        runs.values().removeIf(run -> run.out == 0);
        return runs.entrySet().stream()
                .filter(run -> run.getValue().closed)
                .map(Map.Entry::getKey)
                .toList();
    }

    int waiting() {
        return waiting;
    }

    private List<QueuedDelivery> close(Run run) {
        var dropped = List.copyOf(run.waiting);
        waiting -= dropped.size();
        run.waiting.clear();
        run.closed = true;
        return dropped;
    }
}
