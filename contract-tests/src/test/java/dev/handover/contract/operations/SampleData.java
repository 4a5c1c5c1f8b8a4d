package dev.handover.contract.operations;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.BOB;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.rosterPermit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Node;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestYard;
import dev.handover.sdk.WebhookVerifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;

/** One of everything that a database stores, with what is needed to see later that it is all still there. */
record SampleData(
        String masterKey,
        String clientId,
        String clientSecret,
        String vin,
        String subscriptionId,
        String webhookSecret,
        Map<String, JsonNode> answers) {
    static Path backupOfRelease(String version) {
        return Path.of("src/test/resources/backups", version + ".zip");
    }

    static SampleData ofRelease(String version) {
        return Bodies.JSON.readValue(backupOfRelease(version).resolveSibling(version + ".json"), SampleData.class);
    }

    static SampleData createIn(Node server, String masterKey) {
        var yard = TestYard.open(server);
        Api carrier = server.newRosterClient();
        Answer subscription = carrier.post(
                        "/event-relay/subscriptions",
                        object("url", "http://localhost:1/hooks", "authConfig", object("type", "HMAC_SHA256")))
                .expect(201);
        String subscriptionPath = "/event-relay/subscriptions/" + subscription.text("subscriptionId");
        carrier.patch(subscriptionPath, object("status", "paused")).expect(200);
        var body = rosterPermit(anyVin(), yard.facilityId(), ALICE, BOB);
        body.putAll(object("key", "load-1", "metadata", object("note", "Zürich\t\\N\n🚚")));
        var permit = TestPermit.create(carrier, body, ALICE, BOB);
        String revoked = permit.accept(BOB);
        String credential = permit.accept(ALICE);
        carrier.post(permit.entryOf(ALICE) + "/invitation").expect(201);
        permit.assign(ALICE).expect(200);
        yard.clear(permit.vin(), carrier.clientId());
        yard.release(permit).expect(201);
        permit.transfer("PICKUP", credential).expect(201);
        var answers = new TreeMap<String, JsonNode>();
        for (String path : List.of(
                permit.path(),
                permit.path() + "/pool-entries",
                "/v1/credentials/" + revoked,
                "/v1/transfers/history/" + permit.vin(),
                "/v1/releasability/" + permit.vin() + "?origin=" + yard.facilityId(),
                yard.path(),
                subscriptionPath,
                "/.well-known/jwks.json")) {
            answers.put(path, carrier.get(path).expect(200).json());
        }
        return new SampleData(
                masterKey,
                carrier.clientId(),
                carrier.secret(),
                permit.vin(),
                subscription.text("subscriptionId"),
                subscription.text("authConfig/secret"),
                answers);
    }

    /** Every old member of every answer is still served, the secrets still work, and the chain can still grow. */
    void verifyIn(Node server) {
        Api carrier = server.as(clientId, clientSecret);
        answers.forEach(
                (path, old) -> requireKept(old, carrier.get(path).expect(200).json(), path));
        String credential = carrier.get("/v1/transfers/status/" + vin).text("currentCustodian");
        try (var receiver = new Receiver()) {
            receiver.answer(200, "");
            carrier.patch(
                            "/event-relay/subscriptions/" + subscriptionId,
                            object("url", receiver.url(), "status", "active"))
                    .expect(200);
            new TestPermit(carrier, "", vin, "", List.of())
                    .transfer("DELIVERY", credential)
                    .expect(201);

            await().until(() -> receiver.requests().stream()
                    .map(Receiver.Request::type)
                    .toList()
                    .containsAll(List.of("custody.vehicle.released", "custody.session.completed")));
            Receiver.Request delivery = receiver.requests().get(0);
            assertThat(new WebhookVerifier(webhookSecret)
                            .verify(delivery.body(), delivery.headers())
                            .source())
                    .startsWith("vecu.");
        }
        assertThat(carrier.get("/v1/transfers/verify/" + vin).body()).contains("\"valid\":true", "\"entries\":3");
        assertThat(carrier.get("/v1/authorizations?limit=1").text("items/0/authorizedDrivers/0/personIdentityKey"))
                .isEqualTo(TestPermit.create(carrier, "1FTFW1E58NFA10234", "1 Quay Rd, Tacoma, WA")
                        .get()
                        .text("authorizedDrivers/0/personIdentityKey"));
    }

    private static void requireKept(JsonNode old, JsonNode now, String where) {
        if (old.isObject()) {
            old.properties()
                    .forEach(member ->
                            requireKept(member.getValue(), now.path(member.getKey()), where + "/" + member.getKey()));
        } else if (old.isArray()) {
            assertThat(now).as(where).hasSameSizeAs(old);
            for (int i = 0; i < old.size(); i++) requireKept(old.get(i), now.get(i), where + "/" + i);
        } else {
            assertThat(now).as(where).isEqualTo(old);
        }
    }
}
