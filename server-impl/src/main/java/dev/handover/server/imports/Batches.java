package dev.handover.server.imports;

import dev.handover.api.model.Scope;
import dev.handover.server.access.Caller;
import dev.handover.server.audit.Audit;
import dev.handover.server.event.EventLog;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.http.Correlation;
import dev.handover.server.vehicle.VehicleLocks;
import dev.handover.server.vehicle.Vin;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Works through an import in its one transaction, in batches, so that no statement is long and little is in memory. */
@Component
final class Batches {
    /** For each vehicle that a batch changed, what its audit entry says. */
    interface BatchWork<T> {
        List<Map.Entry<Vin, Map<String, String>>> run(List<T> batch);
    }

    private final Transactions transactions;
    private final ImportStore store;
    private final VehicleLocks vehicles;
    private final EventLog events;
    private final Audit audit;

    Batches(Transactions transactions, ImportStore store, VehicleLocks vehicles, EventLog events, Audit audit) {
        this.transactions = transactions;
        this.store = store;
        this.vehicles = vehicles;
        this.events = events;
        this.audit = audit;
    }

    /** Work that only rehearses takes no turn and no lock. */
    void inTransaction(boolean rehearsal, Runnable work) {
        // An import is no part of any one permit's story.
        Correlation.keep();
        transactions.run(() -> {
            if (!rehearsal) store.takeTurn(Caller.current().clientId());
            work.run();
        });
    }

    /** The vehicles must be in the order of their VINs, from one call to the next too. */
    void lock(List<Vin> sorted) {
        vehicles.lockMany(sorted);
    }

    <T> void forEach(List<T> lines, int size, Scope auditedFor, BatchWork<T> work) {
        for (int done = 0; done < lines.size(); done += size) {
            store.showProgress(Caller.current().keyId(), done, lines.size());
            if (lines.size() > size) store.forgetPlans();
            audit.addForEach(
                    "createImport", auditedFor, work.run(lines.subList(done, Math.min(lines.size(), done + size))));
            events.flush();
        }
    }
}
