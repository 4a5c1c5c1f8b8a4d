package dev.handover.contract.access;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.BOB;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.rosterPermit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestPerson;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestTwilio;
import dev.handover.contract.support.TestYard;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A client with one of everything, at a yard that another client operated before. */
final class Victim implements AutoCloseable {
    /** Is in every text of its own, so that a leak shows. */
    static final String MARK = "victims-own";

    /** The ids that no one else may see. */
    static final List<String> HIDDEN = List.of(
            "authorizationId",
            "credentialId",
            "poolEntryId",
            "keyId",
            "userId",
            "passkeyId",
            "pairingId",
            "driverId",
            "messageId",
            "loadId",
            "subscriptionId",
            "deliveryId",
            "eventId",
            "verificationId",
            "releaseId");

    private final TestServer server = TestServer.shared();
    final Api api = server.newRosterClient("name", MARK);
    final TestPerson manager = TestPerson.hired(server, api, "manager");

    /** By the name of a body field or query parameter. Each is also tried in every path. */
    final Map<String, Object> ids = new LinkedHashMap<>();

    final TestYard yard = TestYard.open(server);
    final TestPermit earlier = TestPermit.create(server.newRosterClient(), anyVin(), yard.facilityId(), ALICE);
    final Receiver receiver = new Receiver();
    String earlierRelease;

    Victim() {
        receiver.answer(exchange -> {
            // An outsider subscribes here too, under another path, and its own log keeps what it is answered.
            String answer = exchange.getRequestURI().getPath().contains(MARK) ? MARK : "no";
            Receiver.body(400, answer.getBytes(UTF_8)).handle(exchange);
        });
        deliverOnceAndHandTheYardToTheVictim();
        String subscription = api.post(
                        "/event-relay/subscriptions",
                        object(
                                "url",
                                receiver.url() + "/" + MARK,
                                "authConfig",
                                object("type", "HMAC_SHA256"),
                                "eventFilters",
                                object("include", List.of("custody.session.started"))))
                .expect(201)
                .text("subscriptionId");
        var travelled = TestPermit.create(api, earlier.vin(), yard.facilityId());
        String driver = travelled.accept(ALICE);
        clearForTheVictim();
        String release = travelled.releaseBy(api, null).expect(201).text("releaseId");
        travelled.transfer("PICKUP", driver, "location", MARK).expect(201);
        travelled.transfer("DELIVERY", driver, "location", MARK).expect(201);
        var body = rosterPermit(travelled.vin(), yard.facilityId(), ALICE, BOB);
        body.putAll(object("makeModel", MARK, "key", MARK));
        var permit = TestPermit.create(api, body, ALICE, BOB);
        api.put(
                        "/v1/releasability/" + permit.vin(),
                        object("originAddress", yard.facilityId(), "releasable", false, "blockers", List.of(MARK)))
                .expect(200);
        Answer dead = await().until(
                        () -> api.get("/event-relay/deliveries?status=dead"),
                        page -> !page.at("items").isEmpty());
        ids.put("messageId", aMessageThatIsOver(permit));
        ids.putAll(object(
                "vin",
                permit.vin(),
                "authorizationId",
                permit.id(),
                "credentialId",
                permit.accept(ALICE),
                "poolEntryId",
                permit.entries().text("items/1/poolEntryId"),
                "origin",
                yard.facilityId(),
                "originAddress",
                yard.facilityId(),
                "clientId",
                api.clientId(),
                "actorId",
                api.clientId(),
                "facilityId",
                yard.facilityId(),
                "releaseId",
                release,
                "keyId",
                api.newKey("gate").clientId(),
                "subscriptionId",
                subscription,
                "deliveryId",
                dead.text("items/0/deliveryId"),
                "eventId",
                dead.text("items/0/eventId"),
                "personIdentityKey",
                ALICE,
                "verificationId",
                api.post("/v1/verifications", object("vin", permit.vin(), "origin", yard.facilityId()))
                        .expect(201)
                        .text("verificationId"),
                "driverId",
                api.post("/v1/drivers", object("personIdentityKey", ALICE, "name", MARK))
                        .expect(201)
                        .text("id"),
                "identityId",
                api.post(
                                "/v1/identity-verifications",
                                object("personIdentityKey", ALICE, "decision", "approved", "provider", MARK))
                        .text("credentialId")));
        var load = object("origin", Bodies.anyAddress(), "authorizedBy", MARK, "personIdentityKey", ALICE, "key", MARK);
        load.put("vehicles", List.of(object("vin", anyVin(), "destination", "Lot 9")));
        ids.put("loadId", api.post("/v1/loads", load).expect(201).text("loadId"));
        hirePeopleAndPairATablet();
        // Reading the feed numbers its events, which would look like a change.
        await().until(() -> !api.get("/event-relay/events?type=relay.delivery.dead")
                .at("items")
                .isEmpty());
        api.get("/event-relay/events?limit=100").expect(200);
    }

    /** One that is still on its way would look like a change, so no phone stays on file for another. */
    private String aMessageThatIsOver(TestPermit permit) {
        String phone = TestTwilio.anyPhone();
        TestTwilio.shared().refuseNext(phone, 400, 21614);
        Answer driver = api.post("/v1/drivers", object("personIdentityKey", ALICE, "name", MARK, "phone", phone));
        String id =
                api.post(permit.entryOf(ALICE) + "/invitation/send").expect(202).text("id");
        await().until(() -> api.get("/v1/messages/" + id).text("status").equals("failed"));
        api.delete(driver.header("Location")).expect(204);
        return id;
    }

    private void deliverOnceAndHandTheYardToTheVictim() {
        String driver = earlier.accept(ALICE);
        yard.clear(earlier.vin(), earlier.owner().clientId());
        earlierRelease = yard.release(earlier).expect(201).text("releaseId");
        earlier.transfer("PICKUP", driver).expect(201);
        earlier.transfer("DELIVERY", driver).expect(201);
        server.admin()
                .patch(yard.path(), object("operatorClientId", api.clientId()))
                .expect(200);
    }

    /** The first is there to be invited again and removed, which would take the others' passkeys. */
    private void hirePeopleAndPairATablet() {
        ids.put(
                "userId",
                api.post("/v1/users", object("name", MARK, "role", "clerk")).text("id"));
        ids.put(
                "passkeyId",
                api.get(TestPerson.hired(server, api, "clerk").path()).text("passkeys/0/id"));
        ids.put("managerId", manager.id());
        ids.put("userSessionId", manager.me().text("sessionId"));
        ids.put(
                "pairingId",
                api.post("/v1/pairings", object("name", MARK, "facilityId", yard.facilityId()))
                        .text("id"));
    }

    void clearForTheVictim() {
        api.put(
                        "/v1/releasability/" + earlier.vin(),
                        object(
                                "originAddress",
                                yard.facilityId(),
                                "releasable",
                                true,
                                "releaseTo",
                                api.clientId(),
                                "releaseId",
                                MARK))
                .expect(200);
    }

    /** Every row of every table that mentions the victim or something of its own, but for other clients' audits. */
    List<String> rows() {
        String mentions = Stream.of(
                        "clientId",
                        "authorizationId",
                        "credentialId",
                        "poolEntryId",
                        "subscriptionId",
                        "verificationId",
                        "userId",
                        "managerId",
                        "passkeyId",
                        "userSessionId",
                        "releaseId")
                .map(name -> ids.get(name).toString())
                .collect(Collectors.joining("|"));
        return server
                .jdbc()
                .sql(
                        "select tablename from pg_tables where schemaname = 'public' and tablename <> 'subscription_lease' order by 1")
                .query(String.class)
                .list()
                .stream()
                .flatMap(table -> server
                        .jdbc()
                        .sql("select cast(t as text) from " + table + " t where cast(t as text) ~ :mentions"
                                + (table.equals("audit_entry") ? " and client_id = :victim" : "") + " order by 1")
                        .param("mentions", mentions)
                        .param("victim", api.clientId())
                        .query(String.class)
                        .list()
                        .stream())
                .toList();
    }

    @Override
    public void close() {
        receiver.close();
    }
}
