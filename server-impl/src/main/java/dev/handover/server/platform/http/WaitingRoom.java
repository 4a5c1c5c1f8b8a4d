package dev.handover.server.platform.http;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;

/**
 * Bounds the memory and the time that slow callers take. Each has a deadline, which the bytes that it moves put off.
 * When the room is full, the nearest deadline goes first, so one who has stalled makes way for one who is only slow.
 */
final class WaitingRoom {
    /** The longest silence. */
    static final Duration PATIENCE = Duration.ofSeconds(30);

    private static final Duration LONGEST_STAY = Duration.ofMinutes(15);
    /** What a byte earns. It takes 500 a second to keep up. */
    private static final long NANOS_A_BYTE = 2_000_000;

    private final long capacity;
    private final LongSupplier nanoTime;
    private final Set<Seat> taken = new HashSet<>();
    private long held;
    private long evictions;

    WaitingRoom(long capacity, LongSupplier nanoTime) {
        this.capacity = capacity;
        this.nanoTime = nanoTime;
    }

    /** Its time runs from now. {@code eviction} is called at most once, on any thread. */
    Seat seat(Runnable eviction) {
        return new Seat(eviction);
    }

    void evictOverdue() {
        List<Seat> overdue;
        synchronized (this) {
            long now = nanoTime.getAsLong();
            overdue = taken.stream().filter(seat -> now - seat.deadline > 0).toList();
            overdue.forEach(Seat::forfeit);
        }
        overdue.forEach(seat -> seat.eviction.run());
    }

    synchronized int waiting() {
        return taken.size();
    }

    synchronized long evictions() {
        return evictions;
    }

    final class Seat {
        private final Runnable eviction;
        private final long since = nanoTime.getAsLong();
        private long deadline = since + PATIENCE.toNanos();
        private long bytes;
        private boolean forfeited;

        private Seat(Runnable eviction) {
            this.eviction = eviction;
        }

        /** Says how much memory the caller takes now. One who is alone may take more than there is room for. */
        void hold(long size) {
            var evicted = new ArrayList<Seat>();
            synchronized (WaitingRoom.this) {
                if (forfeited) return;
                taken.add(this);
                held += size - bytes;
                bytes = size;
                while (held > capacity && taken.size() > 1) {
                    Seat last = Collections.min(taken, Comparator.comparingLong(seat -> seat.deadline - since));
                    last.forfeit();
                    evicted.add(last);
                }
            }
            evicted.forEach(seat -> seat.eviction.run());
        }

        void moved(long count) {
            synchronized (WaitingRoom.this) {
                long earned = deadline - since + count * NANOS_A_BYTE;
                long most = nanoTime.getAsLong() - since + PATIENCE.toNanos();
                deadline = since + Math.min(Math.min(earned, most), LONGEST_STAY.toNanos());
            }
        }

        void leave() {
            synchronized (WaitingRoom.this) {
                taken.remove(this);
                held -= bytes;
                bytes = 0;
            }
        }

        private void forfeit() {
            leave();
            forfeited = true;
            evictions++;
        }
    }
}
