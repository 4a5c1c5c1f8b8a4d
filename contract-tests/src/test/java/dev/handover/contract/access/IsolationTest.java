package dev.handover.contract.access;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.BOB;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.rosterPermit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import dev.handover.server.platform.spec.Contract;
import dev.handover.server.platform.spec.Operation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/**
 * Walks every operation of the spec with a victim's ids. It builds each request from the operation's schemas, so a new
 * operation is walked too, and it fails if the victim's own request does not get through, so none is walked in vain.
 */
class IsolationTest {
    private static final Contract SPEC = Contract.INSTANCE;
    private static final String MARK = "victims-own";
    /** Refusals that say only that the request missed the resource. */
    private static final Set<Integer> MISSED = Set.of(400, 401, 403, 404);

    private record Probe(Operation operation, String path, Object body) {
        Answer sendAs(Api caller) {
            return caller.with("If-Match", "\"1\"").send(operation.method(), path, body);
        }
    }

    private final TestServer server = TestServer.shared();
    private final Api victim = server.newRosterClient("name", MARK);
    /** By the name of a body field or query parameter. Each is also tried in every path. */
    private final Map<String, Object> ids = new LinkedHashMap<>();

    @AutoClose
    private final Receiver receiver = new Receiver();

    @BeforeEach
    void giveTheVictimOneOfEverything() {
        receiver.answer(400, MARK);
        var yard = TestYard.open(server, "operatorClientId", victim.clientId());
        String subscription = victim.post(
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
        var travelled = TestPermit.anywhere(victim);
        travelled.clear();
        travelled.transfer("PICKUP", travelled.accept(ALICE), "location", MARK).expect(201);
        var body = rosterPermit(travelled.vin(), yard.facilityId(), ALICE, BOB);
        body.putAll(object("makeModel", MARK, "key", MARK));
        var permit = TestPermit.create(victim, body, ALICE, BOB);
        victim.put(
                        "/v1/releasability/" + permit.vin(),
                        object("originAddress", yard.facilityId(), "releasable", false, "blockers", List.of(MARK)))
                .expect(200);
        Answer dead = await().until(
                        () -> victim.get("/event-relay/deliveries?status=dead"),
                        page -> !page.at("items").isEmpty());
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
                victim.clientId(),
                "keyId",
                victim.newKey("gate").clientId(),
                "subscriptionId",
                subscription,
                "deliveryId",
                dead.text("items/0/deliveryId"),
                "eventId",
                dead.text("items/0/eventId"),
                "personIdentityKey",
                ALICE,
                "verificationId",
                victim.post("/v1/verifications", object("vin", permit.vin(), "origin", yard.facilityId()))
                        .expect(201)
                        .text("verificationId"),
                "identityId",
                victim.post(
                                "/v1/identity-verifications",
                                object("personIdentityKey", ALICE, "decision", "approved", "provider", MARK))
                        .text("credentialId")));
        // Reading the feed numbers its events, which would look like a change.
        victim.get("/event-relay/events?limit=100").expect(200);
    }

    @Test
    void anotherClientReadsAndChangesNothing() {
        Api stranger = server.newRosterClient();
        List<String> before = victimsRows();

        for (Probe request : requests()) {
            Answer answer = request.sendAs(stranger);
            String what = request.operation().id() + " " + request.path();
            assertThat(answer.body()).as(what).doesNotContain(MARK);
            for (String hidden : List.of(
                    "authorizationId",
                    "credentialId",
                    "poolEntryId",
                    "keyId",
                    "subscriptionId",
                    "deliveryId",
                    "eventId",
                    "verificationId")) {
                assertThat(answer.body())
                        .as(what)
                        .doesNotContain(ids.get(hidden).toString());
            }
            boolean openToAllClients = request.operation().id().matches("getFacility|getReleasability");
            if (request.operation().path().hasPatternSyntax() && !openToAllClients)
                assertThat(answer.status()).as(what).isIn(MISSED);
        }

        assertThat(victimsRows()).isNotEmpty().isEqualTo(before);
        requireTheRequestsReachTheirResources();
    }

    @Test
    void aKeyWithoutTheScopeAndACallerWithoutATokenGetNowhere() {
        var keys = new HashMap<List<String>, Api>();
        for (Operation operation : guarded()) {
            keys.computeIfAbsent(
                    operation.scopes(),
                    needed -> victim.newKey(Stream.of("custody", "yard", "gate", "relay")
                            .filter(scope -> !needed.contains(scope))
                            .toArray(String[]::new)));
        }
        List<String> before = victimsRows();

        for (Probe request : requests()) {
            request.sendAs(server.anonymous()).expect(401, "UNAUTHENTICATED");
            List<String> needed = request.operation().scopes();
            if (!needed.isEmpty()) request.sendAs(keys.get(needed)).expect(403, "INSUFFICIENT_SCOPE");
            else if (request.path().startsWith("/v1/access-keys"))
                assertThat(request.sendAs(keys.get(needed)).status()).isIn(400, 403);
            else
                assertThat(request.operation().method().equals("GET")
                                || request.path().matches(".*/(filter|qr-codes)"))
                        .as("%s needs no scope, so it must only read", request.path())
                        .isTrue();
        }

        assertThat(victimsRows()).isEqualTo(before);
    }

    private void requireTheRequestsReachTheirResources() {
        var reached = new HashSet<String>();
        for (Probe request : requests()) {
            Api owner = request.operation().scopes().equals(List.of("admin")) ? server.admin() : victim;
            if (reached.contains(request.operation().id())
                    || (owner != victim && !request.operation().path().hasPatternSyntax())) continue;
            if (!MISSED.contains(request.sendAs(owner).status()))
                reached.add(request.operation().id());
        }
        assertThat(guarded().stream()
                        .filter(operation -> operation.path().hasPatternSyntax()
                                || !operation.scopes().contains("admin"))
                        .map(Operation::id)
                        .filter(id -> !reached.contains(id)))
                .as("operations that the walk does not reach: give the victim such a resource")
                .isEmpty();
    }

    /** Those that could take away what the others need come last. */
    private static List<Operation> guarded() {
        return SPEC.operations().stream()
                .filter(operation -> !operation.isOpen())
                .sorted(Comparator.comparing(
                                (Operation operation) -> operation.scopes().equals(List.of("admin")))
                        .thenComparing(operation -> operation.method().equals("DELETE")))
                .toList();
    }

    private List<Probe> requests() {
        var requests = new ArrayList<Probe>();
        for (Operation operation : guarded()) {
            var query = new StringJoiner("&", "?", "").setEmptyValue("");
            for (JsonNode parameter : operation.definition().path("parameters")) {
                String name = parameter.get("name").asString();
                if (parameter.get("in").asString().equals("query")
                        && parameter.path("required").asBoolean(false))
                    query.add(name + "="
                            + Api.encode(value(name, parameter.get("schema")).toString()));
            }
            Object body = operation.content().isMissingNode()
                    ? null
                    : value("", operation.content().at("/application~1json/schema"));
            ids.values().stream()
                    .map(id -> operation.path().getPatternString().replaceAll("\\{\\w+}", id.toString()) + query)
                    .distinct()
                    .forEach(path -> requests.add(new Probe(operation, path, body)));
        }
        return requests;
    }

    private Object value(String name, JsonNode reference) {
        JsonNode schema = SPEC.resolve(reference);
        if (ids.containsKey(name)) return ids.get(name);
        if (name.equals("url")) return receiver.url().replace("//", "//user:password@") + "/other";
        if (schema.has("enum")) return schema.get("enum").get(0).asString();
        if (!schema.has("properties"))
            return schema.get("example").isString() ? schema.get("example").asString() : schema.get("example");
        var object = new LinkedHashMap<String, Object>();
        for (var property : schema.get("properties").properties()) {
            String field = property.getKey();
            boolean required = schema.path("required")
                    .valueStream()
                    .anyMatch(listed -> listed.asString().equals(field));
            if (required || field.equals("personIdentityKey")) object.put(field, value(field, property.getValue()));
            if (field.equals("releaseTo")) object.put(field, "ANY");
        }
        return object;
    }

    /** Every row of every table that mentions the victim or something of its own. */
    private List<String> victimsRows() {
        String mentions = Stream.of(
                        "clientId",
                        "authorizationId",
                        "credentialId",
                        "poolEntryId",
                        "subscriptionId",
                        "verificationId")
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
                        .sql("select cast(t as text) from " + table + " t where cast(t as text) ~ ? order by 1")
                        .param(mentions)
                        .query(String.class)
                        .list()
                        .stream())
                .toList();
    }
}
