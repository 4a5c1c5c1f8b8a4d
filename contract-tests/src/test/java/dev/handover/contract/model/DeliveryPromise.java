package dev.handover.contract.model;

import static dev.handover.contract.model.BrokenPromise.require;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * From every state, entitled parties can still get the vehicle delivered, and a released driver needs no one's help.
 * It shows the first by driving there, and the second by accepting only the refusals that the API's rules name.
 */
final class DeliveryPromise {
    private final World world;
    private final AdminCommands admin;
    private final YardCommands yard;
    private final PermitCommands permits;
    private final GateCommands gate;
    private final RoadCommands road;

    DeliveryPromise(
            World world,
            AdminCommands admin,
            YardCommands yard,
            PermitCommands permits,
            GateCommands gate,
            RoadCommands road) {
        this.world = world;
        this.admin = admin;
        this.yard = yard;
        this.permits = permits;
        this.gate = gate;
        this.road = road;
    }

    static void requireExcuseForRefusedPickup(KnownPermit permit, @Nullable Trip open, Told told) {
        if (!permit.awaitsPickup() || permit.isStopped() || permit.owner.disabled) return;
        String code = told.answer().code();
        // An owner's own hold sleeps while the site has an operator, and counts again once that has left.
        boolean ownHoldWoke =
                permit.owner.hasHeld && permit.keeper().equals(permit.owner) && !permit.owner.equals(permit.releasedBy);
        boolean held = told.notReleasable()
                && (permit.heldByOperatorSinceRelease || permit.heldByOwnerSinceRelease || ownHoldWoke);
        boolean nearMiss = permit.origin.nearMiss()
                && permit.lot == null
                && (told.notReleasable() || code.equals("CLEARED_FOR_ANOTHER_CLIENT"));
        boolean alreadyOnTheRoad =
                open != null && permit.ownerPickedUpSinceRelease && code.equals("INVALID_TRANSFER_SEQUENCE");
        require(
                held || nearMiss || alreadyOnTheRoad,
                "STUCK: a released driver could not pick up: %s",
                told.answer().body());
    }

    static void requireExcuseForRefusedStep(Trip trip, String step, Told told) {
        require(
                trip.isStopped() || trip.first().owner.disabled,
                "STUCK: the driver who has the vehicle could not report %s: %s",
                step,
                told.answer().body());
    }

    /** Whoever has the vehicle, or its release, goes on alone. */
    void finishJourneys() {
        for (Trip trip : List.copyOf(world.trips.values())) road.drive(trip, "DELIVERY");
        for (KnownPermit permit : List.copyOf(world.permits)) {
            if (!permit.awaitsPickup() || !road.pickUp(permit, null)) continue;
            world.tally.countIf(
                    road.drive(requireNonNull(world.trips.get(permit.owner)), "DELIVERY"),
                    "a released driver delivered alone");
        }
    }

    /** A carrier takes the vehicle from a facility to its destination, whatever was left lying about. */
    void deliver() {
        deliver(world.any(world.geography.lots), world.any(world.carriers));
    }

    void deliver(Lot lot, Company carrier) {
        Company keeper = requireNonNullElse(lot.operator, carrier);
        admin.enable(carrier);
        admin.enable(keeper);
        world.tally.countIf(lot.holds.isHeld(), "a held vehicle was delivered in the end");
        makeWay(lot, carrier);
        if (lot.operator == null) yard.withdraw(world.admin, lot.origin());
        must("clear it", yard.clear(keeper, lot.origin(), carrier));
        // A "no" from the check URL outlasts a clearance until the keeper has seen it.
        if (lot.checkUrl != null
                && !world.get(
                                keeper,
                                "/v1/releasability/" + world.vin + lot.origin().query())
                        .answer()
                        .at("releasable")
                        .asBoolean()) must("clear it again", yard.clear(keeper, lot.origin(), carrier));
        Optional<KnownPermit> permit = permits.create(carrier, lot.origin());
        require(permit.isPresent(), "STUCK: %s could not get a permit", carrier);
        must("release it", gate.checkAndRelease(permit.orElseThrow()));
        require(road.pickUp(permit.orElseThrow(), null), "STUCK: %s could not pick it up", carrier);
        require(
                road.drive(requireNonNull(world.trips.get(carrier)), "DELIVERY"),
                "STUCK: %s could not deliver it",
                carrier);
        String status = world.get(carrier, "/v1/transfers/status/" + world.vin).text("status");
        require(status.equals("DELIVERED"), "STUCK: after its delivery the vehicle is %s", status);
        world.tally.count("driven to delivery");
    }

    /** Nobody ends a permit that should yield by itself: a disabled client's, a delivered one, or one at an operator's. */
    private void makeWay(Lot lot, Company carrier) {
        for (KnownPermit permit : List.copyOf(world.permits)) {
            if (!permit.active || !permit.isAt(lot) || permit.delivered) continue;
            if (permit.owner.equals(carrier)) permits.cancel(carrier, permit);
            else if (lot.operator == null && !permit.owner.disabled) permits.revoke(world.admin, permit);
        }
    }

    private static Told must(String act, Told told) {
        require(
                told.ok(),
                "STUCK: the keeper could not %s: %s",
                act,
                told.answer().body());
        return told;
    }
}
