package dev.handover.contract.pact.state;

import static dev.handover.contract.pact.state.ProviderStates.merged;

import dev.handover.contract.support.Node;
import java.util.List;
import java.util.Map;

/** Who the client is, and who makes the request. */
final class AccessStates {
    private AccessStates() {}

    static void addTo(Map<String, ProviderStates.State> states) {
        states.put("a client", AccessStates::configure);
        states.put("the client is disabled", (scene, none) -> {
            scene.client.token();
            configure(scene, Map.of("disabled", true));
        });
        states.put(
                "an access key",
                (scene, key) -> scene.set(
                        "accessKeyId",
                        scene.client
                                .post("/v1/access-keys", merged(Map.of("scopes", List.of("gate")), key))
                                .expect(201)
                                .text("id")));
        states.put("a gate key is calling", (scene, none) -> scene.callAs(scene.client.newKey("gate")));
        states.put("another client is calling", (scene, none) -> scene.callAs(scene.server.newRosterClient()));
        states.put("the site's keeper is calling", (scene, none) -> scene.callAs(scene.keeper()));
        states.put("the administrator is calling", (scene, none) -> {
            // A token of its own, since the shared one expires when a test moves the clock.
            scene.callAs(scene.server.as("admin", Node.ADMIN_SECRET));
        });
    }

    private static void configure(Scene scene, Map<String, ?> settings) {
        if (!settings.isEmpty())
            scene.server
                    .admin()
                    .patch("/v1/admin/clients/" + scene.client.clientId(), settings)
                    .expect(200);
    }
}
