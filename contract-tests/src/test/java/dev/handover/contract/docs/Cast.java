package dev.handover.contract.docs;

import static java.util.stream.Collectors.joining;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestPerson;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestTwilio;
import dev.handover.contract.wallet.TestWallet;
import dev.handover.server.signin.FirstRun;
import dev.handover.server.stage.SoftPasskey;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The story's callers. The phone and the passkey sign with real keys, where the story has only the look of a proof. */
final class Cast {
    private static final String SAVED_PHONE = "+12145550177";
    private static final String FORM = "application/x-www-form-urlencoded";

    private final TestServer server;
    private final Map<String, Api> clients = new LinkedHashMap<>();
    private final TestWallet phone;
    private final SoftPasskey passkey = new SoftPasskey();
    private JsonNode challenge;
    private String personsToken;
    private String phonesToken;
    private String gatesRequest;
    private String gatesLink;

    Cast(TestServer server) {
        this.server = server;
        this.phone = new TestWallet(server);
    }

    Collection<Api> clients() {
        return clients.values();
    }

    Answer play(Step step) {
        Api caller = caller(step.text("as"));
        for (var header : step.parametersIn("header").entrySet())
            caller = caller.with(header.getKey(), header.getValue());
        JsonNode body = step.script().get("body");
        Object sent = body;
        if (body != null) {
            if (step.text("as").equals("phone")) sign(step, (ObjectNode) body);
            if (step.path().startsWith("/v1/sign-in/")) prove(step, (ObjectNode) body);
            if (step.text("call").equals("presentOfflineCode"))
                ((ObjectNode) body).put("code", phone.offlineCode(gatesLink));
            String type = step.operation().content().propertyNames().iterator().next();
            caller = caller.with("Content-Type", type);
            if (type.equals(FORM)) sent = form(body);
            if (body.isString()) sent = body.asString();
        }
        Answer answer = caller.send(step.operation().method(), step.pathAndQuery(), sent);
        if (answer.status() < 300) remember(step, answer);
        return answer;
    }

    private Api caller(String name) {
        return switch (name) {
            case "" -> server.anonymous();
            case "admin" -> server.admin();
            case "phone" -> server.anonymous().with("Authorization", "Bearer " + phonesToken);
            case "person" -> server.anonymous().with("Authorization", "Bearer " + personsToken);
            default -> clients.get(name);
        };
    }

    private void sign(Step step, ObjectNode body) {
        if (body.has("invitation"))
            body.put(
                    "invitation",
                    TestTwilio.shared()
                            .awaitText(SAVED_PHONE, 1)
                            .body()
                            .replaceFirst(".*#invitation=([\\w-]+).*", "$1"));
        if (body.has("proofs")) body.withObject("/proofs").putArray("jwt").add(phone.keyProof());
        if (body.has("proof")) body.put("proof", phone.holderProof(step.path()));
        if (body.has("step"))
            body.put(
                    "step",
                    phone.signStep("CHECKPOINT", "iat", server.clock().now().toEpochSecond()));
        if (body.has("vp_token")) body.put("vp_token", phone.vpToken(gatesRequest));
    }

    private void prove(Step step, ObjectNode body) {
        Map<String, Object> proof = switch (step.text("call")) {
            case "createPasskey" -> passkey.create(body.get("invitation").asString(), challenge);
            case "createUserSession" -> passkey.sign(challenge);
            case "beginSetup" ->
                Map.of("code", TestPerson.codeIn(server.bean(FirstRun.class).newLink()));
            default -> Map.of();
        };
        proof.forEach((name, value) -> body.put(name, value.toString()));
    }

    private void remember(Step step, Answer answer) {
        if (step.script().has("becomes"))
            clients.put(step.text("becomes"), server.as(answer.text("clientId"), answer.text("clientSecret")));
        switch (step.text("call")) {
            case "createPasskeyChallenge" -> challenge = answer.json();
            case "createUserSession" -> personsToken = answer.text("accessToken");
            case "redeemInvitation" -> phonesToken = answer.text("access_token");
            case "collectCredential" -> phone.keep(answer);
            case "createVerification" -> {
                gatesRequest = answer.text("requestUri");
                gatesLink = answer.text("walletUrl");
            }
            default -> {}
        }
    }

    private static String form(JsonNode body) {
        return body.propertyStream()
                .map(field -> field.getKey() + "=" + Api.encode(field.getValue().asString()))
                .collect(joining("&"));
    }
}
