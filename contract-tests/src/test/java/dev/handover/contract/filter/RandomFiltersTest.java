package dev.handover.contract.filter;

import static dev.handover.contract.support.Bodies.JSON;
import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.TestServer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Random filters return the rows that a plain evaluation selects, in order. {@code -Dseed=N} tries others. */
class RandomFiltersTest {
    private static final long SEED = Long.getLong("seed", 1);
    private static final int ROWS = 24;
    private static final int FILTERS = 300;

    private final TestServer server = TestServer.shared();
    private final Random random = new Random(SEED);

    @Test
    void onAClientsOwnAuthorizations() {
        Api dispatcher = server.newRosterClient();
        for (int i = 0; i < ROWS; i++) {
            authorize(dispatcher, random.nextBoolean() ? Bodies.anyAddress() : "%d.25,-%d.5".formatted(61 + i, 30 + i));
        }

        agreesOnAuthorizations(dispatcher);
    }

    /** What an operator may not read must count as null, or a filter could spell it out. */
    @Test
    void onTheAuthorizationsAtAnOperatorsFacility() {
        Api yard = server.newClient();
        String facility = server.admin()
                .post("/v1/facilities", Bodies.facility("operatorClientId", yard.clientId()))
                .expect(201)
                .text("facilityId");
        List<Api> owners = List.of(yard, server.newClient(), server.newRosterClient());
        for (int i = 0; i < ROWS; i++) authorize(owners.get(i % owners.size()), facility);

        agreesOnAuthorizations(yard);
    }

    @Test
    void onFacilities() {
        Api admin = server.admin();
        String operator = server.newClient().clientId();
        List<String> ids = new ArrayList<>();
        for (int i = 0; i < ROWS; i++) {
            var facility = Bodies.facility("name", text(), "radiusMeters", 100 + random.nextInt(4));
            facility.putAll(object("operatorClientId", maybe(operator), "requireVerification", random.nextBoolean()));
            ids.add(admin.post("/v1/facilities", facility).expect(201).text("facilityId"));
            if (i % 4 == 0) admin.delete("/v1/facilities/" + ids.get(i)).expect(204);
        }
        // Every client sees every facility, those of other tests among them.
        UnaryOperator<Object> ours = filter -> object("facilityId", object("in", ids), "and", List.of(filter));
        Search search = new Search(admin, "/v1/facilities");
        List<JsonNode> rows =
                search.rows(ours.apply(object("deletedAt", object("notEqualTo", "2000-01-01T00:00:00Z"))));

        agrees(search, "FacilityFilter", "facilityId", rows, ours);
    }

    @Test
    void onDeliveries() {
        Api client = server.newClient();
        // Paused, so that nothing is sent and the rows hold still.
        for (String name : List.of("one", "two")) {
            var subscription = object("url", server.url() + "/" + name, "authType", "NONE");
            subscription.put("eventFilters", object("patterns", List.of("custody.*")));
            String path = client.post("/event-relay/subscriptions", subscription)
                    .expect(201)
                    .header("Location");
            client.patch(path, object("status", "paused")).expect(200);
        }
        for (int i = 0; i < ROWS / 2; i++) authorize(client, Bodies.anyAddress());

        agrees(
                new Search(client, "/event-relay/deliveries"),
                "DeliveryFilter",
                "deliveryId",
                listed(client, "/event-relay/deliveries"),
                filter -> filter);
    }

    private void agreesOnAuthorizations(Api caller) {
        String path = "/v1/authorizations";
        agrees(
                new Search(caller, path),
                "AuthorizationFilter",
                "authorizationId",
                listed(caller, path),
                filter -> filter);
    }

    private void agrees(Search search, String schema, String id, List<JsonNode> rows, UnaryOperator<Object> scope) {
        assertThat(rows).hasSizeGreaterThanOrEqualTo(ROWS);
        var filters =
                new RandomFilters(JSON.createObjectNode().put("$ref", "#/components/schemas/" + schema), rows, random);
        int telling = 0;
        for (int i = 0; i < FILTERS; i++) {
            JsonNode filter = filters.next();
            List<JsonNode> expected = rows.stream()
                    .filter(row -> PlainFilter.selects(filter, row))
                    .map(row -> row.get(id))
                    .toList();

            assertThat(search.rows(scope.apply(filter)))
                    .as("seed %d, filter %s", SEED, filter)
                    .map(row -> row.get(id))
                    .containsExactlyElementsOf(expected);
            if (!expected.isEmpty() && expected.size() < rows.size()) telling++;
        }
        assertThat(telling).as("filters that select some rows but not all").isGreaterThan(FILTERS / 5);
    }

    private static List<JsonNode> listed(Api caller, String collection) {
        return caller.get(collection + "?limit=100")
                .expect(200)
                .at("items")
                .valueStream()
                .toList();
    }

    private void authorize(Api owner, String origin) {
        String vin = Bodies.anyVin();
        Map<String, Object> permit = Bodies.permit(vin, origin, "key", maybe(text() + vin + text()));
        List.of("destination", "makeModel", "authorizedBy").forEach(field -> permit.put(field, text()));
        List.of("transportOrderId", "actorIdentifier", "driverName").forEach(field -> permit.put(field, maybe(text())));
        permit.putAll(object(
                "organizationId", maybe("south_1"), "role", maybe("TRANSPORTER"), "metadata", maybe(metadata())));
        String path = owner.post("/v1/authorizations", permit).expect(201).header("Location");
        switch (random.nextInt(4)) {
            case 0 -> owner.post(path + "/cancel").expect(200);
            case 1 -> owner.patch(path, object("makeModel", text())).expect(200);
            default -> {}
        }
    }

    private Map<String, String> metadata() {
        Map<String, String> metadata = new HashMap<>();
        for (String name : RandomFilters.METADATA_NAMES) {
            if (random.nextBoolean()) metadata.put(name, text());
        }
        return metadata;
    }

    private String text() {
        return AwkwardText.next(random);
    }

    private <T> T maybe(T value) {
        return random.nextInt(3) == 0 ? null : value;
    }
}
