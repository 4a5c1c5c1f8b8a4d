package dev.handover.server.journey;

import dev.handover.api.model.HeldJourney;
import dev.handover.api.model.TransferType;
import dev.handover.api.model.VehicleProgress;
import dev.handover.server.credential.Credentials;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** A journey as its driver's phone sees it. What holds a vehicle, and what its receiver wrote, are not for the driver. */
@Component
public final class DriverView {
    private static final List<TransferType> BY_PHONE =
            List.of(TransferType.PICKUP, TransferType.CHECKPOINT, TransferType.DELIVERY);

    private final Credentials credentials;
    private final Permits permits;
    private final Journeys journeys;
    private final VehicleStates states;
    private final ProgressStore progress;
    private final Sites sites;

    DriverView(
            Credentials credentials,
            Permits permits,
            Journeys journeys,
            VehicleStates states,
            ProgressStore progress,
            Sites sites) {
        this.credentials = credentials;
        this.permits = permits;
        this.journeys = journeys;
        this.states = states;
        this.progress = progress;
        this.sites = sites;
    }

    /**
     * Empty for an identity credential, and for a driver who has lost the right to the vehicle.
     *
     * @param mayCollect whether the credential would count at a gate
     */
    public Optional<HeldJourney> of(UUID credentialId, boolean mayCollect) {
        HeldCredential credential = credentials.find(credentialId).orElseThrow();
        return Optional.ofNullable(credential.authorizationId())
                .map(permits::get)
                .filter(permit -> mayCollect || carries(credential.holderId(), permit))
                .map(this::of);
    }

    private boolean carries(String holderId, Permit permit) {
        return journeys.holdingOf(permit)
                .map(Holding::custodian)
                .filter(custodian -> custodian.holderId().equals(holderId) && !custodian.revokedDirectly())
                .isPresent();
    }

    private HeldJourney of(Permit permit) {
        VehicleProgress shown = states.of(List.of(permit)).get(0);
        ProgressStore.Tracking tracking = progress.of(permit);
        Place origin = sites.current(permit.site());
        boolean over = tracking.session() == null
                ? permit.spent()
                : tracking.session() != Session.State.OPEN || tracking.handedOn();
        return new HeldJourney()
                .state(shown.getState())
                .destination(sites.spellOut(permit.terms().destination()))
                .destinationChange(shown.getDestinationChange())
                .deliverBy(permit.terms().deliverBy())
                .needsRelease(permit.isActive() && tracking.session() == null && TransferRules.needsRelease(origin))
                .stepsLeft(BY_PHONE.stream()
                        .filter(step -> !over && permit.fixed().actions().contains(step))
                        .filter(step -> step != TransferType.PICKUP || tracking.session() == null)
                        .toList());
    }
}
