package dev.handover.server.permit;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.AssignDriverRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.FailedRevocation;
import dev.handover.api.model.RevocationReason;
import dev.handover.api.model.Scope;
import dev.handover.api.model.UpdateAuthorizationRequest;
import dev.handover.api.model.UpdateDriversRequest;
import dev.handover.server.access.Caller;
import dev.handover.server.credential.Credentials;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import dev.handover.server.yard.Yard;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What an owner, a keeper or an administrator does to a permit. */
@Component
public final class PermitChanges {
    record Assigned(Permit permit, List<UUID> revokedCredentialIds) {}

    private final Yard yard;
    private final Permits permits;
    private final PermitEvents events;
    private final Drivers drivers;
    private final Credentials credentials;
    private final Sites sites;
    private final Transactions transactions;
    private final Clock clock;

    PermitChanges(
            Yard yard,
            Permits permits,
            PermitEvents events,
            Drivers drivers,
            Credentials credentials,
            Sites sites,
            Transactions transactions,
            Clock clock) {
        this.yard = yard;
        this.permits = permits;
        this.events = events;
        this.drivers = drivers;
        this.credentials = credentials;
        this.sites = sites;
        this.transactions = transactions;
        this.clock = clock;
    }

    Permit revise(Caller caller, String id, UpdateAuthorizationRequest patch, @Nullable String ifMatch) {
        return asOwner(caller, id, before -> {
            Permit after = before.revise(patch, ifMatch, now());
            if (after.version() == before.version()) return before;
            if (after.terms().outdatesCredentialsOf(before.terms())) after = reissueCredentials(after);
            permits.save(before, after);
            events.updated(before, after, null, after.updatedAt());
            return after;
        });
    }

    /** Takes a permit that the caller has locked. Only one that is active can be shown at a gate, and so gets new credentials. */
    public Permit redirect(Permit before, String destination, String reason) {
        OffsetDateTime now = now();
        Permit after = before.redirect(destination, now);
        if (after.isActive()) after = reissueCredentials(after);
        permits.save(before, after);
        events.updated(before, after, reason, now);
        return after;
    }

    Permit changeDrivers(Caller caller, String id, UpdateDriversRequest change, @Nullable String ifMatch) {
        return asOwner(caller, id, before -> {
            var add = drivers.of(caller.clientId(), requireNonNullElse(change.getAdd(), List.of()));
            Set<String> remove = requireNonNullElse(change.getRemove(), List.<String>of()).stream()
                    .map(sent -> drivers.keyOf(caller.clientId(), sent))
                    .collect(Collectors.toSet());
            Permit after = before.changeDrivers(add, remove, caller.client().getDriverListMax(), ifMatch, now())
                    .by(change.getActorIdentifier());
            drivers.admit(after, permits.peekActive(before.vin()));
            permits.save(before, after);
            events.modified(after, change.getActorIdentifier());
            return after;
        });
    }

    Assigned assign(Caller caller, String id, AssignDriverRequest choice, @Nullable String ifMatch) {
        return asOwner(caller, id, before -> {
            Permit after = assigned(before, choice, ifMatch).closeOtherOffers(null, now());
            List<UUID> revoked = permits.save(before, after);
            events.assigned(before, after, revoked, choice.getActorIdentifier());
            return new Assigned(after, revoked);
        });
    }

    /** Commits the assignment alone, and returns the refusal to throw. The others cannot collect even so. */
    Refusal rehearsePartialAssign(Caller caller, String id, AssignDriverRequest choice, @Nullable String ifMatch) {
        return asOwner(caller, id, before -> {
            Permit after = assigned(before, choice, ifMatch);
            permits.saveWithoutEffects(before, after);
            List<UUID> unentitled = Permits.unentitledCredentials(after);
            List<FailedRevocation> pending = credentials.issuedFor(after.id()).stream()
                    .filter(credential -> credential.isActive() && unentitled.contains(credential.id()))
                    .map(credential -> new FailedRevocation(credential.id(), "Rehearsed with Sandbox-Fault."))
                    .toList();
            return new Refusal(
                            ErrorCode.ASSIGN_PARTIAL_FAILURE,
                            "Rehearsal: the driver is assigned, but revocations are pending. Assign again with currentVersion.")
                    .with(problem -> problem.currentVersion(after.version())
                            .revokedCredentialIds(List.of())
                            .failedRevocations(pending));
        });
    }

    Permit cancel(Caller caller, String id, @Nullable String reason) {

        return asOwner(caller, id, before -> permits.cancel(before, reason));
    }

    Permit revoke(Caller caller, String id, String reason) {
        Permit found = permits.get(id);
        return transactions.write(() -> {
            Permit before = permits.lock(found);
            Place place = sites.current(before.site());
            boolean asKeeper = !caller.has(Scope.ADMIN);
            if (asKeeper) place.requireKeeper(caller.clientId(), before.clientId());
            Permit after = permits.end(
                    before, before.revoke(new Permit.Ending(caller.clientId().value(), reason), now()));
            if (asKeeper) yard.revoked(after.vin(), place, after.clientId());
            return after;
        });
    }

    private Permit assigned(Permit permit, AssignDriverRequest choice, @Nullable String ifMatch) {
        String sent = choice.getPersonIdentityKey();
        return permit.assignOnRequest(drivers.keyOf(permit.clientId(), sent), sent, ifMatch, now())
                .by(choice.getActorIdentifier());
    }

    /** A credential that was already revoked gets no successor. */
    private Permit reissueCredentials(Permit permit) {
        Permit result = permit;
        for (Offer offer : permit.roster().offers()) {
            if (offer.credentialId() == null || !permit.entitles(offer)) continue;
            if (credentials
                    .revokeWithAuthorization(List.of(offer.credentialId()), RevocationReason.SUPERSEDED)
                    .isEmpty()) continue;
            UUID successor = credentials.issueCustody(
                    permit.clientId(),
                    offer.holderId(),
                    permit.vin(),
                    permit.id(),
                    permit.terms().validUntil());
            result = result.with(offer.holding(successor, now()));
        }
        return result;
    }

    private <T> T asOwner(Caller caller, String id, Function<Permit, T> change) {
        Permit found = permits.getOwn(caller.clientId(), id);
        return transactions.write(() -> change.apply(permits.lock(found)));
    }

    private OffsetDateTime now() {
        return OffsetDateTime.now(clock);
    }
}
