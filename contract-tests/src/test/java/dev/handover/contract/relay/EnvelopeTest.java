package dev.handover.contract.relay;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.anyAddress;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.permit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.api.model.ReleasabilityStatus;
import dev.handover.api.model.ReleasabilityUpdated;
import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.server.access.ClientId;
import dev.handover.server.event.EventLog;
import dev.handover.server.platform.Transactions;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What every event carries, whatever its type. */
class EnvelopeTest {
    private final TestServer server = TestServer.shared();
    private final Api client = server.newClient();

    @Test
    void eachClientCountsEachVehiclesEventsFromOne() {
        var permit = TestPermit.anywhere(client);
        TestPermit.anywhere(client);
        permit.accept(ALICE);
        permit.cancel().expect(200);
        Api stranger = server.newClient();
        stranger.post("/v1/authorizations", permit(permit.vin(), anyAddress())).expect(201);

        for (Api reader : List.of(client, stranger)) {
            List<JsonNode> about = platformsAbout(reader, permit.vin());
            assertThat(about)
                    .hasSizeGreaterThan(2)
                    .map(platform -> platform.get("sequence").asInt())
                    .containsExactlyElementsOf(
                            IntStream.rangeClosed(1, about.size()).boxed().toList());
        }
        assertThat(server.eventsOf(client, "authorization.user.created")
                        .get(0)
                        .get("_platform")
                        .propertyNames())
                .doesNotContain("subject", "sequence");
    }

    @Test
    void theFeedKeepsThreeDecimalsAndWritesWholeNumbersWithoutAFraction() {
        var whole = new ReleasabilityUpdated()
                .vin(anyVin())
                .releasable(true)
                .releasabilityStatus(ReleasabilityStatus.RELEASABLE)
                .blockers(List.of("🚚 \u001f /"))
                .originAddress(null)
                .originLat(40.0)
                .originLng(-0.0005)
                .originGeohash(null)
                .detectedAt(null);
        server.bean(Transactions.class)
                .run(() -> server.bean(EventLog.class).publish(new ClientId(client.clientId()), null, whole));
        for (int i = 0; i < 40; i++) new Publisher(server, client).publish(1);

        Answer feed = client.get("/event-relay/events?limit=100").expect(200);

        assertThat(feed.body()).contains("\"originLat\":40,\"originLng\":-0.0005,", "[\"🚚 \\u001f /\"]");
        assertThat(feed.json().findValuesAsString("time"))
                .hasSize(41)
                .allMatch(time -> time.matches(".*:\\d\\d\\.\\d{3}Z"));
    }

    @Test
    void aPermitsEventsShareACorrelationIdUnlessTheCallerSendsItsOwn() {
        var permit = TestPermit.anywhere(client);
        var another = TestPermit.anywhere(client);
        permit.accept(ALICE);
        String answered = permit.cancel().expect(200).header("X-Correlation-ID");

        assertThat(platformsAbout(client, permit.vin()))
                .hasSizeGreaterThan(5)
                .map(platform -> platform.get("correlationId").asString())
                .containsOnly(answered);
        assertThat(platformsAbout(client, another.vin()))
                .map(platform -> platform.get("correlationId").asString())
                .doesNotContain(answered);
    }

    @Test
    void everyEventOfAPermitHasItsFriendlyIdAndKey() {
        Answer permit = client.post("/v1/authorizations", permit(anyVin(), anyAddress(), "key", "load-7"))
                .expect(201);
        client.patch(permit.header("Location"), object("makeModel", "Van")).expect(200);
        client.post(permit.header("Location") + "/revoke", object("reason", "Forged"))
                .expect(200);

        assertThat(server.eventsOf(client))
                .filteredOn(event ->
                        event.get("type").asString().matches("(custody|authorizationpool)\\.authorization\\..*"))
                .hasSize(6)
                .allSatisfy(event -> {
                    assertThat(event.at("/data/friendlyId").asString()).isEqualTo(permit.text("friendlyId"));
                    assertThat(event.at("/data/key").asString()).isEqualTo("load-7");
                });
    }

    @Test
    void anUnknownStatusHasTheCatalogsBlocker() {
        TestPermit.anywhere(client);

        JsonNode event =
                server.eventsOf(client, "custody.releasability.updated").get(0);

        assertThat(event.get("releasabilityStatus").asString()).isEqualTo("UNKNOWN");
        assertThat(event.get("blockers").toString()).isEqualTo("[\"Releasability pending\"]");
    }

    private List<JsonNode> platformsAbout(Api reader, String vin) {
        return server.eventsOf(reader).stream()
                .map(event -> event.at("/data/_platform"))
                .filter(platform -> platform.path("subject").asString("").equals(vin))
                .toList();
    }
}
