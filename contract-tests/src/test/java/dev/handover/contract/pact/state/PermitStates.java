package dev.handover.contract.pact.state;

import static dev.handover.contract.pact.state.ProviderStates.merged;
import static dev.handover.contract.pact.state.Scene.FIRST_DRIVER;
import static dev.handover.contract.pact.state.Scene.SECOND_DRIVER;

import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** An authorization, its offers and its credentials. */
final class PermitStates {
    private PermitStates() {}

    static void addTo(Map<String, ProviderStates.State> states) {
        states.put("an authorization", PermitStates::create);
        states.put("the vehicle has 100 open offers at other sites", (scene, none) -> {
            String[] drivers =
                    IntStream.range(0, 25).mapToObj("driver-%06d"::formatted).toArray(String[]::new);
            for (int i = 0; i < 4; i++)
                scene.client
                        .post("/v1/authorizations", Bodies.rosterPermit(scene.get("vin"), Bodies.anyAddress(), drivers))
                        .expect(201);
        });
        states.put(
                "the destination has changed",
                (scene, none) -> scene.client
                        .patch(path(scene), Map.of("destination", "Lot 9"))
                        .expect(200));
        states.put(
                "the second driver is dropped",
                (scene, none) -> versioned(scene)
                        .patch(path(scene) + "/drivers", Map.of("remove", List.of(SECOND_DRIVER)))
                        .expect(200));
        states.put(
                "the first driver is assigned",
                (scene, none) -> versioned(scene)
                        .put(path(scene) + "/assign", Map.of("personIdentityKey", FIRST_DRIVER))
                        .expect(200));
        states.put("the first driver has accepted", (scene, none) -> scene.set("credentialId", accept(scene, 0)));
        states.put(
                "the second driver has accepted", (scene, none) -> scene.set("secondCredentialId", accept(scene, 1)));
        states.put(
                "the authorization is cancelled",
                (scene, none) -> scene.client.post(path(scene) + "/cancel").expect(200));
        states.put(
                "the authorization is revoked",
                (scene, none) -> scene.keeper()
                        .post(path(scene) + "/revoke", Map.of("reason", "Forged paperwork"))
                        .expect(200));
        states.put("the authorization has expired", PermitStates::expire);
        states.put(
                "an identity credential",
                (scene, none) -> scene.set(
                        "credentialId",
                        scene.client
                                .post(
                                        "/v1/identity-verifications",
                                        Map.of(
                                                "personIdentityKey",
                                                FIRST_DRIVER,
                                                "decision",
                                                "approved",
                                                "provider",
                                                "example-idv"))
                                .expect(201)
                                .text("credentialId")));
        states.put(
                "the credential is revoked",
                (scene, none) -> scene.client
                        .post(
                                "/v1/credentials/" + scene.get("credentialId") + "/revoke",
                                Map.of("reason", "fraudulent"))
                        .expect(200));
    }

    private static void create(Scene scene, Map<String, ?> members) {
        var usual = Bodies.rosterPermit(scene.get("vin"), scene.get("origin"), FIRST_DRIVER, SECOND_DRIVER);
        if (members.containsKey("personIdentityKey")) usual.remove("authorizedDrivers");
        usual.put("key", "load-1");
        // Near enough that a state can pass it without expiring anyone's token.
        usual.put("validUntil", scene.server.clock().now().plusMinutes(10).toString());
        scene.set(
                "authorizationId",
                scene.client
                        .with("Idempotency-Key", "load-1")
                        .post("/v1/authorizations", merged(usual, members))
                        .expect(201)
                        .text("authorizationId"));
        scene.set("poolEntryId", offer(scene, 0));
    }

    private static void expire(Scene scene, Map<String, ?> none) {
        var validUntil = OffsetDateTime.parse(scene.client.get(path(scene)).text("validUntil"));
        scene.server
                .clock()
                .advance(
                        Duration.between(scene.server.clock().now(), validUntil).plusSeconds(1));
        scene.awaitEvent("custody.authorization.expired");
    }

    private static String accept(Scene scene, int driver) {
        return scene.client
                .post("/v1/pool-entries/" + offer(scene, driver) + "/accept")
                .expect(200)
                .text("credentialId");
    }

    private static String offer(Scene scene, int driver) {
        return scene.client
                .get(path(scene) + "/pool-entries")
                .expect(200)
                .each("poolEntryId")
                .get(driver);
    }

    private static Api versioned(Scene scene) {
        return scene.client.with(
                "If-Match", scene.client.get(path(scene)).expect(200).text("version"));
    }

    private static String path(Scene scene) {
        return "/v1/authorizations/" + scene.get("authorizationId");
    }
}
