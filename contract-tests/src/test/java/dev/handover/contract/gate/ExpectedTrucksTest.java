package dev.handover.contract.gate;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.BOB;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestLoad;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class ExpectedTrucksTest {
    private final TestServer server = TestServer.shared();
    private final Api dispatcher = server.newRosterClient();

    @Test
    void aGateKeySeesEachTruckOnceWithWhatIsLeftToCollect() {
        var yard = TestYard.open(server);
        Api gate = yard.operator().newKey("gate");
        TestLoad load = TestLoad.cleared(dispatcher, yard, 3);
        var single = TestPermit.create(dispatcher, anyVin(), yard.facilityId(), ALICE, BOB);
        TestPermit.create(dispatcher, anyVin(), yard.facilityId()).cancel().expect(200);
        yard.release(load.permits().get(0)).expect(201);
        yard.hold(load.vin(2));

        Answer first = expected(gate, yard.facilityId(), "&limit=1").expect(200);
        Answer second = expected(gate, yard.facilityId(), "&limit=1&nextToken=" + first.text("nextToken"));

        assertThat(vins(first)).containsExactly(single.vin());
        assertThat(first.at("items/0/drivers").findValuesAsString("holderId")).isEqualTo(yard.driversOf(single));
        assertThat(vins(second)).containsExactly(load.vin(1), load.vin(2));
        assertThat(second.at("items").findValuesAsString("state")).containsExactly("ready", "on_hold");
        assertThat(second.texts("items/0/vehicles/1/blockers")).containsExactly("Title pending");
        assertThat(second.text("items/0/drivers/0/name")).isEqualTo("Driver 417");
        assertThat(second.json().has("nextToken")).isFalse();
        for (String q : List.of(load.vin(2).substring(11).toLowerCase(Locale.ROOT), "*I" + load.vin(2) + "*"))
            assertThat(vins(expected(gate, yard.facilityId(), "&q=" + q))).containsExactly(load.vin(1), load.vin(2));
        assertThat(vins(expected(gate, yard.facilityId(), "&q=" + load.vin(0)))).isEmpty();
        assertThat(expected(gate, yard.facilityId(), "&q=1234").expect(400).text("message"))
                .contains("last six");
        expected(gate, yard.facilityId(), "&q=" + Api.encode("%%%%%%")).expect(400);
        expected(dispatcher, yard.facilityId(), "").expect(403, "NOT_SITE_KEEPER");
    }

    @Test
    void whereNoOneOperatesEachClientSeesOnlyItsOwnAtThatSite() {
        var yard = TestYard.open(server).handTo(server, null);
        var own = TestPermit.create(dispatcher, anyVin(), yard.facilityId());
        TestPermit.create(server.newClient(), anyVin(), yard.facilityId());
        var atAnAddress = TestPermit.anywhere(dispatcher);
        TestPermit.anywhere(dispatcher);
        TestPermit.create(server.newClient(), anyVin(), atAnAddress.origin());

        assertThat(vins(expected(dispatcher, yard.facilityId(), ""))).containsExactly(own.vin());
        assertThat(vins(expected(dispatcher, atAnAddress.origin(), ""))).containsExactly(atAnAddress.vin());
    }

    @Test
    void theCheckUrlIsAskedAboutTheOneTruckThatASearchFinds() {
        try (var system = new Receiver()) {
            system.answer(Receiver.body(200, "{\"releasable\": true, \"releaseTo\": \"ANY\"}".getBytes(UTF_8)));
            var yard = TestYard.open(server);
            var permit = TestPermit.create(dispatcher, anyVin(), yard.facilityId());
            server.admin()
                    .patch(yard.path(), object("releasabilityCheckUrl", system.url()))
                    .expect(200);

            assertThat(expected(yard.operator(), yard.facilityId(), "").text("items/0/vehicles/0/state"))
                    .isEqualTo("not_cleared");
            assertThat(expected(yard.operator(), yard.facilityId(), "&q=" + permit.vin())
                            .text("items/0/vehicles/0/state"))
                    .isEqualTo("ready");
        }
    }

    private static Answer expected(Api gate, String origin, String more) {
        return gate.get("/v1/expected-trucks?origin=" + Api.encode(origin) + more);
    }

    private static List<String> vins(Answer page) {
        return page.expect(200).at("items").findValuesAsString("vin");
    }
}
