package dev.handover.server.relay.dispatch;

import dev.handover.server.platform.Settings;
import dev.handover.server.relay.subscription.DeliveryPolicy;
import java.util.Collection;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** This node's lanes, and the work that its threads hand each other. */
@Component
final class Lanes {
    private final Map<UUID, Lane> leased = new ConcurrentHashMap<>();
    private final WorkQueue<Lane> toRead = new WorkQueue<>();
    private final WorkQueue<UUID> toLease = new WorkQueue<>();
    private final ConcurrencyLimiter concurrency;

    Lanes(Settings settings) {
        concurrency = new ConcurrencyLimiter(DeliveryPolicy.defaultConcurrency(settings));
    }

    /** The subscription may have something to send. If it is not leased here, the lease keeper finds its node. */
    void wake(UUID subscriptionId) {
        if (!wakeIfLeased(subscriptionId)) toLease.add(subscriptionId);
    }

    boolean wakeIfLeased(UUID subscriptionId) {
        Lane lane = leased.get(subscriptionId);
        if (lane == null) return false;
        lane.noteNewRows();
        refill(lane);
        return true;
    }

    void forgetIfLeased(UUID subscriptionId) {
        Lane lane = leased.get(subscriptionId);
        if (lane == null) return;
        lane.forget();
        refill(lane);
    }

    void refill(Lane lane) {
        if (lane.wantsRows()) toRead.add(lane);
    }

    @Nullable
    Lane find(UUID subscriptionId) {
        return leased.get(subscriptionId);
    }

    Lane open(UUID subscriptionId) {
        return leased.computeIfAbsent(subscriptionId, id -> new Lane(id, concurrency));
    }

    void remove(Lane lane) {
        leased.remove(lane.id());
    }

    Collection<Lane> all() {
        return leased.values();
    }

    WorkQueue<Lane> toRead() {
        return toRead;
    }

    WorkQueue<UUID> toLease() {
        return toLease;
    }
}
