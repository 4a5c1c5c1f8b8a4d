package dev.handover.server.relay.dispatch;

import static java.util.Objects.requireNonNull;

import dev.handover.server.relay.delivery.QueuedDelivery;
import java.time.OffsetDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The few due deliveries of one subscription that are in memory. Its {@link Lane} guards it.
 *
 * <p>Through a backlog it reads on from its last row, and so never crosses the dead rows that it leaves. A row that
 * commits behind that place is found when it starts over, which it does at the end and every few seconds.
 * Once it has caught up, it also takes deliveries straight from their transactions.
 */
final class ReadAhead {
    /** What to read: due rows after a place in the queue, or from its start, other than those already taken and those of some vehicles. */
    record PageRequest(@Nullable QueuedDelivery after, int limit, List<UUID> taken, List<String> skippedVins) {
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

    /** So many pages of an ordered subscription may wait their turn. */
    private static final int WAITING_PAGES = 8;

    private static final long START_OVER_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final Deque<QueuedDelivery> ready = new ArrayDeque<>();
    /** Reserved, waiting their turn, ready, in flight, or waiting to be recorded. */
    private final Set<UUID> taken = new HashSet<>();

    /** While a read is under way, all that was taken at any time since it began. Its page may still show them. */
    private @Nullable Set<UUID> takenDuringRead;

    private final VehicleOrder order = new VehicleOrder();

    private boolean ordered;
    private @Nullable QueuedDelivery readUpTo;
    private long startedOverAt;
    private boolean unseenRows = true;
    private int pageSize = 2;
    private int memory;
    private int reserved;
    private int largestBody = 64 * 1024;

    void noteNewRows() {
        unseenRows = true;
    }

    boolean wantsMore() {
        int low = order.waiting() > WAITING_PAGES / 2 * pageSize ? 0 : pageSize / 2;
        return (unseenRows || readUpTo != null) && ready.size() <= low && taken.size() - order.waiting() < MOST_TAKEN;
    }

    /** {@code bytes} is this subscription's share of the memory for bodies. */
    PageRequest nextRequest(int bytes, boolean inOrder, long now) {
        ordered = inOrder;
        if (readUpTo == null || now - startedOverAt > START_OVER_NANOS) {
            readUpTo = null;
            startedOverAt = now;
            unseenRows = false;
        }
        pageSize = Math.max(2, Math.min(LARGEST_PAGE, bytes / largestBody / (ordered ? WAITING_PAGES / 2 : 1)));
        memory = bytes;
        takenDuringRead = new HashSet<>(taken);
        // Further on in the queue hardly any row is taken, so naming them all would cost more than it saves.
        return new PageRequest(
                readUpTo, pageSize, readUpTo == null ? List.copyOf(taken) : List.of(), order.beginRead());
    }

    /**
     * Takes deliveries before they commit, so that no read takes them too. False where they would pass a backlog, need their
     * order looked up, or not fit.
     */
    boolean reserve(List<QueuedDelivery> coming) {
        if (coming.isEmpty() || ordered || unseenRows || readUpTo != null || taken.size() >= MOST_TAKEN) return false;
        for (QueuedDelivery delivery : coming) largestBody = Math.max(largestBody, delivery.body().length);
        if (ready.size() + reserved + coming.size() > Math.min(LARGEST_PAGE, memory / largestBody)) return false;
        reserved += coming.size();
        for (QueuedDelivery delivery : coming) {
            taken.add(delivery.id());
            if (takenDuringRead != null) takenDuringRead.add(delivery.id());
        }
        return true;
    }

    /** Ends a reservation. What is not to be sent from here is left to the queue's table, if it got there. */
    void settle(List<QueuedDelivery> coming, boolean send) {
        reserved -= coming.size();
        if (send) ready.addAll(coming);
        else coming.forEach(delivery -> taken.remove(delivery.id()));
    }

    /**
     * Returns those that wait behind a delivery that is due later than they are, each with that time. Putting them off until
     * then keeps a stuck vehicle's rows out of every read, and nothing has to wake them.
     */
    Map<UUID, OffsetDateTime> add(List<QueuedDelivery> page) {
        readUpTo = page.size() == pageSize ? page.get(pageSize - 1) : null;
        if (!page.isEmpty()) largestBody = 1;
        Set<UUID> known = requireNonNull(takenDuringRead);
        takenDuringRead = null;
        var putOff = new HashMap<UUID, OffsetDateTime>();
        var putOffBySeq = new HashMap<Long, OffsetDateTime>();
        for (QueuedDelivery delivery : page) {
            largestBody = Math.max(largestBody, delivery.body().length);
            if (known.contains(delivery.id())) continue;
            var turn = ordered && delivery.vin() != null
                    ? order.admit(delivery, WAITING_PAGES * pageSize)
                    : VehicleOrder.Turn.NOW;
            if (turn != VehicleOrder.Turn.LATER) taken.add(delivery.id());
            if (turn == VehicleOrder.Turn.NOW) ready.add(delivery);

            var ahead = delivery.ahead();
            if (turn != VehicleOrder.Turn.LATER || ahead == null) continue;
            OffsetDateTime until = putOffBySeq.getOrDefault(ahead.eventSeq(), ahead.dueAt());
            if (!until.isAfter(delivery.dueAt())) continue;
            putOff.put(delivery.id(), until);
            putOffBySeq.put(delivery.eventSeq(), until);
            unseenRows = true;
        }
        return putOff;
    }

    boolean isEmpty() {
        return ready.isEmpty();
    }

    QueuedDelivery next() {
        return ready.remove();
    }

    /** For a delivery that went in its vehicle's order. The next goes first of all, so that few wait in memory. */
    void answered(String vin, boolean succeeded) {
        if (!succeeded) {
            order.failed(vin).forEach(dropped -> taken.remove(dropped.id()));
            return;
        }
        QueuedDelivery next = order.succeeded(vin);
        if (next != null) ready.addFirst(next);
    }

    /** {@code vin} is for a delivery that went in its vehicle's order. */
    void recorded(UUID deliveryId, @Nullable String vin) {
        taken.remove(deliveryId);
        if (vin != null && order.settled(vin)) unseenRows = true;
    }

    boolean hasUnrecorded() {
        return taken.size() > ready.size() + order.waiting();
    }

    /** Forgets what has not been sent. It is still in the table, to be read again. */
    void discard() {
        order.closeAll().forEach(delivery -> taken.remove(delivery.id()));
        ready.forEach(delivery -> recorded(delivery.id(), ordered ? delivery.vin() : null));
        ready.clear();
        readUpTo = null;
        unseenRows = true;
    }
}
