package dev.handover.server.permit;

import dev.handover.server.platform.Jobs;
import dev.handover.server.platform.Transactions;
import dev.handover.server.vehicle.VehicleLocks;
import dev.handover.server.vehicle.Vin;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import org.springframework.stereotype.Component;

/** Stores expiries and so emits their events. No decision waits for it: a permit is expired from its instant on. */
@Component
final class Expiry {
    private static final int BATCH = 50;

    private final PermitStore store;
    private final VehicleLocks vehicles;
    private final Permits permits;
    private final Transactions transactions;
    private final Clock clock;

    Expiry(
            PermitStore store,
            VehicleLocks vehicles,
            Permits permits,
            Transactions transactions,
            Clock clock,
            Jobs jobs) {
        this.store = store;
        this.vehicles = vehicles;
        this.permits = permits;
        this.transactions = transactions;
        this.clock = clock;
        jobs.drainEvery(Duration.ofSeconds(1), "expire authorizations", this::sweep);
    }

    private boolean sweep() {
        List<Vin> due = store.lapsedVehicles(OffsetDateTime.now(clock), BATCH);
        if (due.isEmpty()) return false;
        return transactions.write(() -> {
            List<Vin> locked = vehicles.lockAvailable(due);
            locked.forEach(permits::expireLapsed);
            return due.size() == BATCH && !locked.isEmpty();
        });
    }
}
