package dev.handover.contract.pact.state;

import static dev.handover.contract.pact.state.ProviderStates.merged;

import dev.handover.contract.support.Bodies;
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
            scene.keeper()
                    .post("/v1/releases", merged(scene.body("vin", "authorizationId"), release))
                    .expect(201);
        });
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
