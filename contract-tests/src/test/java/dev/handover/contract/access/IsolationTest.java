package dev.handover.contract.access;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.BOB;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.rosterPermit;
import static java.nio.charset.StandardCharsets.UTF_8;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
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

    private static final List<String> HIDDEN = List.of(
            "authorizationId",
            "credentialId",
            "poolEntryId",
            "keyId",
            "driverId",
            "subscriptionId",
            "deliveryId",
            "eventId",
            "verificationId",
            "releaseId");

    /** The former ones handled the victim's vehicle at the victim's site, before the victim had either. */
    private enum Outsider {
        STRANGER,
        FORMER_CARRIER,
        FORMER_OPERATOR
    }

    private record Probe(Operation operation, String path, Object body) {
        Answer sendAs(Api caller) {
            return caller.with("If-Match", "\"1\"").send(operation.method(), path, body);
        }
    }

    private final TestServer server = TestServer.shared();
    private final Api victim = server.newRosterClient("name", MARK);
    /** By the name of a body field or query parameter. Each is also tried in every path. */
    private final Map<String, Object> ids = new LinkedHashMap<>();

    private final TestYard yard = TestYard.open(server);
    private final TestPermit earlier = TestPermit.create(server.newRosterClient(), anyVin(), yard.facilityId(), ALICE);
    private String earlierRelease;

    @AutoClose
    private final Receiver receiver = new Receiver();

    @BeforeEach
    void giveTheVictimOneOfEverything() {
        receiver.answer(exchange -> {
            // An outsider subscribes here too, under another path, and its own log keeps what it is answered.
            String answer = exchange.getRequestURI().getPath().contains(MARK) ? MARK : "no";
            Receiver.body(400, answer.getBytes(UTF_8)).handle(exchange);
        });
        deliverOnceAndHandTheYardToTheVictim();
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
        var travelled = TestPermit.create(victim, earlier.vin(), yard.facilityId());
        String driver = travelled.accept(ALICE);
        clearForTheVictim();
        String release = travelled.releaseBy(victim, null).expect(201).text("releaseId");
        travelled.transfer("PICKUP", driver, "location", MARK).expect(201);
        travelled.transfer("DELIVERY", driver, "location", MARK).expect(201);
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
                "actorId",
                victim.clientId(),
                "facilityId",
                yard.facilityId(),
                "releaseId",
                release,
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
                "driverId",
                victim.post("/v1/drivers", object("personIdentityKey", ALICE, "name", MARK))
                        .expect(201)
                        .text("id"),
                "identityId",
                victim.post(
                                "/v1/identity-verifications",
                                object("personIdentityKey", ALICE, "decision", "approved", "provider", MARK))
                        .text("credentialId")));
        // Reading the feed numbers its events, which would look like a change.
        victim.get("/event-relay/events?limit=100").expect(200);
    }

    private void deliverOnceAndHandTheYardToTheVictim() {
        String driver = earlier.accept(ALICE);
        yard.clear(earlier.vin(), earlier.owner().clientId());
        earlierRelease = yard.release(earlier).expect(201).text("releaseId");
        earlier.transfer("PICKUP", driver).expect(201);
        earlier.transfer("DELIVERY", driver).expect(201);
        server.admin()
                .patch(yard.path(), object("operatorClientId", victim.clientId()))
                .expect(200);
    }

    private void clearForTheVictim() {
        victim.put(
                        "/v1/releasability/" + earlier.vin(),
                        object(
                                "originAddress",
                                yard.facilityId(),
                                "releasable",
                                true,
                                "releaseTo",
                                victim.clientId(),
                                "releaseId",
                                MARK))
                .expect(200);
    }

    @ParameterizedTest
    @EnumSource
    void anotherClientReadsAndChangesNothing(Outsider who) {
        Api outsider = switch (who) {
            case STRANGER -> server.newRosterClient();
            case FORMER_CARRIER -> earlier.owner();
            case FORMER_OPERATOR -> yard.operator();
        };

        walk(who, outsider);
        clearForTheVictim();
        walk(who, outsider);
    }

    private void walk(Outsider who, Api outsider) {
        String answersEveryone = "getFacility|getReleasability|getReleasabilityHistory";
        String readsItsOwnChain = "getCustodyStatus|getCustodyHistory|verifyChain";
        List<String> before = victimsRows();

        for (Probe request : requests()) {
            Answer answer = request.sendAs(outsider);
            String id = request.operation().id();
            String what = id + " " + request.path();
            // Every client may know who operates a facility.
            assertThat(answer.body().replace("\"operatorName\":\"" + MARK, ""))
                    .as(what)
                    .doesNotContain(MARK);
            for (String hidden : HIDDEN) {
                // The outsider's audit repeats the id that the outsider itself sent to be released.
                if (id.equals("listAuditEntries") && hidden.equals("authorizationId")) continue;
                assertThat(answer.body())
                        .as(what)
                        .doesNotContain(ids.get(hidden).toString());
            }
            boolean mayAnswer =
                    id.matches(answersEveryone) || (who != Outsider.STRANGER && id.matches(readsItsOwnChain));
            if (request.operation().path().hasPatternSyntax() && !mayAnswer)
                assertThat(answer.status()).as(what).isIn(MISSED);
        }

        assertThat(victimsRows()).isNotEmpty().isEqualTo(before);
    }

    @Test
    void aNewOperatorReadsNothingFromBeforeItsTenure() {
        String release = "/v1/releases/" + earlierRelease;
        for (Probe request : requests()) {
            if (!request.operation().method().equals("GET")) continue;
            assertThat(request.sendAs(victim).body()).as(request.path()).doesNotContain(earlier.id(), earlierRelease);
        }

        victim.get(earlier.path()).expect(404);
        victim.get(release).expect(404);
        yard.operator().get(release).expect(200);
        earlier.owner().get(release).expect(200);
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

    @Test
    void theVictimsOwnRequestsReachTheirResources() {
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
            Object body = body(operation);
            ids.values().stream()
                    .map(id -> operation.path().getPatternString().replaceAll("\\{\\w+}", id.toString()))
                    .distinct()
                    .flatMap(path -> queries(operation).stream().map(query -> path + query))
                    .forEach(path -> requests.add(new Probe(operation, path, body)));
        }
        return requests;
    }

    private Object body(Operation operation) {
        if (operation.takesAFile()) return "VIN,Status\n" + ids.get("vin") + ",unpaid\n";
        return operation.content().isMissingNode()
                ? null
                : value("", operation.content().at("/application~1json/schema"));
    }

    /** The required parameters alone, and with each other one that can point at the victim. */
    private List<String> queries(Operation operation) {
        var required = new ArrayList<String>();
        var optional = new ArrayList<String>();
        for (JsonNode parameter : operation.definition().path("parameters")) {
            if (!parameter.get("in").asString().equals("query")) continue;
            String name = parameter.get("name").asString();
            boolean isRequired = parameter.path("required").asBoolean(false);
            if (isRequired || ids.containsKey(name) || name.equals("includeNames"))
                (isRequired ? required : optional)
                        .add(name + "="
                                + Api.encode(
                                        value(name, parameter.get("schema")).toString()));
        }
        String base = required.isEmpty() ? "" : "?" + String.join("&", required);
        return Stream.concat(Stream.of(base), optional.stream().map(pair -> base + (base.isEmpty() ? "?" : "&") + pair))
                .toList();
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

    /** Every row of every table that mentions the victim or something of its own, but for other clients' audits. */
    private List<String> victimsRows() {
        String mentions = Stream.of(
                        "clientId",
                        "authorizationId",
                        "credentialId",
                        "poolEntryId",
                        "subscriptionId",
                        "verificationId",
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
                        .param("victim", victim.clientId())
                        .query(String.class)
                        .list()
                        .stream())
                .toList();
    }
}
