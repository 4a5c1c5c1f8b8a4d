package dev.handover.server.stage;

import static dev.handover.server.stage.ProviderStates.merged;

import dev.handover.server.stage.ProviderStates.ProviderState;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpHeaders;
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
        states.put("a person", AccessStates::addPerson);
        states.put("a person who has signed in", AccessStates::signInPerson);
        states.put("a pairing", AccessStates::addPairing);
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

    private static JsonNode addPerson(Scene scene, Map<String, ?> members) {
        JsonNode person = scene.client.post(
                "/v1/users", merged(Map.of("name", "Night dispatcher", "role", "dispatcher"), members));
        scene.set("userId", person.path("id").asString());
        return person;
    }

    private static void signInPerson(Scene scene, Map<String, ?> members) {
        String code = addPerson(scene, members).path("inviteUrl").asString().replaceFirst(".*=", "");
        JsonNode challenge = Actor.call(scene.server, "POST", "/v1/sign-in/challenges", new HttpHeaders(), Map.of());
        Actor.call(
                scene.server,
                "POST",
                "/v1/sign-in/passkeys",
                new HttpHeaders(),
                new SoftPasskey().create(code, challenge));
        JsonNode person = scene.client.get("/v1/users/" + scene.get("userId"));
        scene.set("passkeyId", person.at("/passkeys/0/id").asString());
        scene.set("userSessionId", person.at("/sessions/0/id").asString());
    }

    private static void addPairing(Scene scene, Map<String, ?> members) {
        var usual = Map.of("name", "North gate tablet", "facilityId", scene.get("facilityId"));
        scene.set(
                "pairingId",
                scene.keeper()
                        .post("/v1/pairings", merged(usual, members))
                        .path("id")
                        .asString());
    }
}
