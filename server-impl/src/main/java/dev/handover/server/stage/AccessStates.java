package dev.handover.server.stage;

import static dev.handover.server.stage.ProviderStates.merged;

import dev.handover.server.stage.ProviderStates.ProviderState;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Who the client is, and who makes the request. */
final class AccessStates {
    private AccessStates() {}

    static void addTo(Map<String, ProviderState> states) {
        states.put("a client", AccessStates::configure);
        states.put("the client is disabled", (scene, none) -> {
            // It could not sign in afterwards.
            scene.client.token();
            configure(scene, Map.of("disabled", true));
        });
        states.put("the token is invalid", (scene, none) -> scene.callAs(null));
        states.put(
                "an access key",
                (scene, key) ->
                        scene.set("accessKeyId", newKey(scene, key).path("id").asString()));
        states.put("a gate key is calling", (scene, none) -> scene.callAs(scene.client.as(newKey(scene, Map.of()))));
        states.put("another client is calling", (scene, none) -> scene.callAs(scene.newClient(Scene.ROSTER_MODE)));
        states.put("the site's keeper is calling", (scene, none) -> scene.callAs(scene.keeper()));
        states.put("the administrator is calling", (scene, none) -> scene.callAs(scene.admin));
    }

    private static void configure(Scene scene, Map<String, ?> settings) {
        if (!settings.isEmpty()) scene.admin.patch("/v1/admin/clients/" + scene.client.id(), settings);
        scene.set("clientId", scene.client.id());
    }

    private static JsonNode newKey(Scene scene, Map<String, ?> members) {
        return scene.client.post("/v1/access-keys", merged(Map.of("scopes", List.of("gate")), members));
    }
}
