package dev.handover.server.permit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.AuthorizationStatus;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.RevocationReason;
import dev.handover.server.access.Author;
import dev.handover.server.access.ClientId;
import dev.handover.server.credential.Credentials;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Where;
import dev.handover.server.site.Place;
import dev.handover.server.vehicle.VehicleLocks;
import dev.handover.server.vehicle.Vin;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds and locks permits, and stores a changed one together with all that follows from the change. */
@Component
public final class Permits {
    public record Offered(Permit permit, UUID offerId) {}

    /** Published under the vehicle's lock, whichever call changed the destination. */
    public record Redirected(UUID permitId, @Nullable String reason, OffsetDateTime at) {}

    private final PermitStore store;
    private final VehicleLocks vehicles;
    private final Credentials credentials;
    private final PermitEvents events;
    private final OfferEvents offerEvents;
    private final Clock clock;

    Permits(
            PermitStore store,
            VehicleLocks vehicles,
            Credentials credentials,
            PermitEvents events,
            OfferEvents offerEvents,
            Clock clock) {
        this.store = store;
        this.vehicles = vehicles;
        this.credentials = credentials;
        this.events = events;
        this.offerEvents = offerEvents;
        this.clock = clock;
    }

    /** Whoever owns it: the caller checks access. */
    public Permit get(UUID id) {
        return get(id.toString());
    }

    /** By an id in any form, whoever owns it: the caller checks access. */
    public Permit get(String id) {
        return find(withId(id)).orElseThrow(Permits::notFound);
    }

    /** In the same order, whoever owns them. */
    public List<Permit> get(List<UUID> ids) {
        var now = OffsetDateTime.now(clock);
        return store.list(new Where().andAnyOf("id", ids.toArray(UUID[]::new))).stream()
                .sorted(Comparator.comparing(permit -> ids.indexOf(permit.id())))
                .map(permit -> permit.at(now))
                .toList();
    }

    /** One of this client's, by an id in any form. */
    public Permit getOwn(ClientId clientId, String id) {
        Permit found = get(id);
        if (!found.clientId().equals(clientId))
            throw new Refusal(ErrorCode.NOT_AUTHORIZATION_OWNER, "The authorization belongs to another client.");
        return found;
    }

    /** The permit that made an offer, whoever owns it. */
    public Optional<Permit> findByOffer(UUID offerId) {
        return find(new Where()
                .and("id = (select permit_id from pool_entry where id = :offer)")
                .param("offer", offerId));
    }

    /** One of this client's offers, by an id in any form. */
    public Offered getOwnOffer(ClientId clientId, String offerId) {
        for (UUID candidate : Ids.candidates(offerId)) {
            var permit = findByOffer(candidate).filter(found -> found.clientId().equals(clientId));
            if (permit.isPresent()) return new Offered(permit.get(), candidate);
        }
        throw new Refusal(ErrorCode.POOL_ENTRY_NOT_FOUND, "The client has no pool entry with this id.");
    }

    /** Locks the permit's vehicle, and returns the permit as it stands under that lock. */
    public Permit lock(Permit permit) {
        return expireIfLapsed(vehicles.lockAndRead(
                permit.vin(),
                () -> store.list(new Where().andEqual("id", permit.id())).get(0)));
    }

    /** Those of these loads, whoever owns them, each load's in its own order. */
    public List<Permit> ofLoads(Collection<UUID> loadIds) {
        var now = OffsetDateTime.now(clock);
        return store.ofLoads(loadIds).stream().map(permit -> permit.at(now)).toList();
    }

    /**
     * One permit for each truck that is still to come to a site that this client keeps. Where that is no facility, those of the
     * client's other such sites are among them.
     *
     * @param vinEnd six or more letters and digits with which the VIN of one of the truck's vehicles ends, or nothing
     */
    public Page<Permit> trucksAt(
            Place place, ClientId keeper, String vinEnd, @Nullable Integer limit, @Nullable String nextToken) {
        Where where = place.area() == null
                ? new Where().and("facility_id is null")
                : new Where().andEqual("facility_id", place.area().id());
        if (place.operator() == null) where.andEqual("client_id", keeper);
        return store.pageOfTrucks(where, vinEnd, limit, nextToken, OffsetDateTime.now(clock));
    }

    /** Every client's permits for a vehicle that belong to a load, oldest first. */
    public List<Permit> inLoads(Vin vin) {
        var now = OffsetDateTime.now(clock);
        return store.oldestFirst(List.of(vin)).stream()
                .filter(permit -> permit.fixed().loadId() != null)
                .map(permit -> permit.at(now))
                .toList();
    }

    /** Locks their vehicles at once, and returns them in the same order as they stand under those locks. */
    public List<Permit> lockTogether(List<Permit> found) {
        vehicles.lockTogether(found.stream().map(Permit::vin).toList());
        Map<UUID, Permit> stored =
                store
                        .list(new Where()
                                .andAnyOf("id", found.stream().map(Permit::id).toArray(UUID[]::new)))
                        .stream()
                        .collect(Collectors.toMap(Permit::id, permit -> permit));
        return found.stream()
                .map(permit -> expireIfLapsed(requireNonNull(stored.get(permit.id()))))
                .toList();
    }

    /** Its owner withdraws a permit that the caller has locked. */
    public Permit cancel(Permit before, @Nullable String reason) {
        var why = new Permit.Ending(before.clientId().value(), requireNonNullElse(reason, PermitEvents.NO_REASON));
        return end(before, before.cancel(why, OffsetDateTime.now(clock)));
    }

    /** Every client's active permits for a vehicle, which the caller has locked. */
    public List<Permit> activeFor(Vin vin) {
        return stillActive(vin).stream()
                .map(this::expireIfLapsed)
                .filter(Permit::isActive)
                .toList();
    }

    /** The same, without storing the expiry of any that has lapsed. */
    public List<Permit> peekActive(Vin vin) {
        var now = OffsetDateTime.now(clock);
        return stillActive(vin).stream()
                .filter(permit -> permit.at(now).isActive())
                .toList();
    }

    /** For a permit whose vehicle was handed on or delivered. It no longer stands in a new one's way. */
    public void spend(UUID id) {
        store.markSpent(id);
    }

    /** Takes a released permit that the caller has locked. Its driver's credential ends for good. */
    public void voidRelease(Permit released, UUID credentialId, ClientId by, String reason) {
        store.update(released, released.voidRelease(new Permit.Ending(by.value(), reason)));
        credentials.revokeDirectly(credentialId, RevocationReason.PRIVILEGE_WITHDRAWN, by.value());
    }

    void expireLapsed(Vin vin) {
        stillActive(vin).forEach(this::expireIfLapsed);
    }

    Optional<Permit> find(Where where) {
        return store.list(where).stream().findFirst().map(permit -> permit.at(OffsetDateTime.now(clock)));
    }

    static Where withId(String id) {
        return new Where().andAnyOf("id", Ids.candidates(id));
    }

    static Refusal notFound() {
        return new Refusal(ErrorCode.AUTHORIZATION_NOT_FOUND, "No authorization has this id.");
    }

    void add(Permit permit, Place place) {
        store.insert(permit, place.operator());
        events.created(permit, place);
        offerEvents.publish(Roster.EMPTY, permit, null);
    }

    /** Stores the change, and revokes the credentials that it leaves without a right. Returns their ids. */
    List<UUID> save(Permit before, Permit after) {
        return save(before, after, null);
    }

    List<UUID> save(Permit before, Permit after, @Nullable String offerCancelledBy) {
        store.update(before, after);
        offerEvents.publish(before.roster(), after, offerCancelledBy);
        if (after.status() == AuthorizationStatus.EXPIRED) {
            credentials.expireWith(after.id());
            return List.of();
        }
        return credentials.revokeWithAuthorization(unentitledCredentials(after), RevocationReason.PRIVILEGE_WITHDRAWN);
    }

    /** For the rehearsal of a half-done assign. The next {@link #save} makes up for what it leaves out. */
    void saveWithoutEffects(Permit before, Permit after) {
        store.update(before, after);
    }

    /** Stores a cancellation, a revocation or an expiry. */
    Permit end(Permit before, Permit after) {
        save(before, after);
        events.ended(after);
        return after;
    }

    static List<UUID> unentitledCredentials(Permit permit) {
        return permit.roster().offers().stream()
                .filter(offer -> !permit.entitles(offer))
                .map(Offer::credentialId)
                .filter(Objects::nonNull)
                .toList();
    }

    private List<Permit> stillActive(Vin vin) {
        return store.list(new Where().andEqual("vin", vin).and(PermitStore.ACTIVE));
    }

    Permit expireIfLapsed(Permit stored) {
        Permit present = stored.at(OffsetDateTime.now(clock));
        return present.status() == stored.status() ? stored : Author.incidentally(() -> end(stored, present));
    }
}
