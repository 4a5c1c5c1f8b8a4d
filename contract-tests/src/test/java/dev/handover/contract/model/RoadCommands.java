package dev.handover.contract.model;

import static dev.handover.contract.model.BrokenPromise.require;
import static dev.handover.contract.support.Bodies.object;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Pickups and the steps after them. Each refusal must be one that {@link DeliveryPromise} allows. */
final class RoadCommands {
    /** The pickups that were dated before a hold, by the keeper who must hear of each. */
    final Map<String, Company> flagged = new LinkedHashMap<>();

    private final World world;
    private final PermitCommands permits;

    RoadCommands(World world, PermitCommands permits) {
        this.world = world;
        this.permits = permits;
    }

    void pickUp() {
        world.permit(permit -> permit.awaitsPickup()
                        || (permit.active && permit.keeper().equals(permit.owner)))
                .or(() -> world.permit(permit -> permit.credentialId != null))
                .ifPresent(permit -> pickUp(
                        permit,
                        world.oneIn(2)
                                ? null
                                : world.now().plus(Duration.ofMinutes(world.any(List.of(-90, -5, -5, 0, 5))))));
    }

    boolean pickUp(KnownPermit permit, @Nullable Instant timestamp) {
        if (permit.credentialId == null) permits.accept(permit);
        String credentialId = permit.credentialId;
        if (credentialId == null) return false;
        Told told = step(
                permit.owner, "PICKUP", credentialId, "timestamp", timestamp == null ? null : timestamp.toString());
        for (Lot lot : permit.origin.lots()) {
            world.hearCheckUrl(lot);
            world.tally.countIf(lot.holds.isHeld() && told.notReleasable(), "a hold stopped a pickup");
            if (told.ok()) checkHolds(lot, permit, timestamp, told);
        }
        if (!told.ok()) {
            DeliveryPromise.requireExcuseForRefusedPickup(permit, world.trips.get(permit.owner), told);
            return false;
        }
        require(!permit.voided, "LOST HOLD: it was picked up under a voided release");
        require(
                permit.releaseId != null || permit.keeper().equals(permit.owner),
                "LOST HOLD: it was picked up without its keeper's release");
        if (told.warned()) world.privacy.share(permit.shared, permit.keeper());
        world.permits.stream()
                .filter(other -> other.owner.equals(permit.owner))
                .forEach(other -> other.ownerPickedUpSinceRelease = true);
        permit.travelled = true;
        permit.pickedUp = true;
        world.tally.countIf(
                world.trips.put(permit.owner, new Trip(permit, permit, credentialId)) != null,
                "a pickup closed an older journey");
        return true;
    }

    void driveOn() {
        anyTrip().ifPresent(trip -> drive(trip, world.oneIn(3) ? "CHECKPOINT" : "DELIVERY"));
    }

    boolean drive(Trip trip, String step) {
        Company owner = trip.first().owner;
        Told told = step(owner, step, trip.credentialId());
        if (!told.ok()) DeliveryPromise.requireExcuseForRefusedStep(trip, step, told);
        if (told.ok() && step.equals("DELIVERY")) {
            world.trips.remove(owner);
            trip.first().delivered = true;
            trip.present().delivered = true;
        }
        return told.ok();
    }

    /** To the driver of another of the company's permits, which is made on the spot if there is none. */
    void handOff() {
        anyTrip().ifPresent(trip -> {
            Company owner = trip.first().owner;
            world.permits.stream()
                    .filter(permit -> permit.active && permit.owner.equals(owner) && !permit.travelled)
                    .filter(permit -> permit.keeper().equals(owner) || world.oneIn(3))
                    .findFirst()
                    .or(() -> permits.create(owner, world.geography.elsewhere))
                    .ifPresent(next -> handOff(trip, next));
        });
    }

    private void handOff(Trip trip, KnownPermit next) {
        if (next.credentialId == null) permits.accept(next);
        String to = next.credentialId;
        if (to == null
                || !step(next.owner, "HANDOFF", trip.credentialId(), "toCredentialId", to)
                        .ok()) return;
        next.travelled = true;
        world.trips.put(next.owner, new Trip(trip.first(), next, to));
    }

    private void checkHolds(Lot lot, KnownPermit permit, @Nullable Instant timestamp, Told told) {
        if (permit.releaseId == null) {
            lot.holds.requireNoHold("it was picked up");
            return;
        }
        lot.holds.requireNoHoldOnReleasedPickup(timestamp, told);
        if (lot.holds.isHeldByAPerson() && lot.operator != null && permit.isAt(lot))
            flagged.put(permit.id, lot.operator);
    }

    private Optional<Trip> anyTrip() {
        return world.trips.isEmpty() ? Optional.empty() : Optional.of(world.any(List.copyOf(world.trips.values())));
    }

    private Told step(Company owner, String step, String credentialId, @Nullable Object... more) {
        var body =
                object("vin", world.vin, "transferType", step, "credentialId", credentialId, "location", "On the road");
        body.putAll(object(more));
        Told told = world.change(owner, "createTransfer", "POST", "/v1/transfers", body);
        world.tally.countIf(told.ok(), step);
        return told;
    }
}
