package dev.handover.contract.model;

import static dev.handover.contract.model.BrokenPromise.require;
import static dev.handover.contract.support.Bodies.object;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an owner does to a whole load. It must reach a vehicle that waits, and leave alone one that has gone. */
final class LoadCommands {
    private final World world;
    private final GateCommands gate;

    LoadCommands(World world, GateCommands gate) {
        this.world = world;
        this.gate = gate;
    }

    void changeDriver() {
        anyLoad().ifPresent(permit -> {
            if (permit.active && world.oneIn(2)) gate.verify(permit);
            var driver = object("personIdentityKey", "driver-%06d".formatted(world.story.size()));
            if (!change(permit, "setLoadDriver", "PUT", "/driver", driver) || !waits(permit)) return;
            permit.formerPhone = permit.phone;
            permit.phone = null;
            permit.phoneApproved = false;
            permit.offerId = null;
            permit.credentialId = null;
            permit.credentialRevoked = false;
            gate.tryTheFormerPhone(permit);
            gate.releaseUnchecked(permit);
        });
    }

    void cancel() {
        anyLoad().ifPresent(permit -> {
            if (!change(permit, "cancelLoad", "POST", "/cancel", null) || !waits(permit)) return;
            permit.active = false;
            require(!gate.checkAndRelease(permit).ok(), "LOST HOLD: it was released on a cancelled load");
        });
    }

    private Optional<KnownPermit> anyLoad() {
        return world.permit(permit -> permit.loadId != null && (permit.active || permit.isUnderWay()))
                .filter(permit -> permit.loadId != null);
    }

    private boolean change(KnownPermit permit, String operation, String method, String action, @Nullable Object body) {
        Company sender = world.usually(permit.owner);
        boolean ok = world.change(sender, operation, method, "/v1/loads/" + permit.loadId + action, body)
                .ok();
        require(!ok || sender.equals(permit.owner), "LEAK: %s changed the load of %s", sender, permit.owner);
        return ok;
    }

    private static boolean waits(KnownPermit permit) {
        return permit.active && !permit.travelled;
    }
}
