package dev.handover.server.relay.delivery;

import dev.handover.server.event.EventKeeper;
import dev.handover.server.event.EventPruning;
import dev.handover.server.platform.Jobs;
import dev.handover.server.relay.subscription.SubscriptionStore;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import org.springframework.stereotype.Component;

/** Removes deliveries 30 days after they finish, and those of deleted subscriptions. Pending ones stay at any age. */
@Component
public final class DeliveryPruning implements EventKeeper {
    /** Far longer than any transaction or request that began while the subscription existed. */
    private static final Duration GRACE = Duration.ofMinutes(10);

    private final SubscriptionStore subscriptions;
    private final DeliveryStore deliveries;
    private final Clock clock;

    DeliveryPruning(SubscriptionStore subscriptions, DeliveryStore deliveries, Clock clock, Jobs jobs) {
        this.subscriptions = subscriptions;
        this.deliveries = deliveries;
        this.clock = clock;
        jobs.drainEvery(Duration.ofMinutes(10), "prune deliveries", this::pruneSome);
    }

    /** Returns whether there may be more. */
    public boolean pruneSome() {
        var now = OffsetDateTime.now(clock);
        int finished = deliveries.deleteSomeFinished(now.minus(EventPruning.KEPT));
        var deleted = subscriptions.anyDeleted(now.minus(GRACE));
        deleted.ifPresent(deliveries::deleteSomeOf);
        return finished > 0 || deleted.isPresent();
    }

    @Override
    public List<Long> stillNeeded(Long[] seqs) {
        return deliveries.eventsInUse(seqs);
    }
}
