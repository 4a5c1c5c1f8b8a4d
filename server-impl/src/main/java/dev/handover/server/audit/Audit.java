package dev.handover.server.audit;

import dev.handover.api.model.Actor;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
        add(clientId, List.of(readableWith.getValue()), List.of(entry));
    }

    /** For what only a client's managers read, such as a sign-in. */
    public void addForManagers(ClientId clientId, Actor actor, String operation, Map<String, String> details) {
        add(
                clientId,
                List.of(),
                List.of(new AuditEntry().actor(actor).operation(operation).details(details)));
    }

    /** For a call that changes many vehicles, so that each one's audit shows it. */
    public void addForEach(String operation, Scope readableWith, List<Map.Entry<Vin, Map<String, String>>> details) {
        Caller caller = Caller.current();
        Actor actor = caller.author().seenBy(caller.clientId());
        var entries = new ArrayList<AuditEntry>();
        for (var said : details)
            entries.add(new AuditEntry()
                    .actor(actor)
                    .operation(operation)
                    .vin(said.getKey().value())
                    .details(said.getValue()));
        if (!entries.isEmpty()) add(caller.clientId(), List.of(readableWith.getValue()), entries);
    }

    private void add(Served call, boolean refused) {
        Caller caller = Caller.current();
        Map<String, String> details = AuditDetails.of(call.request(), call.answer());
        call.operation().auditOmits().forEach(details::remove);
        var entries = new ArrayList<AuditEntry>();
        for (String vin : vehiclesOf(call))
            entries.add(new AuditEntry()
                    .actor(caller.author().seenBy(caller.clientId()))
                    .operation(call.operation().id())
                    .vin(vin)
                    .reasons(refused ? List.of(call.answer().path("code").asString()) : null)
                    .details(details));
        add(caller.clientId(), call.operation().scopes(), entries);
    }

    private void add(ClientId clientId, List<String> scopes, List<AuditEntry> entries) {
        var now = OffsetDateTime.now(clock);
        entries.forEach(entry -> entry.id(Ids.ordered(clock)).at(now).correlationId(Correlation.current()));
        store.addAll(clientId, scopes, entries);
    }

    /** A change to a load has an entry for each vehicle, so that each one's audit shows it. */
    private static List<@Nullable String> vehiclesOf(Served call) {
        var vins = new ArrayList<@Nullable String>();
        VehicleLocks.lockedTogetherByRequest().forEach(vin -> vins.add(vin.value()));
        if (vins.isEmpty()) vins.add(vehicleOf(call));
        return vins;
    }

    /** The one that the call named, or else the one that it locked. */
    private static @Nullable String vehicleOf(Served call) {
        if (call.request().path("vin").isString())
            return Vin.parse(call.request().get("vin").asString()).value();
        Set<Vin> locked = VehicleLocks.lockedByRequest();
        return locked.size() == 1 ? locked.iterator().next().value() : null;
    }
}
