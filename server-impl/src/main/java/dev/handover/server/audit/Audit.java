package dev.handover.server.audit;

import dev.handover.api.model.AuditEntry;
import dev.handover.api.model.Scope;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.http.Auditor;
import dev.handover.server.platform.http.Correlation;
import dev.handover.server.vehicle.VehicleLocks;
import dev.handover.server.vehicle.Vin;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Writes a client's audit, in the open transaction. */
@Component
public final class Audit implements Auditor {

    private final AuditStore store;
    private final Clock clock;

    Audit(AuditStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    @Override
    public void changed(Served call) {
        add(call, false);
    }

    @Override
    public void refused(Served call) {
        add(call, true);
    }

    /** For what a phone does on an open route, where the pipeline knows no caller. It adds the id and the time. */
    public void add(ClientId clientId, Scope readableWith, AuditEntry entry) {
        add(clientId, List.of(readableWith.getValue()), entry);
    }

    private void add(Served call, boolean refused) {
        Caller caller = Caller.current();
        add(
                caller.clientId(),
                call.operation().scopes(),
                new AuditEntry()
                        .actor(caller.author().seenBy(caller.clientId()))
                        .operation(call.operation().id())
                        .vin(vehicleOf(call))
                        .reasons(refused ? List.of(call.answer().path("code").asString()) : null)
                        .details(AuditDetails.of(call.request(), call.answer())));
    }

    private void add(ClientId clientId, List<String> scopes, AuditEntry entry) {
        store.add(
                clientId,
                scopes,
                entry.id(Ids.ordered(clock)).at(OffsetDateTime.now(clock)).correlationId(Correlation.current()));
    }

    /** The one that the call named, or else the one that it locked. */
    private static @Nullable String vehicleOf(Served call) {
        if (call.request().path("vin").isString())
            return Vin.parse(call.request().get("vin").asString()).value();
        Set<Vin> locked = VehicleLocks.lockedByRequest();
        return locked.size() == 1 ? locked.iterator().next().value() : null;
    }
}
