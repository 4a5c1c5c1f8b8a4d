package dev.handover.server.relay.dispatch;

import dev.handover.server.relay.delivery.DeliveriesQueued;
import java.util.ArrayList;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Gives new deliveries to their lane at the commit, if it is this node's and has caught up. Any other lane is woken, and
 * reads them from the queue. The transaction sends no NOTIFY, since that would make all commits take turns.
 */
@Component
final class Shortcut {
    private final Lanes lanes;
    private final LaneRunner runner;

    Shortcut(Lanes lanes, LaneRunner runner) {
        this.lanes = lanes;
        this.runner = runner;
    }

    @EventListener
    void queued(DeliveriesQueued queued) {
        var reservations = new ArrayList<Lane.Reservation>();
        var toWake = new ArrayList<UUID>();
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCompletion(int status) {
                for (Lane.Reservation reservation : reservations) {
                    Lane lane = reservation.lane();
                    if (!lane.settle(reservation, status == STATUS_COMMITTED)) toWake.add(lane.id());
                }
                if (status != STATUS_ROLLED_BACK) toWake.forEach(lanes::wake);
                reservations.forEach(reservation -> runner.run(reservation.lane()));
            }
        });
        for (DeliveriesQueued.Share share : queued.shares()) {
            Lane lane = lanes.find(share.subscriptionId());
            Lane.Reservation reservation = lane == null ? null : lane.reserve(share.version(), share.deliveries());
            if (reservation == null) toWake.add(share.subscriptionId());
            else reservations.add(reservation);
        }
    }
}
