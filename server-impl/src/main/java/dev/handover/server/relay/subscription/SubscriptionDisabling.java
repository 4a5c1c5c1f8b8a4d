package dev.handover.server.relay.subscription;

import dev.handover.api.model.SubscriptionDisabled;
import dev.handover.server.access.ClientId;
import dev.handover.server.event.EventLog;
import dev.handover.server.platform.Transactions;
import java.time.Clock;
import java.time.OffsetDateTime;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Disables a subscription whose receiver is gone or keeps failing, and tells its owner. */
@Component
public final class SubscriptionDisabling {
    private static final Logger LOG = LoggerFactory.getLogger(SubscriptionDisabling.class);

    private final SubscriptionStore store;
    private final EventLog events;
    private final ApplicationEventPublisher listeners;
    private final Transactions transactions;
    private final Clock clock;

    SubscriptionDisabling(
            SubscriptionStore store,
            EventLog events,
            ApplicationEventPublisher listeners,
            Transactions transactions,
            Clock clock) {
        this.store = store;
        this.events = events;
        this.listeners = listeners;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Does nothing if the subscription has changed since it was read. */
    public void disable(Subscription subscription, String reason) {
        var now = OffsetDateTime.now(clock);
        transactions.run(() -> {
            if (!store.disable(subscription, reason, now)) return;
            events.publish(
                    new ClientId(subscription.clientId()),
                    null,
                    new SubscriptionDisabled()
                            .subscriptionId(subscription.id())
                            .reason(reason)
                            .disabledAt(now));
            listeners.publishEvent(new SubscriptionModified(subscription.id()));
            LOG.info("Subscription {} is disabled: {}", subscription.id(), reason);
        });
    }
}
