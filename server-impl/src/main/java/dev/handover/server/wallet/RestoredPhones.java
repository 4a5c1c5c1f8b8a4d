package dev.handover.server.wallet;

import dev.handover.api.model.Actor;
import dev.handover.api.model.AuditEntry;
import dev.handover.api.model.Scope;
import dev.handover.server.audit.Audit;
import dev.handover.server.permit.Permit;
import dev.handover.server.platform.database.Restored;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Any phone or link in a backup may have been voided since. A vehicle on the road keeps its driver's copy, which opens no gate. */
@Component
final class RestoredPhones {
    private final Subjects subjects;
    private final InvitationStore invitations;
    private final Invitations maker;
    private final Audit audit;

    RestoredPhones(Subjects subjects, InvitationStore invitations, Invitations maker, Audit audit) {
        this.subjects = subjects;
        this.invitations = invitations;
        this.maker = maker;
        this.audit = audit;
    }

    @EventListener(Restored.class)
    void voidPhonesAndInvitations() {
        for (UUID offerId : invitations.allInvitedOffers()) {
            maker.withdraw(offerId);
            Permit permit = ((Subject.Custody) subjects.get(offerId)).permit();
            audit.add(
                    permit.clientId(),
                    Scope.CUSTODY,
                    new AuditEntry()
                            .actor(new Actor(Restored.ACTOR_ID, Restored.ACTOR_NAME))
                            .operation("voidInvitation")
                            .vin(permit.vin().value())
                            .putDetailsItem("authorizationId", permit.id().toString())
                            .putDetailsItem("poolEntryId", offerId.toString()));
        }
        invitations.deleteAll();
    }
}
