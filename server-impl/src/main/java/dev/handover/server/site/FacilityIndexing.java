package dev.handover.server.site;

import dev.handover.api.model.Facility;
import dev.handover.server.platform.Transactions;
import dev.handover.server.vehicle.VehicleLocks;
import java.util.List;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/** Makes the keys and marks that a migration has asked for, since SQL cannot parse an address. It ends before the first request. */
@Component
final class FacilityIndexing implements SmartLifecycle {
    private static final int BATCH = 100;

    private volatile boolean running;

    private final FacilityStore facilities;
    private final VehicleLocks vehicles;
    private final Transactions transactions;
    private final ApplicationEventPublisher listeners;

    FacilityIndexing(
            FacilityStore facilities,
            VehicleLocks vehicles,
            Transactions transactions,
            ApplicationEventPublisher listeners) {
        this.facilities = facilities;
        this.vehicles = vehicles;
        this.transactions = transactions;
        this.listeners = listeners;
    }

    @Override
    public void start() {
        boolean more = !facilities.unindexed(1).isEmpty();
        while (more) more = transactions.write(this::indexSome);
        running = true;
    }

    @Override
    public void stop() {
        running = false;
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** Before the web server and the background work. */
    @Override
    public int getPhase() {
        return 0;
    }

    private boolean indexSome() {
        vehicles.lockAll();
        List<Facility> batch = facilities.unindexed(BATCH);
        for (Facility facility : batch) {
            var area = FacilityArea.of(facility);
            facilities.save(area);
            listeners.publishEvent(new FacilityChanged(area, area.operator(), facility.getReleasabilityCheckUrl()));
        }
        return !batch.isEmpty();
    }
}
