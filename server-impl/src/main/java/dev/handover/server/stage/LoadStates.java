package dev.handover.server.stage;

import dev.handover.server.stage.ProviderStates.ProviderState;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** A load, whose first vehicle is the scene's. */
final class LoadStates {
    private LoadStates() {}

    static void addTo(Map<String, ProviderState> states) {
        states.put("a load", LoadStates::create);
        states.put(
                "the load is cancelled",
                (scene, none) -> scene.client.post("/v1/loads/" + scene.get("loadId") + "/cancel"));
    }

    private static void create(Scene scene, Map<String, ?> members) {
        var usual = PermitStates.permit(scene, List.of(Scene.FIRST_DRIVER));
        if (members.containsKey("personIdentityKey")) usual.remove("authorizedDrivers");
        Object makeModel = usual.remove("makeModel");
        usual.put(
                "vehicles",
                List.of(Map.of("vin", usual.remove("vin"), "makeModel", makeModel), Map.of("vin", Unused.vin())));
        JsonNode load = scene.client.post("/v1/loads", ProviderStates.merged(usual, members));
        scene.take("loadId", load);
        scene.take("authorizationId", load.path("authorizations").path(0));
    }
}
