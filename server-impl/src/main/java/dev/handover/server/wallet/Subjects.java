package dev.handover.server.wallet;

import dev.handover.api.model.CredentialSummary;
import dev.handover.api.model.Facility;
import dev.handover.api.model.Pickup;
import dev.handover.server.access.ClientStore;
import dev.handover.server.credential.Credentials;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.permit.Offer;
import dev.handover.server.permit.Offers;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.site.Sites;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Reads and locks what invitations are for. A subject's lock guards its invitation's device and its copies. */
@Component
final class Subjects {
    private final InvitationStore invitations;
    private final Permits permits;
    private final Offers offers;
    private final Credentials credentials;
    private final ClientStore clients;
    private final Sites sites;

    Subjects(
            InvitationStore invitations,
            Permits permits,
            Offers offers,
            Credentials credentials,
            ClientStore clients,
            Sites sites) {
        this.invitations = invitations;
        this.permits = permits;
        this.offers = offers;
        this.credentials = credentials;
        this.clients = clients;
        this.sites = sites;
    }

    Subject get(UUID id) {
        return permits.findByOffer(id).map(permit -> offerOf(permit, id)).orElseGet(() -> identity(id));
    }

    Subject lock(UUID id) {
        return permits.findByOffer(id)
                .map(permit -> offerOf(permits.lock(permit), id))
                .orElseGet(() -> {
                    invitations.lockIdentity(id);
                    return identity(id);
                });
    }

    /** The same for those of one invitation, which are in the order of their VINs. */
    List<Subject> lock(List<UUID> ids) {
        return ids.stream().map(this::lock).toList();
    }

    /** Empty for a custody credential that a newer one has superseded. */
    Optional<UUID> idBehind(HeldCredential credential) {
        if (credential.authorizationId() == null) return Optional.of(credential.id());
        return permits.get(credential.authorizationId()).roster().offers().stream()
                .filter(offer -> credential.id().equals(offer.credentialId()))
                .map(Offer::id)
                .findFirst();
    }

    /** Takes a subject that is locked and open, and gives it back with a credential. */
    Subject accept(Subject subject) {
        if (!(subject instanceof Subject.Custody custody)) return subject;
        return offerOf(offers.accept(custody.permit(), custody.id()), custody.id());
    }

    CredentialSummary summarize(Subject subject) {
        String owner = clients.get(subject.clientId()).getName();
        var summary = new CredentialSummary(subject.docType(), owner, subject.validUntil());
        return subject instanceof Subject.Custody custody
                ? summary.pickup(pickup(custody.permit()))
                        .loadId(custody.permit().fixed().loadId())
                : summary;
    }

    /** What one invitation offers. */
    CredentialSummary summarize(List<Subject> offered) {
        CredentialSummary first = summarize(offered.get(0));
        return first.getLoadId() == null
                ? first
                : first.pickups(offered.stream()
                        .map(subject -> pickup(((Subject.Custody) subject).permit()))
                        .toList());
    }

    /** A facility's id would tell a driver nothing. */
    private Pickup pickup(Permit permit) {
        Facility facility = sites.current(permit.site()).facility();
        String origin = facility == null ? permit.fixed().origin() : facility.getName() + ", " + facility.getAddress();
        return new Pickup(permit.vin().value(), origin, permit.terms().destination())
                .makeModel(permit.terms().makeModel());
    }

    Subject offerOf(Permit permit, UUID offerId) {
        UUID credentialId = permit.roster().offer(offerId).credentialId();
        return new Subject.Custody(
                permit,
                offerId,
                credentialId == null ? null : credentials.find(credentialId).orElseThrow());
    }

    private Subject identity(UUID id) {
        return new Subject.Identity(credentials.find(id).orElseThrow());
    }
}
