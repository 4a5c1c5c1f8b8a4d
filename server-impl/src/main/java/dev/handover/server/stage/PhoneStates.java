package dev.handover.server.stage;

import dev.handover.server.stage.ProviderStates.ProviderState;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** The first driver's phone, and the gate. */
final class PhoneStates {
    private PhoneStates() {}

    static void addTo(Map<String, ProviderState> states) {
        states.put("a gate verification", (scene, none) -> verify(scene));
        states.put(
                "the first driver has a licence on file",
                (scene, none) -> scene.client.post(
                        "/v1/drivers",
                        Map.of(
                                "personIdentityKey",
                                Scene.FIRST_DRIVER,
                                "name",
                                "Driver 1",
                                "licence",
                                Map.of("state", "TX", "number", "12345678"))));
        states.put("the first driver's phone has the credential", (scene, none) -> collect(scene));
        states.put(
                "the first driver has removed the credential",
                (scene, none) -> collect(scene).remove());
        states.put(
                "the first driver has shown the credential at the gate",
                (scene, none) -> collect(scene).present(verify(scene)));
    }

    private static Phone collect(Scene scene) {
        var phone = new Phone(
                scene.server, scene.client.post("/v1/pool-entries/" + scene.get("poolEntryId") + "/invitation"));
        scene.set("credentialId", phone.credentialId());
        return phone;
    }

    private static String verify(Scene scene) {
        JsonNode verification = scene.keeper().post("/v1/verifications", scene.body("vin", "origin"));
        scene.take("verificationId", verification);
        return verification.path("requestUri").asString();
    }
}
