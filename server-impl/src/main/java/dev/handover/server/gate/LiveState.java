package dev.handover.server.gate;

import dev.handover.api.model.CredentialStatus;
import dev.handover.api.model.DenialReason;
import dev.handover.api.model.TransferType;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.credential.mdoc.Copy;
import dev.handover.server.permit.Offer;
import dev.handover.server.permit.Permit;
import dev.handover.server.site.Place;
import dev.handover.server.yard.Standing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The live state behind a genuine presentation, as read under the vehicle's lock.
 *
 * @param misplaced why the permit does not concern this gate, if it does not
 * @param lapsed whether the mDoc's own validity is over
 */
record LiveState(
        Copy copy,
        HeldCredential credential,
        Permit permit,
        Place place,
        Optional<DenialReason> misplaced,
        Standing standing,
        boolean ownerDisabled,
        boolean lapsed) {

    Offer offer() {
        return permit.roster().offer(copy.subjectId());
    }

    /** Everything that stands in the way, causes before their effects. */
    Optional<Denial> denial() {
        var reasons = new ArrayList<DenialReason>();
        if (copy.voided() != null) reasons.add(Denial.reasonFor(copy.voided()));
        ofPermit().ifPresent(reasons::add);
        if (ownerDisabled) reasons.add(DenialReason.DISPATCHER_DISABLED);
        ofRoster().ifPresent(reasons::add);
        ofCredential().ifPresent(reasons::add);
        ofClearance().ifPresent(reasons::add);
        if (reasons.isEmpty()) return Optional.empty();
        boolean explained = reasons.contains(DenialReason.VEHICLE_ON_HOLD) && askerMayReadTheHold();
        return Optional.of(new Denial(reasons, explained ? standing.blockers() : List.of()));
    }

    /** Without an operator the permit's owner is asking, and a facility's hold is its business only while the permit is active. */
    private boolean askerMayReadTheHold() {
        return place.operator() != null || permit.isActive() || !standing.isOthersHold();
    }

    private Optional<DenialReason> ofPermit() {
        if (ReleaseRules.hasLeft(permit, place)) return Optional.of(DenialReason.VEHICLE_ALREADY_RELEASED);
        if (!permit.isActive()) return Optional.of(endOf(permit));
        return permit.fixed().actions().contains(TransferType.PICKUP)
                ? Optional.empty()
                : Optional.of(DenialReason.PICKUP_NOT_PERMITTED);
    }

    /** For a permit that has ended, or whose vehicle has left. */
    static DenialReason endOf(Permit permit) {
        return switch (permit.status()) {
            case EXPIRED -> DenialReason.AUTHORIZATION_EXPIRED;
            case CANCELLED, REVOKED -> DenialReason.AUTHORIZATION_CANCELLED;
            case RELEASED, PENDING, ASSIGNED -> DenialReason.VEHICLE_ALREADY_RELEASED;
        };
    }

    private Optional<DenialReason> ofRoster() {
        if (!offer().onRoster()) return Optional.of(DenialReason.DRIVER_NOT_ON_ROSTER);
        String assigned = permit.roster().assignedTo();
        return assigned == null || assigned.equals(offer().holderId())
                ? Optional.empty()
                : Optional.of(DenialReason.DRIVER_NOT_ASSIGNED);
    }

    private Optional<DenialReason> ofCredential() {
        if (!credential.id().equals(offer().credentialId())) return Optional.of(DenialReason.CREDENTIAL_SUPERSEDED);
        if (credential.status() == CredentialStatus.REVOKED || !offer().isOpen())
            return Optional.of(DenialReason.CREDENTIAL_REVOKED);
        return credential.isActive() && !lapsed ? Optional.empty() : Optional.of(DenialReason.CREDENTIAL_EXPIRED);
    }

    private Optional<DenialReason> ofClearance() {
        if (standing.isHold()) return Optional.of(DenialReason.VEHICLE_ON_HOLD);
        if (standing.isForAnother()) return Optional.of(DenialReason.CLEARED_FOR_ANOTHER_CLIENT);
        // An ended permit is refused already, and a clearance would not help it.
        return standing.isReleasable() || !permit.isActive()
                ? Optional.empty()
                : Optional.of(DenialReason.VEHICLE_NOT_CLEARED);
    }
}
