package dev.handover.server.stage;

import dev.handover.server.event.EventType;
import dev.handover.server.stage.ProviderStates.ProviderState;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Subscriptions and their deliveries. */
final class RelayStates {
    private RelayStates() {}

    static void addTo(Map<String, ProviderState> states) {
        states.put(
                ProviderStates.LISTENING,
                (scene, none) -> scene.subscribe(
                        StageReceiver.RECORDING, Map.of("eventFilters", Map.of("include", everyType()))));
        states.put("a subscription", (scene, members) -> scene.subscribe(StageReceiver.ACCEPTING, members));
        states.put("a test event is delivered", (scene, none) -> test(scene, "delivered"));
        states.put("the subscription is paused with a pending delivery", (scene, none) -> {
            scene.client.patch(path(scene), Map.of("status", "paused"));
            test(scene, "pending");
        });
        states.put("a subscription with a dead delivery", (scene, none) -> {
            scene.subscribe(StageReceiver.REFUSING, Map.of());
            test(scene, "dead");
            scene.awaitEvent("relay.delivery.dead");
        });
        states.put("a subscription that a 410 has disabled", (scene, none) -> {
            scene.subscribe(StageReceiver.GONE, Map.of());
            scene.client.post(path(scene) + "/test");
            scene.awaitEvent("relay.subscription.disabled");
        });
    }

    private static List<String> everyType() {
        return Stream.concat(
                        Stream.of("*"),
                        EventType.all().stream().filter(EventType::onlyByName).map(EventType::name))
                .toList();
    }

    private static void test(Scene scene, String outcome) {
        JsonNode delivery = scene.client.post(path(scene) + "/test");
        scene.take("deliveryId", delivery);
        scene.take("eventId", delivery);
        scene.await(
                "a delivery that is " + outcome,
                () -> scene.client
                        .get("/event-relay/deliveries/" + scene.get("deliveryId"))
                        .path("status")
                        .asString()
                        .equals(outcome));
    }

    private static String path(Scene scene) {
        return "/event-relay/subscriptions/" + scene.get("subscriptionId");
    }
}
