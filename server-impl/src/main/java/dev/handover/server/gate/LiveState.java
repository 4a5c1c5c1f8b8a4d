package dev.handover.server.gate;

import dev.handover.api.model.CredentialStatus;
import dev.handover.api.model.DenialReason;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.credential.mdoc.Copy;
import dev.handover.server.permit.Offer;
import dev.handover.server.permit.Permit;
import dev.handover.server.yard.Clearance;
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
        Optional<DenialReason> misplaced,
        Clearance clearance,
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
        return Optional.of(
                new Denial(reasons, reasons.contains(DenialReason.VEHICLE_ON_HOLD) ? clearance.blockers() : List.of()));
    }

    private Optional<DenialReason> ofPermit() {
        if (permit.isActive()) return Optional.empty();
        return Optional.of(
                switch (permit.status()) {
                    case RELEASED -> DenialReason.VEHICLE_ALREADY_RELEASED;
                    case EXPIRED -> DenialReason.AUTHORIZATION_EXPIRED;
                    default -> DenialReason.AUTHORIZATION_CANCELLED;
                });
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
        if (clearance.isHold()) return Optional.of(DenialReason.VEHICLE_ON_HOLD);
        if (clearance.isForAnotherThan(permit.clientId())) return Optional.of(DenialReason.CLEARED_FOR_ANOTHER_CLIENT);
        // An ended permit is refused already, and a clearance would not help it.
        return clearance.isReleasable() || !permit.isActive()
                ? Optional.empty()
                : Optional.of(DenialReason.VEHICLE_NOT_CLEARED);
    }
}
