package dev.handover.server.receiver;

import dev.handover.api.model.VehicleOverdue;
import dev.handover.api.model.VehicleProgress;
import dev.handover.api.model.VehicleState;
import dev.handover.server.event.EventLog;
import dev.handover.server.journey.VehicleStates;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.Jobs;
import dev.handover.server.platform.Transactions;
import dev.handover.server.vehicle.VehicleLocks;
import dev.handover.server.vehicle.Vin;
import java.time.Duration;
import java.util.List;
import org.springframework.stereotype.Component;

/** Tells an owner once that a vehicle is overdue. Its progress says so from the instant on, without this. */
@Component
final class OverdueSweep {
    private static final int BATCH = 50;

    private final DeadlineStore store;
    private final VehicleLocks vehicles;
    private final Permits permits;
    private final VehicleStates states;
    private final EventLog events;
    private final Transactions transactions;

    OverdueSweep(
            DeadlineStore store,
            VehicleLocks vehicles,
            Permits permits,
            VehicleStates states,
            EventLog events,
            Transactions transactions,
            Jobs jobs) {
        this.store = store;
        this.vehicles = vehicles;
        this.permits = permits;
        this.states = states;
        this.events = events;
        this.transactions = transactions;
        jobs.drainEvery(Duration.ofSeconds(1), "announce overdue vehicles", this::sweep);
    }

    private boolean sweep() {
        List<Vin> due = store.pastDeadline(BATCH);
        if (due.isEmpty()) return false;
        return transactions.write(() -> {
            List<Vin> locked = vehicles.lockAvailable(due);
            List<Permit> passed = permits.get(store.seeDeadlines(locked));
            List<VehicleProgress> progress = states.of(passed);
            for (int i = 0; i < passed.size(); i++) {
                if (progress.get(i).getOverdue())
                    announce(passed.get(i), progress.get(i).getState());
            }
            return due.size() == BATCH && !locked.isEmpty();
        });
    }

    private void announce(Permit permit, VehicleState state) {
        events.publish(
                permit.clientId(),
                permit.vin(),
                new VehicleOverdue()
                        .authorizationId(permit.id())
                        .friendlyId(Ids.friendly(permit.id()))
                        .key(permit.terms().key())
                        .loadId(permit.fixed().loadId())
                        .vin(permit.vin().value())
                        .deliverBy(permit.terms().deliverBy())
                        .state(state));
    }
}
