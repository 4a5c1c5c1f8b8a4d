package dev.handover.server.event;

import dev.handover.server.platform.Jobs;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.HashSet;
import java.util.List;
import org.springframework.stereotype.Component;

/** Removes events after 30 days, unless they have yet to reach Kafka or a keeper needs them. */
@Component
public final class EventPruning {
    public static final Duration KEPT = Duration.ofDays(30);
    private static final int BATCH = 1000;

    private final EventStore store;
    private final List<EventKeeper> keepers;
    private final Clock clock;
    private long walkedTo;

    EventPruning(EventStore store, List<EventKeeper> keepers, Clock clock, Jobs jobs) {
        this.store = store;
        this.keepers = keepers;
        this.clock = clock;
        jobs.drainEvery(Duration.ofMinutes(10), "prune events", this::pruneSome);
    }

    /**
     * Walks the log from its oldest end, which needs no index on time, and returns whether to go on. Nodes that walk
     * together skip each other's rows.
     */
    public synchronized boolean pruneSome() {
        Long[] old = store.olderThan(OffsetDateTime.now(clock).minus(KEPT), walkedTo, BATCH);
        walkedTo = old.length == 0 ? 0 : old[old.length - 1];
        if (old.length == 0) return false;

        var unneeded = new HashSet<>(List.of(old));
        keepers.forEach(keeper -> keeper.stillNeeded(old).forEach(unneeded::remove));
        store.delete(unneeded);
        return true;
    }
}
