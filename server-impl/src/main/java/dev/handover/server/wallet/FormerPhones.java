package dev.handover.server.wallet;

import dev.handover.server.driver.DriverFile;
import dev.handover.server.driver.TextedPickups;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** A number is changed because it was lost, mistyped or a thief's, so what it has collected must open no gate. */
@Component
final class FormerPhones implements TextedPickups {
    private final TextedInvitationStore texted;
    private final Subjects subjects;
    private final Invitations invitations;

    FormerPhones(TextedInvitationStore texted, Subjects subjects, Invitations invitations) {
        this.texted = texted;
        this.subjects = subjects;
        this.invitations = invitations;
    }

    @Override
    public int takeBackFrom(DriverFile driver) {
        int vehicles = 0;
        for (UUID offerId : texted.waitingOffersOf(driver)) {
            // Before the lock was had, the vehicle may have left, or a dispatcher may have passed on a code by hand.
            if (subjects.lock(offerId) instanceof Subject.Custody custody
                    && custody.permit().isActive()
                    && texted.find(offerId).isPresent()) {
                invitations.withdraw(offerId);
                if (custody.isOpen()) vehicles++;
            }
        }
        return vehicles;
    }
}
