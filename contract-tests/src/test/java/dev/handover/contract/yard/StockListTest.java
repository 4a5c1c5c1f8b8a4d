package dev.handover.contract.yard;

import static dev.handover.contract.support.Bodies.anyVin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class StockListTest {
    private final TestServer server = TestServer.withMovingClock();
    private final TestYard yard = TestYard.open(server);
    private final Api carrier = server.newClient("name", "Peña Hauling " + anyVin());
    private final String held = anyVin();
    private final String cleared = anyVin();
    private final String expected = anyVin();
    private final String released = anyVin();

    @BeforeEach
    void fillTheYard() {
        yard.report(
                        held,
                        "releasable",
                        false,
                        "blockers",
                        List.of("=HYPERLINK(\"x\")", "Lien;@bank"),
                        "releaseId",
                        "-5")
                .expect(200);
        yard.report(
                        cleared,
                        "releasable",
                        true,
                        "releaseTo",
                        carrier.clientId(),
                        "validUntil",
                        server.clock().instant().plusSeconds(600).toString())
                .expect(200);
        TestPermit.create(carrier, Bodies.permit(expected, yard.facilityId(), "driverName", "José Núñez"));
        yard.clear(released, "ANY");
        yard.release(TestPermit.create(
                        server.newClient(), Bodies.permit(released, yard.facilityId(), "driverName", "+Ada Lane")))
                .expect(201);
    }

    @Test
    void eachVehicleHasOneStateAndTheCountsCoverEveryPage() {
        Answer first = yard.stock("?limit=3");
        Answer rest = yard.stock("?nextToken=" + first.text("nextToken"));

        assertThat(first.each("state")).containsExactly("held", "cleared", "expected");
        assertThat(rest.each("vin")).containsExactly(released);
        assertThat(rest.at("counts").values()).map(JsonNode::asInt).containsExactly(1, 1, 1, 1);
        assertThat(yard.stock("?state=cleared").each("vin")).containsExactly(cleared);
        assertThat(first.text("items/0/version"))
                .isEqualTo(yard.releasabilityFor(yard.operator(), held).text("version"));
        carrier.get(yard.path() + "/vehicles").expect(403, "NOT_SITE_KEEPER");
    }

    @Test
    void aSearchTakesAVinsTailACarrierOrADriver() {
        assertThat(found(held.substring(11))).containsExactly(held);
        assertThat(found(held.substring(12))).doesNotContain(held);
        assertThat(found("hauling PENA")).containsExactly(cleared, expected);
        assertThat(found("nunez")).containsExactly(expected);
        assertThat(found("ada")).containsExactly(released);
        assertThat(found("%")).isEmpty();
    }

    @Test
    void whatHasLapsedLeavesTheListAndANewOperatorInheritsOnlyHoldsAndPermits() {
        TestYard next = yard.handTo(server, server.newClient());
        assertThat(next.stock("").each("vin")).containsExactly(held, expected);
        next.report(
                        cleared,
                        "releasable",
                        true,
                        "releaseTo",
                        "ANY",
                        "validUntil",
                        server.clock().instant().plusSeconds(60).toString())
                .expect(200);
        assertThat(next.stock("?state=cleared").each("vin")).containsExactly(cleared);

        server.clock().advance(Duration.ofDays(2));

        assertThat(next.stock("").each("vin")).containsExactly(held);
    }

    @Test
    void theExportIsSafeInASpreadsheetAndImportsBackWithoutAChange() {
        Answer export = yard.operator()
                .with("Accept", "text/csv, */*")
                .get(yard.path() + "/vehicles?limit=1")
                .expect(200);

        assertThat(export.header("Content-Type")).startsWith("text/csv");
        assertThat(export.body())
                .startsWith("\uFEFFVIN,")
                .contains("\"'=HYPERLINK(\"\"x\"\"); Lien; @bank\",'-5,", "'+Ada Lane");
        assertThat(yard.importStock(export.body()).expect(200).eachRow("outcome"))
                .containsExactly("unchanged", "unchanged", "left", "left");
        TestYard elsewhere = TestYard.open(server);
        elsewhere.importStock(export.body()).expect(200);
        assertThat(elsewhere.stock("").text("items/0/reference")).isEqualTo("-5");
        assertThat(yard.operator()
                        .with("Accept", "application/json,text/csv")
                        .get(yard.path() + "/vehicles")
                        .each("vin"))
                .hasSize(4);
    }

    private List<String> found(String search) {
        return yard.stock("?q=" + Api.encode(search)).each("vin");
    }
}
