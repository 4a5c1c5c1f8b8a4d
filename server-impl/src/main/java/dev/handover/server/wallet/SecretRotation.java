package dev.handover.server.wallet;

import dev.handover.server.access.KeyWithdrawn;
import dev.handover.server.access.SecretRotated;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Takes back what a client's old secret, or a withdrawn key, could have handed out, since a thief's invitation looks like any other. */
@Component
final class SecretRotation {
    private final Subjects subjects;
    private final InvitationStore invitations;
    private final Invitations maker;

    SecretRotation(Subjects subjects, InvitationStore invitations, Invitations maker) {
        this.subjects = subjects;
        this.invitations = invitations;
        this.maker = maker;
    }

    @EventListener
    void voidInvitationsAndDevices(SecretRotated rotated) {
        takeBack(invitations.invitedOffers(rotated.clientId()));
        invitations.deleteForIdentities(rotated.clientId());
    }

    @EventListener
    void voidThoseOf(KeyWithdrawn withdrawn) {
        if (!withdrawn.voidInvitations()) return;
        Set<UUID> theirs = invitations.invitedBy(withdrawn.keyId());
        takeBack(invitations.invitedOffers(withdrawn.clientId()).stream()
                .filter(theirs::contains)
                .toList());
        invitations.deleteForIdentitiesBy(withdrawn.keyId());
    }

    private void takeBack(List<UUID> offerIds) {
        for (UUID offerId : offerIds) {
            // The permit may have ended before the lock was had, and a vehicle on the road keeps its driver's copy.
            if (subjects.lock(offerId) instanceof Subject.Custody custody
                    && custody.permit().isActive()) {
                maker.withdraw(offerId);
            }
        }
    }
}
