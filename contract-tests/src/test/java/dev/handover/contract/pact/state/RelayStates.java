package dev.handover.contract.pact.state;

import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Answer;
import java.util.Map;

/** Subscriptions and their deliveries. */
final class RelayStates {
    private RelayStates() {}

    static void addTo(Map<String, ProviderStates.State> states) {
        states.put(
                "a subscription", (scene, members) -> scene.set("subscriptionId", scene.subscribe("/events", members)));
        states.put("a test event is delivered", (scene, none) -> test(scene, "delivered"));
        states.put("the subscription is paused with a pending delivery", (scene, none) -> {
            scene.client.patch(path(scene), Map.of("status", "paused")).expect(200);
            test(scene, "pending");
        });
        states.put("a subscription with a dead delivery", (scene, none) -> {
            scene.set("subscriptionId", scene.subscribe("/refusing", Map.of()));
            test(scene, "dead");
        });
        states.put("a subscription that a 410 has disabled", (scene, none) -> {
            scene.set("subscriptionId", scene.subscribe("/gone", Map.of()));
            scene.client.post(path(scene) + "/test").expect(202);
            scene.awaitEvent("relay.subscription.disabled");
        });
    }

    private static void test(Scene scene, String outcome) {
        Answer delivery = scene.client.post(path(scene) + "/test").expect(202);
        scene.set("deliveryId", delivery.text("deliveryId"));
        scene.set("eventId", delivery.text("eventId"));
        await().until(
                        () -> scene.client
                                .get("/event-relay/deliveries/" + scene.get("deliveryId"))
                                .text("status"),
                        outcome::equals);
    }

    private static String path(Scene scene) {
        return "/event-relay/subscriptions/" + scene.get("subscriptionId");
    }
}
