package dev.handover.contract.model;

import static dev.handover.contract.model.BrokenPromise.require;
import static dev.handover.contract.support.Bodies.object;

import dev.handover.contract.support.Bodies;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/** Making, changing and ending permits and their credentials. */
final class PermitCommands {
    private static final List<String> ALL_STEPS = List.of("PICKUP", "CHECKPOINT", "HANDOFF", "DELIVERY");

    private final World world;

    PermitCommands(World world) {
        this.world = world;
    }

    void create() {
        Company owner = world.any(world.oneIn(8) ? world.yards : world.carriers);
        Origin origin = switch (world.random.nextInt(10)) {
            case 0 -> world.geography.elsewhere;
            case 1 -> world.geography.nearMiss();
            default -> world.geography.anyOrigin();
        };
        Duration life = world.any(List.of(Duration.ofMinutes(30), Duration.ofDays(1), Duration.ofDays(89)));
        create(
                owner,
                origin,
                "allowHold",
                !world.oneIn(4),
                "validUntil",
                world.now().plus(life).toString(),
                "permittedActions",
                world.oneIn(12) ? List.of("CHECKPOINT", "DELIVERY") : ALL_STEPS);
    }

    /** The further fields are names and values, in turn. */
    Optional<KnownPermit> create(Company owner, Origin origin, Object... more) {
        String model = world.privacy.mark("permit", owner, world.admin);
        String note = world.privacy.mark("note", owner, world.admin);
        var body = Bodies.permit(
                world.vin,
                origin.text(),
                "makeModel",
                model,
                "driverName",
                model,
                "authorizedBy",
                note,
                "metadata",
                object("note", note),
                "permittedActions",
                ALL_STEPS,
                "key",
                key(owner, origin));
        body.putAll(object(more));
        String companion = world.oneIn(3) ? world.anotherVin() : null;
        Told told = companion == null
                ? world.change(owner, "createAuthorization", "POST", "/v1/authorizations", body)
                : world.change(owner, "createLoad", "POST", "/v1/loads", asLoad(body, companion));
        for (Lot lot : origin.lots()) {
            world.hearCheckUrl(lot);
            // The refusal of a create at a facility says what holds the vehicle.
            if (origin.belongsTo(lot)) world.privacy.share(lot.blockers, owner);
            world.tally.countIf(
                    lot.holds.isHeld() && origin.nearMiss() && told.notReleasable(), "a hold stopped a near miss");
        }
        if (!told.ok()) return Optional.empty();
        JsonNode made = companion == null ? told.answer().json() : told.answer().at("authorizations/1");
        String facilityId = made.path("facilityId").asString("");
        Lot lot = origin.lots().stream()
                .filter(one -> one.id.equals(facilityId))
                .findFirst()
                .orElse(null);
        require(
                (lot == null) == (origin.nearMiss() || origin.lots().isEmpty()),
                "LOST HOLD: a permit from %s was put at the facility \"%s\"",
                origin.text(),
                facilityId);
        var permit = new KnownPermit(made.get("authorizationId").asString(), owner, origin, lot);
        permit.companion = companion;
        if (companion != null) {
            permit.loadId = world.privacy.keep("load", told.text("loadId"), owner, world.admin);
            permit.shared.add(permit.loadId);
        }
        permit.shared.addAll(List.of(model, world.privacy.keep("permit", permit.id, owner, world.admin)));
        world.permits.add(permit);
        return Optional.of(permit);
    }

    void accept() {
        world.permit(permit -> permit.active && permit.credentialId == null).ifPresent(this::accept);
    }

    void accept(KnownPermit permit) {
        if (permit.owner.disabled) return;
        Told told = world.change(permit.owner, "acceptPoolEntry", "POST", offerPath(permit) + "/accept", null);
        if (told.ok()) learnCredential(permit, told.text("credentialId"));
    }

    /** A new destination or time replaces the credential. */
    void patch() {
        world.permit(permit -> permit.active).ifPresent(permit -> {
            var body = world.oneIn(2)
                    ? object("destination", world.story.size() + " Motor Ave, Columbus, OH 43230")
                    : object(
                            "validUntil",
                            world.now()
                                    .plus(Duration.ofMinutes(world.any(List.of(30, 3_000))))
                                    .toString());
            if (!world.change(world.usually(permit.owner), "updateAuthorization", "PATCH", permit.path(), body)
                    .ok()) return;
            permit.phone = null;
            if (permit.credentialId != null)
                learnCredential(permit, offer(permit).get("credentialId").asString());
        });
    }

    void cancel() {
        world.permit(permit -> permit.active).ifPresent(permit -> cancel(world.usually(permit.owner), permit));
    }

    void cancel(Company sender, KnownPermit permit) {
        if (world.change(sender, "cancelAuthorization", "POST", permit.path() + "/cancel", null)
                .ok()) permit.active = false;
    }

    void revoke() {
        world.permit(permit -> permit.active)
                .ifPresent(permit -> revoke(world.oneIn(4) ? world.admin : world.usually(permit.keeper()), permit));
    }

    void revoke(Company sender, KnownPermit permit) {
        if (!world.change(
                        sender,
                        "revokeAuthorization",
                        "POST",
                        permit.path() + "/revoke",
                        object("reason", "Forged papers"))
                .ok()) return;
        permit.active = false;
        if (permit.lot != null && permit.lot.isOperatedBy(sender)) permit.lot.clearances.permitRevoked(permit.owner);
    }

    void revokeCredential() {
        world.permit(permit -> permit.credentialId != null && !permit.credentialRevoked)
                .filter(permit -> permit.credentialId != null)
                .ifPresent(permit -> {
                    String path = "/v1/credentials/" + permit.credentialId + "/revoke";
                    if (world.change(
                                    world.usually(permit.owner),
                                    "revokeCredential",
                                    "POST",
                                    path,
                                    object("reason", "fraudulent"))
                            .ok()) permit.credentialRevoked = true;
                });
    }

    void learnCredential(KnownPermit permit, String credentialId) {
        permit.credentialId = world.privacy.keep("credential", credentialId, permit.owner, world.admin);
    }

    String offerPath(KnownPermit permit) {
        if (permit.offerId == null)
            permit.offerId = offer(permit).get("poolEntryId").asString();
        return "/v1/pool-entries/" + permit.offerId;
    }

    /** The same reference for each attempt from one origin, until a release uses it up. */
    private String key(Company owner, Origin origin) {
        return origin.text() + " #"
                + world.permits.stream()
                        .filter(permit -> permit.owner.equals(owner) && permit.releaseId != null)
                        .count();
    }

    /** That of its newest driver. */
    private JsonNode offer(KnownPermit permit) {
        JsonNode offers = world.get(permit.owner, permit.path() + "/pool-entries")
                .answer()
                .at("items");
        return offers.get(offers.size() - 1);
    }

    /** The companion's permit may outlast this one's, so the load takes no key. */
    private static Map<String, Object> asLoad(Map<String, Object> permit, String companion) {
        var load = new LinkedHashMap<>(permit);
        load.remove("key");
        load.put(
                "vehicles",
                List.of(
                        object("vin", companion),
                        object("vin", load.remove("vin"), "makeModel", load.remove("makeModel"))));
        return load;
    }
}
