package dev.handover.server.gate;

import dev.handover.api.model.CreateReleaseRequest;
import dev.handover.api.model.LedgerEntry;
import dev.handover.api.model.LedgerEntryType;
import dev.handover.api.model.Release;
import dev.handover.api.model.ReleaseLocation;
import dev.handover.api.model.VehicleReleased;
import dev.handover.api.model.VerifiedDriver;
import dev.handover.server.ledger.Ledger;
import dev.handover.server.permit.Offer;
import dev.handover.server.permit.Offers;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.PermitEvents;
import dev.handover.server.permit.Viewer;
import dev.handover.server.site.Place;
import dev.handover.server.yard.Yard;
import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Carries out a release: the permit ends, the clearance is used up, and the owner's chain gets its entry. */
@Component
final class Releases {
    private final ReleaseStore store;
    private final Offers offers;
    private final Yard yard;
    private final Ledger ledger;
    private final PermitEvents events;

    Releases(ReleaseStore store, Offers offers, Yard yard, Ledger ledger, PermitEvents events) {
        this.store = store;
        this.offers = offers;
        this.yard = yard;
        this.ledger = ledger;
        this.events = events;
    }

    Release carryOut(
            Permit active, Place place, Viewer keeper, ReleaseRules.Granted granted, CreateReleaseRequest request) {
        Permit permit = offers.release(active, granted.offer());
        Offer offer = permit.roster().offer(granted.offer().id());
        UUID id = UUID.randomUUID();
        yard.useUp(permit.vin(), place, granted.clearance(), permit.updatedAt());
        store.add(id, permit, granted.clearance().id(), keeper.clientId(), offer.holderId());
        ledger.append(
                permit.clientId(),
                new LedgerEntry()
                        .vin(permit.vin().value())
                        .transferType(LedgerEntryType.RELEASE)
                        .transferId(id)
                        .authorizationId(permit.id())
                        .holderId(offer.holderId())
                        .toCustodian(offer.credentialId())
                        .location(permit.fixed().origin())
                        .latitude(request.getLatitude())
                        .longitude(request.getLongitude())
                        .releaseMethod(request.getReleaseMethod())
                        .recordedBy(keeper.clientId().value()),
                permit.updatedAt());
        events.publish(
                permit,
                place,
                viewer -> new VehicleReleased()
                        .authorizationId(permit.id())
                        .vin(permit.vin().value())
                        .holderId(viewer.keyFor(offer.holderId()))
                        .releaseMethod(request.getReleaseMethod())
                        .releaseLocation(
                                request.getLatitude() == null
                                        ? null
                                        : new ReleaseLocation(request.getLatitude(), request.getLongitude()))
                        .poolId(permit.fixed().poolId())
                        .releasedPoolCompositeId(
                                permit.fixed().isMultiDriver() ? viewer.privately(permit.compositeId(offer)) : null)
                        .verifiedDrivers(seenBy(viewer, granted.verified()))
                        .enrichmentStatus(granted.verified().isEmpty() ? "no-verifications-recorded" : null));
        return new Release()
                .releaseId(id)
                .vin(permit.vin().value())
                .authorizationId(permit.id())
                .status(permit.status())
                .holderId(keeper.keyFor(offer.holderId()))
                .credentialId(keeper.privately(offer.credentialId()))
                .releaseMethod(request.getReleaseMethod())
                .verifiedDrivers(seenBy(keeper, granted.verified()))
                .releasedAt(permit.updatedAt());
    }

    private static List<VerifiedDriver> seenBy(Viewer viewer, List<VerifiedDriver> verified) {
        return verified.stream()
                .map(driver -> new VerifiedDriver(viewer.keyFor(driver.getHolderId()), driver.getVerifiedAt()))
                .toList();
    }
}
