package dev.handover.server.wallet;

import dev.handover.server.access.SecretRotated;
import dev.handover.server.credential.mdoc.Copies;
import dev.handover.server.credential.mdoc.Copy;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Takes back what a client's old secret could have handed out, since a thief's invitation looks like any other. */
@Component
final class SecretRotation {
    private final Subjects subjects;
    private final InvitationStore invitations;
    private final Copies copies;

    SecretRotation(Subjects subjects, InvitationStore invitations, Copies copies) {
        this.subjects = subjects;
        this.invitations = invitations;
        this.copies = copies;
    }

    @EventListener
    void voidInvitationsAndDevices(SecretRotated rotated) {
        for (UUID offerId : invitations.invitedOffers(rotated.clientId())) {
            // The permit may have ended before the lock was had, and a vehicle on the road keeps its driver's copy.
            if (subjects.lock(offerId) instanceof Subject.Custody custody
                    && custody.permit().isActive()) {
                invitations.delete(offerId);
                copies.voidAll(offerId, Copy.Voided.REPLACED);
            }
        }
        invitations.deleteForIdentities(rotated.clientId());
    }
}
