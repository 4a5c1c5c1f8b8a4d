package dev.handover.server.relay.dispatch;

import dev.handover.server.relay.delivery.QueuedDelivery;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Refills all the lanes that are running low, with one statement that writes nothing. Only a stuck vehicle costs another. */
@Component
final class QueueReader {
    private static final Logger LOG = LoggerFactory.getLogger(QueueReader.class);
    private static final Duration PATIENCE = Duration.ofMillis(250);
    /** For the bodies of all lanes together. The rest of a backlog stays in the database. */
    private static final int MEMORY_BYTES = 16 * 1024 * 1024;

    private final Lanes lanes;
    private final LaneRunner runner;
    private final SendingSubscriptionStore subscriptions;
    private final QueueStore queue;

    QueueReader(Lanes lanes, LaneRunner runner, SendingSubscriptionStore subscriptions, QueueStore queue) {
        this.lanes = lanes;
        this.runner = runner;
        this.subscriptions = subscriptions;
        this.queue = queue;
    }

    void step() throws InterruptedException {
        List<Lane> hungry = lanes.toRead().takeAll(PATIENCE);
        int share = MEMORY_BYTES / Math.max(1, lanes.all().size());
        var readings = new ArrayList<Lane.Reading>();
        for (Lane lane : hungry) {
            load(lane);
            Lane.Reading reading = lane.beginReading(share);
            if (reading != null) readings.add(reading);
        }
        if (readings.isEmpty()) return;

        Map<UUID, List<QueuedDelivery>> pages = queue.read(readings);
        var putOff = new HashMap<UUID, Map<UUID, OffsetDateTime>>();
        for (var reading : readings) {
            Lane lane = reading.lane();
            List<QueuedDelivery> page = pages.get(lane.id());
            if (page == null) lane.forget();
            else putOff.put(lane.id(), lane.endReading(reading, page));
            runner.run(lane);
            lanes.refill(lane);
        }
        putOff.forEach(queue::putOff);
    }

    private void load(Lane lane) {
        Integer epoch = lane.epochIfUnloaded();
        if (epoch == null) return;
        try {
            subscriptions.find(lane.id()).ifPresent(subscription -> lane.use(subscription, epoch));
        } catch (IllegalStateException damaged) {
            LOG.error("Subscription {} cannot be read, so it holds its deliveries", lane.id(), damaged);
        }
    }
}
