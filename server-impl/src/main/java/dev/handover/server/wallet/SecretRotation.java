package dev.handover.server.wallet;

import dev.handover.server.access.SecretRotated;
import dev.handover.server.credential.mdoc.Copies;
import dev.handover.server.credential.mdoc.Copy;
import dev.handover.server.platform.query.Rows;
import java.util.List;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Takes back what a client's old secret could have handed out, since a thief's invitation looks like any other. */
@Component
final class SecretRotation {
    private final Subjects subjects;
    private final InvitationStore invitations;
    private final Copies copies;
    private final JdbcClient jdbc;

    SecretRotation(Subjects subjects, InvitationStore invitations, Copies copies, JdbcClient jdbc) {
        this.subjects = subjects;
        this.invitations = invitations;
        this.copies = copies;
        this.jdbc = jdbc;
    }

    @EventListener
    void voidInvitationsAndDevices(SecretRotated rotated) {
        for (UUID offerId : invitedOffers(rotated.clientId())) {
            // The permit may have ended before the lock was had, and a vehicle on the road keeps its driver's copy.
            if (subjects.lock(offerId) instanceof Subject.Custody custody
                    && custody.permit().isActive()) {
                invitations.delete(offerId);
                copies.voidAll(offerId, Copy.Voided.REPLACED);
            }
        }
        invitations.deleteForIdentities(rotated.clientId());
    }

    /** In the order of their vehicles, so that two transactions that lock several cannot deadlock. */
    private List<UUID> invitedOffers(String clientId) {
        return jdbc.sql("""
                select entry.id from permit join pool_entry entry on entry.permit_id = permit.id
                where permit.client_id = :client and permit.status in ('PENDING', 'ASSIGNED')
                  and (exists (select from invitation where subject_id = entry.id)
                    or exists (select from credential_copy where subject_id = entry.id and voided is null))
                order by permit.vin collate "C", entry.id""")
                .param("client", clientId)
                .query((row, n) -> Rows.uuid(row, "id"))
                .list();
    }
}
