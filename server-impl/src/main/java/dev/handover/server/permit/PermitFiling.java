package dev.handover.server.permit;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.Client;
import dev.handover.api.model.CreateAuthorizationRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Refusal;
import dev.handover.server.site.Place;
import dev.handover.server.vehicle.Vin;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Makes the permits of a load or a spreadsheet, by the same steps as a POST. */
@Component
public final class PermitFiling {
    private final PermitDrafts drafts;
    private final PermitAdmission admission;
    private final PermitStore store;
    private final Drivers drivers;
    private final Clock clock;

    PermitFiling(PermitDrafts drafts, PermitAdmission admission, PermitStore store, Drivers drivers, Clock clock) {
        this.drafts = drafts;
        this.admission = admission;
        this.store = store;
        this.drivers = drivers;
        this.clock = clock;
    }

    /** The owner's newest permit for the same job, whatever has become of it or its driver since. */
    public Optional<Permit> earlier(Client owner, CreateAuthorizationRequest request, Place place) {
        ClientId client = ClientId.of(owner);
        String driver = drivers.keyOf(client, requireNonNull(request.getPersonIdentityKey()));
        return store.oldestFirst(List.of(new Vin(request.getVin()))).stream()
                .filter(permit -> permit.clientId().equals(client)
                        && permit.site().isSameAs(place.site())
                        && Objects.equals(permit.terms().transportOrderId(), request.getTransportOrderId())
                        && permit.roster().offers().stream()
                                .anyMatch(offer -> offer.holderId().equals(driver)))
                .reduce((older, newer) -> newer)
                .map(permit -> permit.at(OffsetDateTime.now(clock)));
    }

    /** Refuses what is wrong wherever the vehicle stands. */
    public void check(Client owner, CreateAuthorizationRequest request) {
        var unused = drafts.read(owner, request, null);
    }

    /**
     * A refusal leaves the transaction usable, unless it is {@code SERVICE_UNAVAILABLE}.
     *
     * @param dryRun whether only to see if it would be refused. Otherwise the caller holds the vehicle's lock.
     */
    public Permit create(
            Client owner, CreateAuthorizationRequest request, @Nullable UUID loadId, Place place, boolean dryRun) {
        Permit permit = drafts.read(owner, request, loadId).apply(place);
        boolean allowHold = Boolean.TRUE.equals(request.getAllowHold());
        store.requireFreeKey(permit);
        try {
            if (dryRun) admission.rehearse(permit, place, allowHold);
            else admission.admit(permit, place, allowHold);
            return permit;
        } catch (Refusal refusal) {
            if (refusal.code() != ErrorCode.DUPLICATE_KEY) throw refusal;
            throw new Refusal(
                    ErrorCode.SERVICE_UNAVAILABLE, "Another request has just taken one of these keys. Try again.");
        }
    }
}
