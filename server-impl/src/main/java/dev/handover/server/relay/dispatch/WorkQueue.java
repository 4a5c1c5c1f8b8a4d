package dev.handover.server.relay.dispatch;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Work for one thread, which takes all that has gathered. An item that is added twice meanwhile counts once. */
final class WorkQueue<T> {
    private final Set<T> items = new LinkedHashSet<>();

    synchronized void add(T item) {
        if (items.add(item) && items.size() == 1) notifyAll();
    }

    /** Empty if nothing came in time. */
    @SuppressWarnings("WaitNotInLoop") // Waking early only gives an empty list, and the caller comes back.
    synchronized List<T> takeAll(Duration patience) throws InterruptedException {
        if (items.isEmpty()) TimeUnit.NANOSECONDS.timedWait(this, patience.toNanos());
        var all = List.copyOf(items);
        items.clear();
        return all;
    }
}
