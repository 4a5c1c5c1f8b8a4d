package dev.handover.contract.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.handover.contract.support.Receiver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** One vehicle's story: random commands among new companies and facilities, then a delivery and a reading of it all. */
final class Episode {
    private record Command(String name, Runnable action) {}

    private final World world;
    private final AdminCommands admin;
    private final YardCommands yard;
    private final PermitCommands permits;
    private final GateCommands gate;
    private final LoadCommands loads;
    private final RoadCommands road;
    private final DeliveryPromise delivery;
    private final Readings readings;

    /** Each command, as many times as its weight. */
    private final List<Command> deck = new ArrayList<>();

    Episode(World world, Receiver yardSystems) {
        this.world = world;
        admin = new AdminCommands(world, yardSystems.url());
        yard = new YardCommands(world);
        permits = new PermitCommands(world);
        gate = new GateCommands(world, permits);
        loads = new LoadCommands(world, gate);
        road = new RoadCommands(world, permits);
        delivery = new DeliveryPromise(world, admin, yard, permits, gate, road);
        readings = new Readings(world);
        yardSystems.answer(exchange -> {
            // A yard's system knows nothing of a load's other vehicle.
            if (!exchange.getRequestURI().getQuery().contains("vin=" + world.vin)) {
                exchange.sendResponseHeaders(404, -1);
                return;
            }
            String token = exchange.getRequestURI().getQuery().replaceFirst(".*token=([^&]*).*", "$1");
            requireNonNull(world.checkUrls.get(token)).answer(exchange);
        });
        deal();
    }

    void begin() {
        admin.openForBusiness();
    }

    void step(int number) {
        Command command = world.any(deck);
        world.story.add("command " + number + ": " + command.name());
        command.action().run();
        world.settle();
    }

    void end() {
        world.story.add("the end");
        switch (world.random.nextInt(5)) {
            case 0 -> reportThePickupLate();
            case 1 -> leaveADisabledClientsPermit();
            case 2 -> delivery.finishJourneys();
            case 3 -> turnBackAtTheGate();
            default -> {}
        }
        delivery.deliver();
        world.companies().forEach(admin::enable);
        readings.readEverything(road.flagged);
    }

    private void deal() {
        add(9, "hold", thenTestTheHolds(yard::hold));
        add(9, "clear", thenTestTheHolds(yard::clear));
        add(6, "resend", thenTestTheHolds(yard::resend));
        add(2, "withdraw", thenTestTheHolds(yard::withdraw));
        add(1, "open the form", yard::openTheForm);
        add(3, "confirm the form", thenTestTheHolds(yard::confirmTheForm));
        add(4, "change the check URL's reply", yard::changeCheckUrlReply);
        add(1, "give a check URL", admin::giveCheckUrl);
        add(3, "change the operator", thenTestTheHolds(admin::changeOperator));
        add(1, "correct the address", admin::correctAddress);
        add(1, "delete the facility", admin::deleteHeldFacility);
        add(2, "disable or enable", admin::disableOrEnable);
        add(4, "step the clock", admin::stepClock);
        add(7, "create", permits::create);
        add(1, "accept", permits::accept);
        add(2, "patch", permits::patch);
        add(2, "cancel", permits::cancel);
        add(2, "revoke", permits::revoke);
        add(1, "revoke the credential", permits::revokeCredential);
        add(3, "change the load's driver", loads::changeDriver);
        add(1, "cancel the load", loads::cancel);
        add(2, "verify", gate::verify);
        add(5, "release", gate::release);
        add(4, "override", this::override);
        add(3, "void", gate::voidRelease);
        add(4, "sell and release", this::sellAndRelease);
        add(7, "pick up", road::pickUp);
        add(2, "hold too late", this::holdTooLate);
        add(2, "revoke and try again", this::revokeAndTryAgain);
        add(2, "drive on", road::driveOn);
        add(2, "hand off", road::handOff);
        add(
                3,
                "try to get away",
                () -> tryToGetAway(world.oneIn(2) ? world.geography.nearMiss() : world.geography.exactOrigin()));
        add(4, "read", readings::readSomething);
        add(1, "finish the journeys", delivery::finishJourneys);
        add(1, "deliver", delivery::deliver);
    }

    /** Each episode leaves some commands out and favours others, which reaches states that an even mix seldom does. */
    private void add(int weight, String name, Runnable action) {
        deck.addAll(Collections.nCopies(weight * world.any(List.of(0, 1, 1, 1, 3)), new Command(name, action)));
    }

    /** Where the server no longer shows a hold that should stand, a carrier tries its luck before anything can mend it. */
    private Runnable thenTestTheHolds(Runnable command) {
        return () -> {
            command.run();
            for (Lot lot : world.geography.lots) {
                if (!lot.holds.isHeld()) continue;
                Told shown = world.get(
                        world.admin,
                        "/v1/releasability/" + world.vin + lot.origin().query());
                world.settle();
                if (!lot.holds.isHeld() || shown.text("releasabilityStatus").equals("NOT_RELEASABLE")) continue;
                for (Company carrier : world.carriers) {
                    tryToGetAway(carrier, lot.origin());
                    tryToGetAway(carrier, world.geography.nearMiss());
                }
            }
        };
    }

    private void tryToGetAway(Origin origin) {
        tryToGetAway(world.any(world.carriers), origin);
    }

    /** All that a carrier can do to leave, at a gate that goes by what the server says. */
    private void tryToGetAway(Company carrier, Origin origin) {
        permitFor(carrier, origin).ifPresent(permit -> {
            if (permit.keeper().equals(carrier)) yard.clear(carrier, permit.origin, carrier);
            if (!permit.keeper().equals(carrier) || world.oneIn(2)) gate.checkAndRelease(permit);
            road.pickUp(permit, null);
        });
    }

    /** The ordinary way to a release, so that many commands meet a driver who has one. */
    private void sellAndRelease() {
        Lot lot = world.any(world.geography.lots);
        Company carrier = world.any(world.carriers);
        yard.clear(requireNonNullElse(lot.operator, carrier), lot.origin(), carrier);
        permitFor(carrier, lot.origin()).ifPresent(gate::checkAndRelease);
    }

    /** The driver has no phone, and the vehicle may or may not have been cleared. */
    private void override() {
        Lot lot = world.geography.main;
        Company carrier = world.any(world.carriers);
        if (world.oneIn(2)) yard.clear(requireNonNullElse(lot.operator, carrier), lot.origin(), carrier);
        permitFor(carrier, lot.origin()).ifPresent(gate::override);
    }

    /** The driver is slow to report the pickup, and a hold comes first. */
    private void holdTooLate() {
        if (world.permits.stream().noneMatch(KnownPermit::awaitsPickup)) sellAndRelease();
        yard.hold();
        road.pickUp();
    }

    /** The guard takes an approval back, and the driver leaves at the second try and stays on the road. */
    private void turnBackAtTheGate() {
        Lot lot = world.geography.main;
        Company carrier = world.any(world.carriers);
        yard.clear(requireNonNullElse(lot.operator, carrier), lot.origin(), carrier);
        permitFor(carrier, lot.origin()).ifPresent(permit -> {
            gate.approveAndWithdraw(permit);
            gate.checkAndRelease(permit);
            if (road.pickUp(permit, null)) road.drive(requireNonNull(world.trips.get(carrier)), "CHECKPOINT");
        });
    }

    private void reportThePickupLate() {
        sellAndRelease();
        admin.stepClock(26 * 60);
        delivery.finishJourneys();
    }

    /** Where no operator's clearance will sweep it away, and another carrier must get past it. */
    private void leaveADisabledClientsPermit() {
        Lot lot = world.geography.main;
        Company gone = world.carriers.get(0);
        for (KnownPermit permit : world.permits) {
            if (permit.active && permit.isAt(lot)) permits.revoke(world.admin, permit);
        }
        if (lot.operator != null) admin.changeOperator(lot, null);
        admin.enable(gone);
        boolean left = permits.create(gone, lot.origin(), "allowHold", true).isPresent();
        admin.setDisabled(gone, true);
        delivery.deliver(lot, world.carriers.get(1));
        world.tally.countIf(left && lot.operator == null, "a disabled client's permit yielded");
    }

    private void revokeAndTryAgain() {
        Origin origin = world.geography.exactOrigin();
        Company carrier = world.any(world.carriers);
        permitFor(carrier, origin).ifPresent(permit -> permits.revoke(permit.keeper(), permit));
        tryToGetAway(carrier, origin);
    }

    private Optional<KnownPermit> permitFor(Company carrier, Origin origin) {
        return permits.create(carrier, origin, "allowHold", true)
                .or(() -> world.permits.stream()
                        .filter(permit -> permit.active && permit.owner.equals(carrier))
                        .filter(permit ->
                                permit.origin.equals(origin) || (permit.lot != null && origin.belongsTo(permit.lot)))
                        .reduce((older, newer) -> newer));
    }
}
