package dev.handover.server.journey;

import dev.handover.api.model.CredentialStatus;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.TransferType;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.permit.Offer;
import dev.handover.server.permit.Permit;
import dev.handover.server.platform.Refusal;
import dev.handover.server.release.ReleaseRecord;
import dev.handover.server.site.Place;
import dev.handover.server.yard.Standing;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who may take a vehicle, carry it on, and take it over.
 *
 * @param credential the one that reports the step
 * @param past the client's sessions for the vehicle
 * @param custodian that of the open one among them
 */
record TransferRules(
        Permit permit,
        HeldCredential credential,
        List<Session> past,
        @Nullable Custodian custodian) {
    /**
     * Checks a pickup, and returns whether it slipped in ahead of a hold. If a session is open, the pickup abandons it.
     *
     * @param releases every release of the vehicle
     * @param happenedAt as it was reported
     */
    boolean pickUp(
            Place place,
            Standing standing,
            List<ReleaseRecord> releases,
            @Nullable OffsetDateTime happenedAt,
            OffsetDateTime now) {
        if (past.stream()
                .anyMatch(
                        session -> session.closed() && session.authorizationId().equals(permit.id()))) throw closed();
        Optional<ReleaseRecord> release = releaseOf(permit.id(), releases);
        if (custodian != null && !supersedes(custodian, release, releases))
            throw new Refusal(ErrorCode.INVALID_TRANSFER_SEQUENCE, "The vehicle has already been picked up.");
        // A vehicle that was let out must be able to start its journey, however late that is reported.
        if (release.isEmpty() || credential.status() == CredentialStatus.REVOKED) credential.requireActive();
        if (entitlingOffer(permit, credential).isEmpty())
            throw new Refusal(ErrorCode.HOLDER_NOT_AUTHORIZED, "Another driver is assigned.");
        permit.requirePermits(TransferType.PICKUP);
        if (release.isPresent()) {
            if (release.get().isOvertakenIn(releases))
                throw new Refusal(
                        ErrorCode.VEHICLE_ALREADY_RELEASED,
                        "The vehicle has since been released under another authorization.");
            return standing.admitPickupAfterRelease(
                    happenedAt, now.isBefore(permit.terms().validUntil()));
        }
        if (needsRelease(place))
            throw new Refusal(ErrorCode.RELEASE_REQUIRED, "The site's keeper has not released the vehicle.");
        standing.requireReleasable();
        return false;
    }

    /** Only a release checks the phone and the licence, so a pickup must not go around it. */
    static boolean needsRelease(Place place) {
        return place.operator() != null || place.requiresVerification() || place.requiresLicence();
    }

    /** Checks any later step, and returns the session that it continues. */
    Session carryOn(TransferType step) {
        if (custodian == null) {
            if (past.stream()
                    .anyMatch(session -> session.authorizationId().equals(permit.id())
                            || session.custodian().equals(credential.id()))) throw closed();
            throw new Refusal(ErrorCode.INVALID_TRANSFER_SEQUENCE, "A journey starts with PICKUP.");
        }
        custodian.requireCarries(credential);
        permit.requirePermits(step);
        return custodian.session();
    }

    /** Returns the permit of the credential that is to take over. */
    UUID nextLeg(HeldCredential to) {
        if (to.authorizationId() == null || !permit.vin().equals(to.vin()))
            throw invalidRecipient("is not a custody credential for this vehicle");
        if (permit.id().equals(to.authorizationId()))
            throw invalidRecipient("must come from another authorization than the custodian's");
        return to.authorizationId();
    }

    /** A handoff must not stand in for a release at a site that another client keeps. */
    static void requireMayTakeOver(Permit next, HeldCredential to, Place origin, Standing there) {
        if (!to.isActive() || entitlingOffer(next, to).isEmpty()) throw invalidRecipient("is not active");
        if (!origin.keeperFor(next.clientId()).equals(next.clientId()))
            throw invalidRecipient("comes from an authorization whose origin another client keeps");
        if (there.isOthersHold())
            throw invalidRecipient("comes from an authorization at whose origin a facility holds the vehicle");
    }

    static Optional<Offer> entitlingOffer(Permit permit, HeldCredential credential) {
        return permit.roster()
                .offerTo(credential.holderId())
                .filter(offer -> permit.entitles(offer) && credential.id().equals(offer.credentialId()));
    }

    static Optional<ReleaseRecord> releaseOf(UUID permitId, List<ReleaseRecord> releases) {
        return releases.stream()
                .filter(release -> release.permitId().equals(permitId))
                .findFirst();
    }

    /**
     * A newer release shows that the older journey is over, whatever was reported of it. A release that was recorded after
     * its own pickup does not say when that journey began, and counts as none.
     */
    private boolean supersedes(Custodian open, Optional<ReleaseRecord> release, List<ReleaseRecord> releases) {
        UUID older = open.session().authorizationId();
        if (older.equals(permit.id())) return false;
        if (open.isStranded()) return true;
        long olderRelease = open.session().afterRelease()
                ? releaseOf(older, releases).map(ReleaseRecord::seq).orElse(0L)
                : 0;
        return !open.permitId().equals(permit.id())
                && release.filter(own -> own.seq() > olderRelease).isPresent();
    }

    private static Refusal closed() {
        return new Refusal(ErrorCode.SESSION_ALREADY_CLOSED, "This authorization's one custody session has ended.");
    }

    private static Refusal invalidRecipient(String why) {
        return new Refusal(ErrorCode.INVALID_HANDOFF_RECIPIENT, "toCredentialId " + why + ".")
                .detail("toCredentialId", why);
    }
}
