package dev.handover.server.relay.delivery;

import dev.handover.server.event.EventLog;
import dev.handover.server.event.EventType;
import dev.handover.server.platform.Jobs;
import dev.handover.server.platform.Transactions;
import java.time.Duration;
import org.springframework.stereotype.Component;

/**
 * Publishes {@code relay.delivery.dead}. The engine notes each death in the commit that records it, so none is lost or
 * told twice, and the engine never waits for the connections that requests use.
 */
@Component
final class DeathNotices {
    private final DeliveryStore deliveries;
    private final EventLog events;
    private final Transactions transactions;

    DeathNotices(DeliveryStore deliveries, EventLog events, Transactions transactions, Jobs jobs) {
        this.deliveries = deliveries;
        this.events = events;
        this.transactions = transactions;
        jobs.drainEvery(Duration.ofMillis(500), "announce dead deliveries", this::announceSome);
    }

    private boolean announceSome() {
        return deliveries.anyDeaths()
                && transactions.write(() -> {
                    var deaths = deliveries.takeDeaths();
                    for (var death : deaths) {
                        // Or a receiver that refuses these notices would be sent them without end.
                        if (!EventType.isOnlyByName(death.event().getEventType()))
                            events.publish(death.clientId(), null, death.event());
                    }
                    return !deaths.isEmpty();
                });
    }
}
