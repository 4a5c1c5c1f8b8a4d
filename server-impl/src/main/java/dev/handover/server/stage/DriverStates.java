package dev.handover.server.stage;

import dev.handover.server.stage.ProviderStates.ProviderState;
import java.util.Map;

/** Saved drivers, and the texts to them. */
final class DriverStates {
    private DriverStates() {}

    static void addTo(Map<String, ProviderState> states) {
        states.put("the first driver is saved", (scene, details) -> {
            var usual = Map.of("personIdentityKey", Scene.FIRST_DRIVER, "name", "Driver 1", "phone", "(214) 555-0142");
            scene.set(
                    "driverId",
                    scene.client
                            .post("/v1/drivers", ProviderStates.merged(usual, details))
                            .path("id")
                            .asString());
        });
        states.put(
                "the first driver was texted an invitation",
                (scene, none) -> scene.set(
                        "messageId",
                        scene.client
                                .post("/v1/pool-entries/" + scene.get("poolEntryId") + "/invitation/send")
                                .path("id")
                                .asString()));
        states.put(
                "the client requires texted codes",
                (scene, none) -> scene.client.patch("/v1/message-settings", Map.of("requireTextedCode", true)));
    }
}
