package dev.handover.server.load;

import dev.handover.api.model.Client;
import dev.handover.api.model.CreateAuthorizationRequest;
import dev.handover.api.model.CreateLoadRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Problem;
import dev.handover.api.model.RefusedVehicle;
import dev.handover.server.access.ClientId;
import dev.handover.server.permit.PermitFiling;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import dev.handover.server.vehicle.VehicleLocks;
import dev.handover.server.vehicle.Vin;
import dev.handover.server.yard.Yard;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Makes a load with all its permits, or with none. The geocoder and the check URL are asked first, outside the transaction. */
@Component
final class LoadCreation {

    private final LoadStore store;
    private final PermitFiling permits;
    private final Sites sites;
    private final Yard yard;
    private final VehicleLocks vehicles;
    private final Transactions transactions;

    LoadCreation(
            LoadStore store,
            PermitFiling permits,
            Sites sites,
            Yard yard,
            VehicleLocks vehicles,
            Transactions transactions) {
        this.store = store;
        this.permits = permits;
        this.sites = sites;
        this.yard = yard;
        this.vehicles = vehicles;
        this.transactions = transactions;
    }

    TruckLoad create(Client owner, CreateLoadRequest request) {
        List<CreateAuthorizationRequest> wanted = LoadRequests.permitsOf(request);
        permits.check(owner, wanted.get(0));
        List<Vin> vins = wanted.stream().map(permit -> new Vin(permit.getVin())).toList();
        Place resolved = sites.resolve("origin", request.getOrigin(), request.getAllowUnlocated());
        yard.refreshEach(vins, resolved, ClientId.of(owner));
        return transactions.write(() -> {
            vehicles.lockTogether(vins);
            Place place = sites.current(resolved.site());
            TruckLoad load = store.add(ClientId.of(owner), request.getKey());
            var refused = new LinkedHashMap<Integer, Refusal>();
            for (int i = 0; i < wanted.size(); i++) {
                try {
                    permits.create(owner, wanted.get(i), load.id(), place, false);
                } catch (Refusal refusal) {
                    if (refusal.code() == ErrorCode.SERVICE_UNAVAILABLE || refusal.code() == ErrorCode.VALIDATION_ERROR)
                        throw refusal;
                    refused.put(i, refusal);
                }
            }
            if (!refused.isEmpty()) throw naming(refused, vins);
            return load;
        });
    }

    /** It has the code and the members of the first, so that a client's handling of that code holds for a load too. */
    private static Refusal naming(Map<Integer, Refusal> refused, List<Vin> vins) {
        Problem first = refused.values().iterator().next().problem();
        String causes = refused.entrySet().stream()
                .map(fault -> vins.get(fault.getKey()) + ": " + fault.getValue().getMessage())
                .collect(Collectors.joining(" "));
        var whole = new Refusal(first.getCode(), "No authorization was made. " + causes)
                .with(problem -> problem.blockers(first.getBlockers())
                        .effectiveScope(first.getEffectiveScope())
                        .existingAuthorizationId(first.getExistingAuthorizationId())
                        .existingAuthorization(first.getExistingAuthorization())
                        .attemptedCount(first.getAttemptedCount())
                        .maxAllowed(first.getMaxAllowed()));
        refused.forEach((index, refusal) -> {
            Problem own = refusal.problem();
            String vin = vins.get(index).value();
            whole.detail(LoadRequests.field(index, "vin"), vin + ": " + own.getMessage())
                    .with(problem -> problem.addVehiclesItem(new RefusedVehicle(vin, own.getCode(), own.getMessage())
                            .blockers(own.getBlockers())
                            .existingAuthorizationId(own.getExistingAuthorizationId())));
        });
        return whole;
    }
}
