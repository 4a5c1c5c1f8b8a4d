package dev.handover.server.gate;

import dev.handover.api.model.AuthorizationStatus;
import dev.handover.api.model.CreateReleaseRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.VerifiedDriver;
import dev.handover.server.access.ClientStore;
import dev.handover.server.credential.People;
import dev.handover.server.permit.Offer;
import dev.handover.server.permit.Offers;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Viewer;
import dev.handover.server.platform.Refusal;
import dev.handover.server.site.Place;
import dev.handover.server.vehicle.Vin;
import dev.handover.server.yard.Clearance;
import dev.handover.server.yard.Yard;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Decides whether a vehicle may leave, and with whom. The caller holds the vehicle's lock. */
@Component
final class ReleaseRules {
    private static final Duration APPROVAL_LIFE = Duration.ofMinutes(15);

    /** A release that every check has passed. */
    record Granted(Offer offer, Clearance clearance, List<VerifiedDriver> verified) {}

    private final Offers offers;
    private final Yard yard;
    private final ApprovalStore approvals;
    private final People people;
    private final ClientStore clients;
    private final Clock clock;

    ReleaseRules(Offers offers, Yard yard, ApprovalStore approvals, People people, ClientStore clients, Clock clock) {
        this.offers = offers;
        this.yard = yard;
        this.approvals = approvals;
        this.people = people;
        this.clients = clients;
        this.clock = clock;
    }

    Granted decide(Permit permit, Place place, Viewer keeper, CreateReleaseRequest request) {
        place.requireKeeper(keeper.clientId(), permit.clientId());
        if (!permit.vin().equals(new Vin(request.getVin())))
            throw new Refusal(ErrorCode.VIN_MISMATCH, "The authorization is for another vehicle.");
        if (permit.status() == AuthorizationStatus.RELEASED)
            throw new Refusal(ErrorCode.VEHICLE_ALREADY_RELEASED, "The vehicle was already released.");
        permit.requireActive();
        if (clients.isDisabled(permit.clientId()))
            throw new Refusal(ErrorCode.HOLDER_NOT_AUTHORIZED, "The client that authorized the driver is disabled.");
        Clearance clearance = yard.standing(permit.vin(), place, permit.clientId());
        clearance.requireReleasableTo(permit.clientId());
        Offer offer = holder(permit, keeper, request.getHolderId());
        List<VerifiedDriver> verified = approvals.of(permit.id(), keeper.clientId());
        // An approval from before the driver was dropped and added again was earned with a credential since revoked.
        var oldest = Collections.max(List.of(OffsetDateTime.now(clock).minus(APPROVAL_LIFE), offer.createdAt()));
        if (place.requiresVerification()
                && verified.stream()
                        .noneMatch(driver -> driver.getHolderId().equals(offer.holderId())
                                && driver.getVerifiedAt().isAfter(oldest))) {
            throw new Refusal(
                    ErrorCode.VERIFICATION_REQUIRED,
                    "This facility needs the gate to have approved the driver in the last 15 minutes.");
        }
        return new Granted(offer, clearance, verified);
    }

    private Offer holder(Permit permit, Viewer keeper, @Nullable String sent) {
        List<Offer> eligible = offers.eligible(permit);
        if (sent == null && eligible.size() > 1)
            throw new Refusal(ErrorCode.HOLDER_REQUIRED, "Several drivers could collect. Name one in holderId.");
        // An operator may use only its own pseudonyms, so it cannot test guesses at the owner's raw keys.
        String key = sent != null && keeper.isOwner() ? people.mappedKey(permit.clientId(), sent) : sent;
        return eligible.stream()
                .filter(offer -> key == null || keeper.keyFor(offer.holderId()).equals(key))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(
                                ErrorCode.HOLDER_NOT_AUTHORIZED,
                                "The driver may not collect: not on the roster, not the assigned one, or without a live offer and credential."));
    }
}
