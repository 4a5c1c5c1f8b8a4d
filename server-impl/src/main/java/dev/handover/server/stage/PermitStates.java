package dev.handover.server.stage;

import static dev.handover.server.stage.ProviderStates.merged;
import static dev.handover.server.stage.Scene.FIRST_DRIVER;
import static dev.handover.server.stage.Scene.SECOND_DRIVER;

import dev.handover.server.stage.ProviderStates.ProviderState;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** An authorization, its offers and its credentials. */
final class PermitStates {
    static final String PERMITS = "/v1/authorizations";

    private PermitStates() {}

    static void addTo(Map<String, ProviderState> states) {
        states.put("an authorization", PermitStates::create);
        states.put("the vehicle has 100 open offers at other sites", (scene, none) -> {
            var drivers =
                    IntStream.range(0, 25).mapToObj("driver-%06d"::formatted).toList();
            for (int i = 0; i < 4; i++)
                scene.client.post(PERMITS, merged(permit(scene, drivers), Map.of("origin", Unused.address())));
        });
        states.put(
                "the destination has changed",
                (scene, none) -> scene.client.patch(path(scene), Map.of("destination", "Lot 9")));
        states.put(
                "the second driver is dropped",
                (scene, none) -> changeRoster(scene, "PATCH", "/drivers", Map.of("remove", List.of(SECOND_DRIVER))));
        states.put(
                "the first driver is assigned",
                (scene, none) -> changeRoster(scene, "PUT", "/assign", Map.of("personIdentityKey", FIRST_DRIVER)));
        states.put(
                "the first driver has accepted",
                (scene, none) -> scene.set("credentialId", accept(scene, path(scene), 0)));
        states.put(
                "the second driver has accepted",
                (scene, none) -> scene.set("secondCredentialId", accept(scene, path(scene), 1)));
        states.put("the authorization is cancelled", (scene, none) -> scene.client.post(path(scene) + "/cancel"));
        states.put(
                "the authorization is revoked",
                (scene, none) -> scene.keeper().post(path(scene) + "/revoke", Map.of("reason", "Forged paperwork")));
        states.put("the authorization has expired", (scene, none) -> expire(scene));
        states.put("an identity credential", (scene, none) -> {
            var check = Map.of("personIdentityKey", FIRST_DRIVER, "decision", "approved", "provider", "example-idv");
            scene.take("credentialId", scene.client.post("/v1/identity-verifications", check));
        });
        states.put(
                "the credential is revoked",
                (scene, none) -> scene.client.post(
                        "/v1/credentials/" + scene.get("credentialId") + "/revoke", Map.of("reason", "fraudulent")));
    }

    /** A request for the scene's vehicle at its site. */
    static Map<String, Object> permit(Scene scene, List<String> drivers) {
        var body = new HashMap<>(scene.body("vin", "origin"));
        body.put("destination", "2715 Motor Ave, Columbus, OH 43230");
        body.put("makeModel", "Ford F-150 2022");
        body.put("authorizedBy", "dispatch");
        body.put(
                "authorizedDrivers",
                drivers.stream()
                        .map(key -> Map.of("personIdentityKey", key, "name", "Name of " + key))
                        .toList());
        return body;
    }

    /** Returns the id of the driver's credential. */
    static String accept(Scene scene, String permitPath, int driver) {
        return scene.client
                .post("/v1/pool-entries/" + offer(scene, permitPath, driver) + "/accept")
                .path("credentialId")
                .asString();
    }

    static String path(Scene scene) {
        return PERMITS + "/" + scene.get("authorizationId");
    }

    private static void create(Scene scene, Map<String, ?> members) {
        var usual = permit(scene, List.of(FIRST_DRIVER, SECOND_DRIVER));
        if (members.containsKey("personIdentityKey")) usual.remove("authorizedDrivers");
        String load = scene.nextLoad();
        usual.put("key", load);
        // Near, so that a state which passes it moves the clock but little.
        usual.put("validUntil", scene.now().plusMinutes(10).toString());
        scene.take(
                "authorizationId",
                scene.client.send("POST", PERMITS, Map.of("Idempotency-Key", load), merged(usual, members)));
        scene.set("poolEntryId", offer(scene, path(scene), 0));
    }

    private static void expire(Scene scene) {
        var validUntil = OffsetDateTime.parse(
                scene.client.get(path(scene)).path("validUntil").asString());
        if (validUntil.isAfter(scene.now()))
            scene.server
                    .advance()
                    .accept(Duration.between(scene.now(), validUntil).plusSeconds(1));
        scene.awaitEvent("custody.authorization.expired");
    }

    private static String offer(Scene scene, String permitPath, int driver) {
        JsonNode offer =
                scene.client.get(permitPath + "/pool-entries").path("items").path(driver);
        if (offer.isMissingNode()) throw Scene.failure("The authorization has no such driver.");
        return offer.path("poolEntryId").asString();
    }

    private static void changeRoster(Scene scene, String method, String action, Map<String, ?> change) {
        String version = scene.client.get(path(scene)).path("version").asString();
        scene.client.send(method, path(scene) + action, Map.of("If-Match", version), change);
    }
}
