package dev.handover.server.permit;

import dev.handover.api.model.AuthorizationStatus;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.NamedCarrier;
import dev.handover.api.model.PoolExpirationReason;
import dev.handover.api.model.TransferType;
import dev.handover.api.model.UpdateAuthorizationRequest;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Versions;
import dev.handover.server.site.Site;
import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An authorization and the rules by which it changes. Each change gives a new permit.
 *
 * @param updatedAt when its version last rose, which for an ended permit is when it ended
 * @param spent whether its vehicle was handed on or delivered, so that it yields to a new permit
 */
public record Permit(
        FixedTerms fixed,
        Terms terms,
        Roster roster,
        AuthorizationStatus status,
        int version,
        OffsetDateTime updatedAt,
        @Nullable String actor,
        @Nullable Ending ending,
        boolean spent) {
    /** Who cancelled or revoked it, or voided its release, and why. */
    public record Ending(String by, String reason) {}

    public UUID id() {
        return fixed.id();
    }

    public ClientId clientId() {
        return fixed.clientId();
    }

    public Vin vin() {
        return fixed.vin();
    }

    public Site site() {
        return fixed.site();
    }

    public boolean isActive() {
        return status == AuthorizationStatus.PENDING || status == AuthorizationStatus.ASSIGNED;
    }

    /** Whether it was released, and that was not voided. */
    public boolean isReleased() {
        return status == AuthorizationStatus.RELEASED && ending == null;
    }

    public void requirePermits(TransferType step) {
        if (!fixed.actions().contains(step))
            throw new Refusal(
                    ErrorCode.ACTION_NOT_PERMITTED,
                    "The authorization permits " + fixed.actions() + ", not " + step + ".");
    }

    /** Whether this offer's driver may hold a credential: while the permit is active, or as the one it was released to. */
    public boolean entitles(Offer offer) {
        return (isActive() || isReleased()) && roster.admits(offer);
    }

    /** How events name an offer. */
    public String compositeId(Offer offer) {
        return fixed.poolId() + ":" + offer.id();
    }

    public void requireActive() {
        if (!isActive()) throw ended(ErrorCode.AUTHORIZATION_NOT_ACTIVE);
    }

    /** The permit as it counts at an instant: expired from {@code validUntil} on, whether or not that is stored yet. */
    Permit at(OffsetDateTime now) {
        OffsetDateTime end = terms.validUntil();
        if (!isActive() || now.isBefore(end)) return this;
        return next(AuthorizationStatus.EXPIRED, roster.closeAll(PoolExpirationReason.TIMEOUT, end), end);
    }

    Permit revise(UpdateAuthorizationRequest patch, @Nullable String ifMatch, OffsetDateTime now) {
        requireActive();
        Versions.check(ifMatch, version);
        Terms revised = terms.merge(patch);
        revised.requireValid(fixed.createdAt(), now);
        return revised.equals(terms)
                ? this
                : new Permit(fixed, revised, roster, status, version + 1, now, actor, null, spent);
    }

    /** One that has ended keeps the time of that. */
    Permit redirect(String destination, OffsetDateTime now) {
        return new Permit(
                fixed,
                terms.boundFor(destination),
                roster,
                status,
                version + 1,
                isActive() ? now : updatedAt,
                actor,
                ending,
                spent);
    }

    Permit changeDrivers(
            List<Roster.Driver> add, Set<String> remove, int max, @Nullable String ifMatch, OffsetDateTime now) {
        if (!fixed.isMultiDriver())
            throw new Refusal(
                    ErrorCode.MULTI_DRIVER_MODE_REQUIRED,
                    "The authorization was created in single_driver mode, so its driver is fixed.");
        if (status != AuthorizationStatus.PENDING) {
            throw new Refusal(
                    ErrorCode.AUTHORIZATION_ALREADY_ASSIGNED,
                    "The authorization is " + status + ", so its roster is closed.");
        }
        Versions.require(ifMatch, version);
        if (add.stream().anyMatch(driver -> remove.contains(driver.holderId())))
            throw Refusal.invalid("remove", "must not name a driver who is also in add");
        return next(status, roster.change(add, remove, max, now), now);
    }

    /** Makes this the only driver, as a load's owner may. Any other offer ends, and so does one that this driver cannot use. */
    Permit handTo(Roster.Driver driver, @Nullable Offer usable, @Nullable NamedCarrier carrier, OffsetDateTime now) {
        requireActive();
        Roster handed = roster.only(driver, usable, now);
        Terms carried = carrier == null ? terms : terms.carriedBy(carrier);
        if (handed.equals(roster) && carried.equals(terms)) return this;
        var nextStatus = handed.assignedTo() == null ? AuthorizationStatus.PENDING : AuthorizationStatus.ASSIGNED;
        return new Permit(fixed, carried, handed, nextStatus, version + 1, now, actor, null, spent);
    }

    /** Assigning the same driver again succeeds, so that a caller can retry. */
    Permit assignOnRequest(String holderId, String sentAs, @Nullable String ifMatch, OffsetDateTime now) {
        if (!isActive()) throw ended(ErrorCode.AUTHORIZATION_NOT_ASSIGNABLE);
        if (roster.assignedTo() != null && !roster.assignedTo().equals(holderId)) {
            throw new Refusal(
                    ErrorCode.AUTHORIZATION_ALREADY_ASSIGNED_TO_DIFFERENT_DRIVER,
                    "Another driver is assigned. To change drivers, cancel and create anew.");
        }
        Versions.require(ifMatch, version);
        Offer offer = roster.offerTo(holderId)
                .orElseThrow(() -> new Refusal(ErrorCode.DRIVER_NOT_ON_LIST, "The driver is not on the roster.")
                        .with(problem -> problem.requestedPersonIdentityKey(sentAs)));
        requireOpen(offer);
        return next(AuthorizationStatus.ASSIGNED, roster.assign(holderId, sentAs), now);
    }

    /** The assignment that follows from a first accept or a pickup. */
    Permit assignTo(Offer offer, OffsetDateTime now) {
        requireOpen(offer);
        return next(AuthorizationStatus.ASSIGNED, roster.assign(offer.holderId(), null), now);
    }

    Permit closeOtherOffers(@Nullable PoolExpirationReason reason, OffsetDateTime now) {
        return with(roster.closeUnassigned(reason, now));
    }

    Permit cancel(Ending why, OffsetDateTime now) {
        if (!isActive()) throw ended(ErrorCode.AUTHORIZATION_NOT_CANCELLABLE);
        return new Permit(
                fixed,
                terms,
                roster.closeAll(null, now),
                AuthorizationStatus.CANCELLED,
                version + 1,
                now,
                actor,
                why,
                spent);
    }

    Permit revoke(Ending why, OffsetDateTime now) {
        requireActive();
        return new Permit(
                fixed,
                terms,
                roster.closeAll(null, now),
                AuthorizationStatus.REVOKED,
                version + 1,
                now,
                actor,
                why,
                spent);
    }

    Permit releaseTo(Offer offer, OffsetDateTime now) {
        requireOpen(offer);
        return next(
                AuthorizationStatus.RELEASED,
                roster.assign(offer.holderId(), null).closeUnassigned(PoolExpirationReason.VEHICLE_RELEASED, now),
                now);
    }

    /** It stays released, and keeps the time of that. */
    Permit voidRelease(Ending why) {
        return new Permit(fixed, terms, roster, status, version + 1, updatedAt, actor, why, spent);
    }

    /** An offer is a resource of its own, so a change to it alone leaves the version, and a dispatcher's ETag, as it is. */
    Permit with(Offer changed) {
        return with(roster.with(changed));
    }

    /** A call without an actor keeps the last one. */
    Permit by(@Nullable String actorIdentifier) {
        return new Permit(
                fixed,
                terms,
                roster,
                status,
                version,
                updatedAt,
                actorIdentifier == null ? actor : actorIdentifier,
                ending,
                spent);
    }

    void requireOpen(Offer offer) {
        String why = !isActive()
                ? "its authorization is " + status
                : !offer.onRoster()
                        ? "its driver was dropped from the roster"
                        : !offer.isOpen()
                                ? "it is " + offer.status()
                                : !roster.admits(offer) ? "another driver is assigned" : null;
        if (why != null) throw new Refusal(ErrorCode.POOL_ENTRY_NOT_OPEN, "The offer is closed: " + why + ".");
    }

    private Permit with(Roster changed) {
        return new Permit(fixed, terms, changed, status, version, updatedAt, actor, ending, spent);
    }

    private Permit next(AuthorizationStatus nextStatus, Roster nextRoster, OffsetDateTime now) {
        return new Permit(fixed, terms, nextRoster, nextStatus, version + 1, now, actor, null, spent);
    }

    private Refusal ended(ErrorCode code) {
        return new Refusal(code, "The authorization is " + status + ".");
    }
}
