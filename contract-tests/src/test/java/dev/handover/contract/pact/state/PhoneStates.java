package dev.handover.contract.pact.state;

import dev.handover.contract.support.Answer;
import dev.handover.contract.wallet.TestWallet;
import java.util.Map;

/** The first driver's phone, and the gate. */
final class PhoneStates {
    private PhoneStates() {}

    static void addTo(Map<String, ProviderStates.State> states) {
        states.put("a gate verification", (scene, none) -> verify(scene));
        states.put("the first driver's phone has the credential", (scene, none) -> collect(scene));
        states.put(
                "the first driver has removed the credential",
                (scene, none) -> collect(scene).remove().expect(200));
        states.put(
                "the first driver has shown the credential at the gate",
                (scene, none) -> collect(scene).present(verify(scene)).expect(200));
    }

    private static TestWallet collect(Scene scene) {
        var phone = new TestWallet(scene.server)
                .collect(scene.client
                        .post("/v1/pool-entries/" + scene.get("poolEntryId") + "/invitation")
                        .expect(201));
        scene.set("credentialId", phone.credentialId());
        return phone;
    }

    private static String verify(Scene scene) {
        Answer verification = scene.keeper()
                .post("/v1/verifications", scene.body("vin", "origin"))
                .expect(201);
        scene.set("verificationId", verification.text("verificationId"));
        return verification.text("requestUri");
    }
}
