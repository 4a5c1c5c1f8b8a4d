package dev.handover.server.permit;

import dev.handover.api.model.Client;
import dev.handover.api.model.CreateAuthorizationRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.SandboxFault;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.site.Geocoding;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import dev.handover.server.vehicle.VehicleLocks;
import dev.handover.server.vehicle.Vin;
import dev.handover.server.yard.Yard;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Creates permits. The geocoder and the check URL are asked first, outside the transaction. */
@Component
final class PermitCreation {

    private final PermitDrafts drafts;
    private final PermitAdmission admission;
    private final Sites sites;
    private final Yard yard;
    private final VehicleLocks vehicles;
    private final Transactions transactions;

    PermitCreation(
            PermitDrafts drafts,
            PermitAdmission admission,
            Sites sites,
            Yard yard,
            VehicleLocks vehicles,
            Transactions transactions) {
        this.drafts = drafts;
        this.admission = admission;
        this.sites = sites;
        this.yard = yard;
        this.vehicles = vehicles;
        this.transactions = transactions;
    }

    Permit create(Client owner, CreateAuthorizationRequest request, @Nullable SandboxFault fault) {
        Vin vin = new Vin(request.getVin());
        Function<Place, Permit> draft = drafts.read(owner, request, null);
        if (fault == SandboxFault.GEOCODING_SERVICE_UNAVAILABLE) throw Geocoding.unavailable();
        Place resolved = sites.resolve("origin", request.getOrigin(), request.getAllowUnlocated());
        yard.refresh(vin, resolved, ClientId.of(owner));
        return transactions.write(() -> {
            Place place = vehicles.lockAndRead(vin, () -> sites.current(resolved.site()));
            Permit permit = draft.apply(place);
            admission.admit(permit, place, Boolean.TRUE.equals(request.getAllowHold()));
            if (fault == SandboxFault.POOL_FANOUT_FAILURE) throw fanOutFailure(permit);
            return permit;
        });
    }

    /** As if the last driver's offer had failed. */
    private static Refusal fanOutFailure(Permit permit) {
        List<Offer> offers = permit.roster().offers();
        List<String> made = offers.subList(0, offers.size() - 1).stream()
                .map(permit::compositeId)
                .toList();
        return new Refusal(
                        ErrorCode.POOL_FANOUT_FAILURE,
                        "Rehearsal: the offers could not be made, and nothing was kept. Send the request again.")
                .with(problem -> problem.succeededDriverCount(made.size())
                        .rolledBackEntries(made)
                        .rollbackFailures(List.of()));
    }
}
