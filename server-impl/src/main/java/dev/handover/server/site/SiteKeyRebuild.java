package dev.handover.server.site;

import dev.handover.api.model.Facility;
import dev.handover.server.platform.StartupStep;
import dev.handover.server.platform.Transactions;
import dev.handover.server.vehicle.VehicleLocks;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/**
 * Makes the keys and marks that a migration has asked for with {@code rebuild_site_keys()}, since SQL cannot parse an address.
 * It ends before the first request. Each batch commits by itself, so a start that is cut short goes on where it stopped.
 */
@Component
final class SiteKeyRebuild extends StartupStep {
    private static final Logger LOG = LoggerFactory.getLogger(SiteKeyRebuild.class);
    private static final int ROWS = 1000;
    private static final int FACILITIES = 20;

    private final FacilityStore facilities;
    private final SiteKeyStore keys;
    private final GeocodeStore geocodes;
    private final VehicleLocks vehicles;
    private final Transactions transactions;
    private final ApplicationEventPublisher listeners;

    SiteKeyRebuild(
            FacilityStore facilities,
            SiteKeyStore keys,
            GeocodeStore geocodes,
            VehicleLocks vehicles,
            Transactions transactions,
            ApplicationEventPublisher listeners) {
        super(0);
        this.facilities = facilities;
        this.keys = keys;
        this.geocodes = geocodes;
        this.vehicles = vehicles;
        this.transactions = transactions;
        this.listeners = listeners;
    }

    /** Every key is made before any facility takes over what is now its own, as that is decided by the keys of all. */
    @Override
    protected void run() {
        if (keys.isRebuildPending()) {
            LOG.info("The rules for addresses have changed. Making the stored keys anew.");
            inBatches(this::makeFacilitiesKeys);
            inBatches(() -> keys.rebuildSome(ROWS));
            inBatches(() -> geocodes.rebuildSomeKeys(ROWS));
            inBatches(this::indexSomeFacilities);
        }
    }

    private void inBatches(BooleanSupplier batch) {
        boolean more = true;
        while (more) {
            more = transactions.write(() -> {
                vehicles.lockAll();
                return batch.getAsBoolean();
            });
        }
    }

    private boolean makeFacilitiesKeys() {
        List<Facility> batch = facilities.withoutKeys(ROWS);
        batch.forEach(facility -> facilities.saveKeys(FacilityArea.of(facility)));
        return !batch.isEmpty();
    }

    private boolean indexSomeFacilities() {
        List<Facility> batch = facilities.unindexed(FACILITIES);
        for (Facility facility : batch) {
            var area = FacilityArea.of(facility);
            facilities.save(area);
            for (FacilityArea other : facilities.near(area)) {
                if (other.id().compareTo(area.id()) > 0 && other.hasAddressOf(area.centre()))
                    LOG.warn(
                            "{} and {} now have one address, so the holds of each bind at both. Correct or delete one.",
                            area.id(),
                            other.id());
            }
            listeners.publishEvent(
                    new FacilityChanged(area, area.operator(), facility.getReleasabilityCheckUrl(), true));
        }
        return !batch.isEmpty();
    }
}
