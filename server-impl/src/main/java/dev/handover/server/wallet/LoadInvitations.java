package dev.handover.server.wallet;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Invitation;
import dev.handover.api.model.Message;
import dev.handover.server.permit.Offer;
import dev.handover.server.permit.Permit;
import dev.handover.server.platform.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import org.springframework.stereotype.Component;

/** Gives the permits of a load one invitation. Each method takes permits that the caller has locked. */
@Component
public final class LoadInvitations {

    private final Subjects subjects;
    private final Invitations invitations;
    private final InvitationTexts texts;

    LoadInvitations(Subjects subjects, Invitations invitations, InvitationTexts texts) {
        this.texts = texts;
        this.subjects = subjects;
        this.invitations = invitations;
    }

    public Invitation invite(List<Permit> permits) {
        return invitations.invite(openOffers(permits));
    }

    public Message text(List<Permit> permits) {
        return texts.send(openOffers(permits));
    }

    /** Those that a driver may still collect, which must all be one driver's. */
    private List<Subject> openOffers(List<Permit> permits) {
        var open = new ArrayList<Subject>();
        var drivers = new HashSet<String>();
        for (Permit permit : inOrderOfVins(permits)) {
            for (Offer offer : permit.roster().drivers()) {
                Subject subject = subjects.offerOf(permit, offer.id());
                if (!subject.isOpen()) continue;
                open.add(subject);
                drivers.add(offer.holderId());
            }
        }
        if (open.isEmpty())
            throw new Refusal(
                    ErrorCode.LOAD_NOT_OPEN, "The driver's offers were withdrawn. Set the load's driver anew.");
        if (drivers.size() > 1)
            throw new Refusal(ErrorCode.HOLDER_REQUIRED, "Several drivers could collect. Set the load's driver first.");
        return open;
    }

    /** Voids the invitations and the phones of the drivers who were dropped, and so the approvals that those earned. */
    public void withdrawFromDropped(List<Permit> permits) {
        for (Permit permit : inOrderOfVins(permits))
            permit.roster().offers().stream()
                    .filter(offer -> !offer.onRoster())
                    .forEach(offer -> invitations.withdraw(offer.id()));
    }

    private static List<Permit> inOrderOfVins(List<Permit> permits) {
        return permits.stream()
                .sorted(Comparator.comparing(permit -> permit.vin().value()))
                .toList();
    }
}
