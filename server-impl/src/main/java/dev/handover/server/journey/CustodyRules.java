package dev.handover.server.journey;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.AuthorizationStatus;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.TransferType;
import dev.handover.server.credential.Credentials;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.permit.Offer;
import dev.handover.server.permit.Offers;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Refusal;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import dev.handover.server.yard.Clearance;
import dev.handover.server.yard.Yard;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Who may take a vehicle, carry it on, and take it over. The caller holds the vehicle's lock. */
@Component
final class CustodyRules {
    private final Permits permits;
    private final Offers offers;
    private final Credentials credentials;
    private final Sites sites;
    private final Yard yard;

    CustodyRules(Permits permits, Offers offers, Credentials credentials, Sites sites, Yard yard) {
        this.permits = permits;
        this.offers = offers;
        this.credentials = credentials;
        this.sites = sites;
        this.yard = yard;
    }

    /** Checks a pickup, and makes its driver the assigned one. */
    void pickUp(Permit permit, HeldCredential credential) {
        credential.requireActive();
        Offer offer = entitlingOffer(permit, credential)
                .orElseThrow(() -> new Refusal(ErrorCode.HOLDER_NOT_AUTHORIZED, "Another driver is assigned."));
        requirePermitted(permit, TransferType.PICKUP);
        Place place = sites.current(permit.site());
        Clearance standing = yard.standing(permit.vin(), place, permit.clientId());
        if (permit.status() == AuthorizationStatus.RELEASED) {
            if (standing.releasedAt() != null && standing.releasedAt().isAfter(permit.updatedAt())) {
                throw new Refusal(
                        ErrorCode.VEHICLE_ALREADY_RELEASED,
                        "The vehicle has since been released under another authorization.");
            }
            standing.requireNoHold();
            standing.requireNotForAnotherThan(permit.clientId());
            return;
        }
        // Only a release checks the gate's verification, so a pickup must not go around it.
        if (place.operator() != null || place.requiresVerification()) {
            throw new Refusal(ErrorCode.RELEASE_REQUIRED, "The site's keeper has not released the vehicle.");
        }
        standing.requireReleasableTo(permit.clientId());
        offers.assignOnPickup(permit, offer);
    }

    /** The custodian's credential or a successor of it will do, even after its permit has ended. */
    void carryOn(Session session, Permit permit, HeldCredential credential, TransferType step) {
        List<HeldCredential> line = custodiansCredentials(session);
        if (line.stream().noneMatch(issued -> issued.id().equals(credential.id()))) {
            throw new Refusal(ErrorCode.NOT_CURRENT_CUSTODIAN, "Another credential has custody of the vehicle.");
        }
        if (line.stream().anyMatch(HeldCredential::revokedDirectly)) {
            throw new Refusal(ErrorCode.CREDENTIAL_NOT_ACTIVE, "The custodian's credential was revoked.");
        }
        requirePermitted(permit, step);
    }

    /** A handoff must not stand in for a release at a site that another client keeps. */
    HeldCredential takeOver(Permit from, String toCredentialId) {
        HeldCredential to = credentials.getOwn(from.clientId(), toCredentialId);
        if (to.authorizationId() == null || !from.vin().equals(to.vin()))
            throw invalidRecipient("is not a custody credential for this vehicle");
        if (from.id().equals(to.authorizationId()))
            throw invalidRecipient("must come from another authorization than the custodian's");
        Permit permit = permits.get(to.authorizationId());
        if (!to.isActive() || entitlingOffer(permit, to).isEmpty()) throw invalidRecipient("is not active");
        if (!sites.current(permit.site()).keeperFor(permit.clientId()).equals(permit.clientId())) {
            throw invalidRecipient("comes from an authorization whose origin another client keeps");
        }
        return to;
    }

    /** Whether no one can carry the session on. It must not then bar the vehicle from ever travelling again. */
    boolean isStranded(Session session) {
        return custodiansCredentials(session).stream().anyMatch(HeldCredential::revokedDirectly);
    }

    private List<HeldCredential> custodiansCredentials(Session session) {
        HeldCredential custodian = credentials.find(session.custodian()).orElseThrow();
        return credentials.issuedFor(requireNonNull(custodian.authorizationId())).stream()
                .filter(issued -> issued.holderId().equals(custodian.holderId()) && issued.seq() >= custodian.seq())
                .toList();
    }

    private static Optional<Offer> entitlingOffer(Permit permit, HeldCredential credential) {
        return permit.roster()
                .offerTo(credential.holderId())
                .filter(offer -> permit.entitles(offer) && credential.id().equals(offer.credentialId()));
    }

    private static void requirePermitted(Permit permit, TransferType step) {
        if (!permit.fixed().actions().contains(step)) {
            throw new Refusal(
                    ErrorCode.ACTION_NOT_PERMITTED,
                    "The authorization permits " + permit.fixed().actions() + ", not " + step + ".");
        }
    }

    private static Refusal invalidRecipient(String why) {
        return new Refusal(ErrorCode.INVALID_HANDOFF_RECIPIENT, "toCredentialId " + why + ".")
                .detail("toCredentialId", why);
    }
}
