package dev.handover.server.relay.dispatch;

import dev.handover.server.relay.delivery.QueuedDelivery;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The few due deliveries of one subscription that are in memory. Its {@link Lane} guards it.
 *
 * <p>Through a backlog it reads on from its last row, and so never crosses the dead rows that it leaves. A row that
 * commits behind that place is found when it starts over, which it does at the end and every few seconds.
 */
final class ReadAhead {
    /** What to read: due rows after a place in the queue, or from its start, other than those already taken. */
    record PageRequest(@Nullable QueuedDelivery after, int limit, List<UUID> taken) {
        String afterTime() {
            return after == null ? "-infinity" : after.dueAt().toInstant().toString();
        }

        long afterSeq() {
            return after == null ? 0 : after.eventSeq();
        }
    }

    private static final int LARGEST_PAGE = 256;
    /** Sending stops this far ahead of recording. */
    private static final int MOST_TAKEN = 8 * LARGEST_PAGE;

    private static final long START_OVER_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final Deque<QueuedDelivery> ready = new ArrayDeque<>();
    /** Ready, in flight, or waiting to be recorded. All are still in the queue's table. */
    private final Set<UUID> taken = new HashSet<>();

    private @Nullable QueuedDelivery readUpTo;
    private long startedOverAt;
    private boolean unseenRows = true;
    private int pageSize = 2;
    private int largestBody = 64 * 1024;

    void noteNewRows() {
        unseenRows = true;
    }

    boolean wantsMore() {
        return (unseenRows || readUpTo != null) && ready.size() <= pageSize / 2 && taken.size() < MOST_TAKEN;
    }

    /** {@code bytes} is this subscription's share of the memory for bodies. */
    PageRequest nextRequest(int bytes, long now) {
        if (readUpTo == null || now - startedOverAt > START_OVER_NANOS) {
            readUpTo = null;
            startedOverAt = now;
            unseenRows = false;
        }
        pageSize = Math.max(2, Math.min(LARGEST_PAGE, bytes / largestBody));
        return new PageRequest(readUpTo, pageSize, List.copyOf(taken));
    }

    void add(List<QueuedDelivery> page) {
        readUpTo = page.size() == pageSize ? page.get(pageSize - 1) : null;
        if (!page.isEmpty()) largestBody = 1;
        for (QueuedDelivery delivery : page) {
            largestBody = Math.max(largestBody, delivery.body().length);
            if (taken.add(delivery.id())) ready.add(delivery);
        }
    }

    boolean isEmpty() {
        return ready.isEmpty();
    }

    QueuedDelivery next() {
        return ready.remove();
    }

    void recorded(UUID deliveryId) {
        taken.remove(deliveryId);
    }

    boolean hasUnrecorded() {
        return taken.size() > ready.size();
    }

    /** Forgets what has not been sent. It is still in the table, to be read again. */
    void discard() {
        ready.forEach(delivery -> taken.remove(delivery.id()));
        ready.clear();
        readUpTo = null;
        unseenRows = true;
    }
}
