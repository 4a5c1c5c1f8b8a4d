package dev.handover.contract.pact.state;

import static dev.handover.contract.pact.state.ProviderStates.merged;

import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.TestPermit;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** The site, the yard's word on the vehicle, and the vehicle's journey. */
final class YardStates {
    private YardStates() {}

    static void addTo(Map<String, ProviderStates.State> states) {
        states.put("a facility", YardStates::createFacility);
        states.put("a facility that another client operates", (scene, members) -> {
            scene.keptBy(scene.server.newClient());
            createFacility(
                    scene, merged(Map.of("operatorClientId", scene.keeper().clientId()), members));
        });
        states.put(
                "the vehicle is cleared",
                (scene, none) -> report(scene, Map.of("releasable", true, "releaseTo", "ANY")));
        states.put(
                "the vehicle is cleared for another client",
                (scene, none) -> report(
                        scene,
                        Map.of(
                                "releasable",
                                true,
                                "releaseTo",
                                scene.server.newClient().clientId())));
        states.put(
                "the vehicle is on hold",
                (scene, none) -> report(scene, Map.of("releasable", false, "blockers", List.of("Title pending"))));
        states.put("the vehicle is released", (scene, none) -> {
            String holder = scene.keeper()
                    .get("/v1/authorizations/" + scene.get("authorizationId"))
                    .expect(200)
                    .at("authorizedDrivers/0/personIdentityKey")
                    .asString(null);
            var release = Bodies.object("releaseMethod", "gate_pass", "holderId", holder);
            scene.set(
                    "releaseId",
                    scene.keeper()
                            .post("/v1/releases", merged(scene.body("vin", "authorizationId"), release))
                            .expect(201)
                            .text("releaseId"));
        });
        states.put(
                "the release is voided",
                (scene, none) -> scene.keeper()
                        .post("/v1/releases/" + scene.get("releaseId") + "/void", Map.of("reason", "Wrong vehicle"))
                        .expect(200));
        states.put("a pickup is reported late, after a hold", YardStates::pickUpBeforeHold);
        states.put("the vehicle is picked up again under a newer release", YardStates::pickUpAgain);
        states.put("the vehicle is picked up", (scene, none) -> transfer(scene, "PICKUP"));
        states.put("the vehicle is delivered", (scene, none) -> transfer(scene, "DELIVERY"));
    }

    private static void createFacility(Scene scene, Map<String, ?> members) {
        var usual =
                merged(scene.body("facilityId", "address", "latitude", "longitude"), Map.of("name", "Example Auction"));
        String id = scene.server
                .admin()
                .post("/v1/facilities", merged(usual, members))
                .expect(201)
                .text("facilityId");
        scene.set("facilityId", id);
        scene.set("origin", id);
    }

    private static void pickUpBeforeHold(Scene scene, Map<String, ?> none) {
        String left = scene.server.clock().now().toString();
        scene.server.clock().advance(Duration.ofSeconds(1));
        report(scene, Map.of("releasable", false));
        var pickup = Map.of("transferType", "PICKUP", "location", "Gate 2", "timestamp", left);
        scene.client
                .post("/v1/transfers", merged(scene.body("vin", "credentialId"), pickup))
                .expect(201);
    }

    private static void pickUpAgain(Scene scene, Map<String, ?> none) {
        var next = TestPermit.create(scene.client, scene.get("vin"), scene.get("origin"), Scene.FIRST_DRIVER);
        String credential = next.accept(Scene.FIRST_DRIVER);
        report(scene, Map.of("releasable", true, "releaseTo", "ANY"));
        next.releaseBy(scene.keeper(), null).expect(201);
        next.transfer("PICKUP", credential).expect(201);
    }

    private static void report(Scene scene, Map<String, ?> status) {
        scene.keeper()
                .put(
                        "/v1/releasability/" + scene.get("vin"),
                        merged(Map.of("originAddress", scene.get("origin")), status))
                .expect(200);
    }

    private static void transfer(Scene scene, String type) {
        scene.client
                .post(
                        "/v1/transfers",
                        merged(scene.body("vin", "credentialId"), Map.of("transferType", type, "location", "Gate 2")))
                .expect(201);
    }
}
