package dev.handover.server.relay.dispatch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.springframework.stereotype.Component;

/**
 * Leases the subscriptions that have work, renews the leases, and gives up idle ones. Leases run on the database's
 * clock, the only one that all nodes share, and are short, so that a dead node's work resumes within seconds.
 */
@Component
final class LeaseKeeper {
    private static final Duration LEASE = Duration.ofSeconds(6);
    private static final Duration SWEEP_EVERY = Duration.ofMillis(250);
    private static final int SWEEPS_PER_RENEWAL = 6;
    /** A node without a lane looks for due work only at every so many sweeps. New events wake it at once. */
    private static final int SWEEPS_PER_IDLE_LOOK = 4;

    private final Lanes lanes;
    private final LaneRunner runner;
    private final Signals signals;
    private final LeaseStore store;
    private long nextSweepAt = System.nanoTime();
    private long sweeps;

    LeaseKeeper(Lanes lanes, LaneRunner runner, Signals signals, LeaseStore store) {
        this.lanes = lanes;
        this.runner = runner;
        this.signals = signals;
        this.store = store;
    }

    void step() throws InterruptedException {
        var woken = new HashSet<>(lanes.toLease().takeAll(Duration.ofNanos(nextSweepAt - System.nanoTime())));
        woken.removeAll(lease(woken));
        signals.passOn(woken);
        if (System.nanoTime() - nextSweepAt < 0) return;

        nextSweepAt = System.nanoTime() + SWEEP_EVERY.toNanos();
        if (++sweeps % SWEEPS_PER_RENEWAL == 0) renew();
        if (lanes.all().isEmpty() && sweeps % SWEEPS_PER_IDLE_LOOK != 1) return;
        var due = new ArrayList<>(store.withDueWork());
        due.removeIf(lanes::wakeIfLeased);
        lease(due);
        lanes.all().forEach(runner::run);
    }

    void release(List<Lane> released) {
        if (released.isEmpty()) return;
        released.forEach(lanes::remove);
        store.release(released.stream().map(Lane::id).toList());
    }

    private void renew() {
        release(lanes.all().stream().filter(Lane::closeIfIdle).toList());
        lease(lanes.all().stream().map(Lane::id).toList());
    }

    /** Returns those of the subscriptions that are now this node's. */
    private Set<UUID> lease(Collection<UUID> subscriptionIds) {
        if (subscriptionIds.isEmpty()) return Set.of();
        // Counted from before the statement, so that it ends here before it does in the database.
        long endsAt = System.nanoTime() + LEASE.toNanos();
        Map<UUID, Integer> versions = store.lease(subscriptionIds, LEASE);
        versions.forEach((id, version) -> {
            Lane lane = lanes.open(id);
            lane.leasedUntil(endsAt, version);
            lanes.refill(lane);
        });
        return versions.keySet();
    }
}
