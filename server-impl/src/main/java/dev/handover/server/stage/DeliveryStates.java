package dev.handover.server.stage;

import dev.handover.server.stage.ProviderStates.ProviderState;
import java.util.List;
import java.util.Map;

/** The receiver of the scene's vehicle. */
final class DeliveryStates {
    private DeliveryStates() {}

    static void addTo(Map<String, ProviderState> states) {
        states.put("a receiver's link", (scene, none) -> link(scene));
        states.put("the receiver has confirmed", (scene, none) -> say(scene, Map.of("verdict", "confirmed")));
        states.put(
                "the receiver has disputed",
                (scene, none) -> say(scene, Map.of("verdict", "disputed", "missing", true)));
        states.put("the vehicle is overdue", (scene, none) -> {
            scene.client.patch(permitOf(scene), Map.of("deliverBy", scene.now().toString()));
            scene.awaitEvent("custody.delivery.overdue");
        });
    }

    private static void link(Scene scene) {
        String url = scene.client
                .post(permitOf(scene) + "/receiver-link")
                .path("receiverUrl")
                .asString();
        scene.set("linkSecret", url.substring(url.lastIndexOf('=') + 1));
    }

    private static void say(Scene scene, Map<String, ?> word) {
        var vehicles = List.of(ProviderStates.merged(scene.body("vin"), word));
        scene.client.post(
                "/v1/receiver/receipts",
                Map.of("token", scene.get("linkSecret"), "name", "Receiver 1", "vehicles", vehicles));
    }

    private static String permitOf(Scene scene) {
        return "/v1/authorizations/" + scene.get("authorizationId");
    }
}
