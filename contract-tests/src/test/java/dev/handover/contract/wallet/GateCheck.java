package dev.handover.contract.wallet;

import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** A verification that a gate has opened. */
public record GateCheck(Api gate, Answer opened) {

    public static GateCheck open(Api gate, String vin, String origin) {
        return new GateCheck(
                gate,
                gate.post("/v1/verifications", object("vin", vin, "origin", origin))
                        .expect(201));
    }

    /** Fails unless the verification is a denial that discloses no one. */
    public static List<String> reasons(Answer verification) {
        assertThat(verification.text("status")).as(verification.body()).isEqualTo("denied");
        assertThat(verification.json().propertyNames()).doesNotContain("authorizationId", "holderId", "driverName");
        return verification.at("reasons").valueStream().map(JsonNode::asString).toList();
    }

    String requestUri() {
        return opened.text("requestUri");
    }

    /** What the web wallet reads after a scan. */
    String requestPath() {
        return "/v1/wallet/requests/" + opened.text("walletUrl").replaceFirst(".*#request=", "");
    }

    Answer read() {
        return gate.get(opened.header("Location")).expect(200);
    }

    public String codeOn(TestWallet phone) {
        return phone.offlineCode(opened.text("walletUrl"));
    }

    public Answer scan(String offlineCode) {
        return gate.post(opened.header("Location") + "/offline-code", object("code", offlineCode));
    }

    public Answer answeredBy(TestWallet phone) {
        phone.present(requestUri()).expect(200);
        return read();
    }
}
