package dev.handover.server.stage;

import static dev.handover.server.stage.ProviderStates.merged;

import dev.handover.server.stage.ProviderStates.ProviderState;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** The site, the yard's word on the vehicle, and the vehicle's journey. */
final class YardStates {
    private YardStates() {}

    static void addTo(Map<String, ProviderState> states) {
        states.put("a facility", YardStates::createFacility);
        states.put("a facility that another client operates", (scene, members) -> {
            scene.keptBy(scene.newClient(Map.of()));
            createFacility(
                    scene, merged(Map.of("operatorClientId", scene.keeper().id()), members));
        });
        states.put("the vehicle is cleared", (scene, none) -> clear(scene, "ANY"));
        states.put(
                "the vehicle is cleared for another client",
                (scene, none) -> clear(scene, scene.newClient(Map.of()).id()));
        states.put(
                "the vehicle is on hold",
                (scene, none) -> report(scene, Map.of("releasable", false, "blockers", List.of("Title pending"))));
        states.put(
                "the vehicle is released",
                (scene, none) -> scene.take("releaseId", release(scene, scene.get("authorizationId"))));
        states.put(
                "the release is voided",
                (scene, none) -> scene.keeper()
                        .post("/v1/releases/" + scene.get("releaseId") + "/void", Map.of("reason", "Wrong vehicle")));
        states.put("a pickup is reported late, after a hold", (scene, none) -> pickUpBeforeHold(scene));
        states.put("the vehicle is picked up again under a newer release", (scene, none) -> pickUpAgain(scene));
        states.put("the vehicle is picked up", (scene, none) -> transfer(scene, "PICKUP", Map.of()));
        states.put("the vehicle is delivered", (scene, none) -> transfer(scene, "DELIVERY", Map.of()));
    }

    private static void createFacility(Scene scene, Map<String, ?> members) {
        var usual =
                merged(scene.body("facilityId", "address", "latitude", "longitude"), Map.of("name", "Example Auction"));
        scene.take("facilityId", scene.admin.post("/v1/facilities", merged(usual, members)));
        scene.set("origin", scene.get("facilityId"));
    }

    /** To the permit's first driver, under the name that the keeper knows. */
    private static JsonNode release(Scene scene, String permitId) {
        var release = merged(scene.body("vin"), Map.of("authorizationId", permitId, "releaseMethod", "gate_pass"));
        JsonNode holder =
                scene.keeper().get(PermitStates.PERMITS + "/" + permitId).at("/authorizedDrivers/0/personIdentityKey");
        if (holder.isString()) release.put("holderId", holder);
        return scene.keeper().post("/v1/releases", release);
    }

    private static void pickUpBeforeHold(Scene scene) {
        String left = scene.now().toString();
        scene.server.advance().accept(Duration.ofSeconds(1));
        report(scene, Map.of("releasable", false));
        transfer(scene, "PICKUP", Map.of("timestamp", left));
    }

    private static void pickUpAgain(Scene scene) {
        String next = scene.client
                .post(PermitStates.PERMITS, PermitStates.permit(scene, List.of(Scene.FIRST_DRIVER)))
                .path("authorizationId")
                .asString();
        String credential = PermitStates.accept(scene, PermitStates.PERMITS + "/" + next, 0);
        clear(scene, "ANY");
        release(scene, next);
        transfer(scene, "PICKUP", Map.of("credentialId", credential));
    }

    private static void clear(Scene scene, String releaseTo) {
        report(scene, Map.of("releasable", true, "releaseTo", releaseTo));
    }

    private static void report(Scene scene, Map<String, ?> status) {
        scene.keeper()
                .put(
                        "/v1/releasability/" + Actor.encode(scene.get("vin")),
                        merged(Map.of("originAddress", scene.get("origin")), status));
    }

    private static void transfer(Scene scene, String type, Map<String, ?> members) {
        var usual = merged(scene.body("vin", "credentialId"), Map.of("transferType", type, "location", "Gate 2"));
        scene.client.post("/v1/transfers", merged(usual, members));
    }
}
