package dev.handover.contract.loads;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.BOB;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.TestLoad;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class LoadTest {
    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server);
    private final Api dispatcher = server.newClient();

    @Test
    void aLoadIsOneOrdinaryPermitForEachVehicle() {
        List<String> vins = TestLoad.newVins(2);
        var vehicles = List.of(
                object("vin", " " + vins.get(1).toLowerCase(Locale.ROOT)),
                object("vin", vins.get(0), "makeModel", "Van", "destination", "Tulsa"));

        Answer load = dispatcher
                .post(
                        "/v1/loads",
                        TestLoad.request(
                                yard.facilityId(),
                                vins,
                                "vehicles",
                                vehicles,
                                "destination",
                                "Columbus",
                                "key",
                                "run-7",
                                "carrier",
                                object("name", "Example Haulers", "usdotNumber", "USDOT 0765432")))
                .expect(201);

        JsonNode permits = load.at("authorizations");
        assertThat(permits.findValuesAsString("vin")).containsExactly(vins.get(1), vins.get(0));
        assertThat(permits.findValuesAsString("destination")).containsExactly("Columbus", "Tulsa");
        assertThat(permits.findValuesAsString("makeModel")).containsExactly("Not stated", "Van");
        assertThat(permits.findValuesAsString("key")).containsExactly("run-7-1", "run-7-2");
        assertThat(dispatcher.get(load.header("Location")).json()).isEqualTo(load.json());
        Answer seenByYard = yard.operator().get("/v1/authorizations/" + load.text("authorizations/0/authorizationId"));
        assertThat(seenByYard.text("loadId")).isEqualTo(load.text("loadId"));
        assertThat(seenByYard.text("carrier/usdotNumber")).isEqualTo("765432");
        assertThat(server.eventsOf(dispatcher, "custody.authorization.created"))
                .extracting(event -> event.get("loadId").asString())
                .containsExactly(load.text("loadId"), load.text("loadId"));
        for (String vin : vins)
            assertThat(dispatcher.get("/v1/audit?vin=" + vin).each("operation")).containsExactly("createLoad");
    }

    @Test
    void aRefusalNamesEveryVehicleAtFaultAndKeepsNothing() {
        List<String> vins = TestLoad.newVins(4);
        yard.hold(vins.get(1));
        TestPermit.create(server.newClient(), vins.get(3), yard.facilityId());

        Answer refusal = dispatcher
                .post("/v1/loads", TestLoad.request(yard.facilityId(), vins))
                .expect(409, "VEHICLE_NOT_RELEASABLE");

        assertThat(refusal.badFields()).containsExactly("vehicles[1].vin", "vehicles[3].vin");
        assertThat(refusal.at("vehicles").findValuesAsString("code"))
                .containsExactly("VEHICLE_NOT_RELEASABLE", "DUPLICATE_AUTHORIZATION");
        assertThat(refusal.text("message")).contains(vins.get(1), vins.get(3));
        assertThat(refusal.body()).doesNotContain("existingAuthorization");
        assertThat(dispatcher.get("/v1/authorizations").at("items")).isEmpty();
        assertThat(dispatcher.get("/v1/loads").at("items")).isEmpty();
        assertThat(server.eventsOf(dispatcher)).isEmpty();
    }

    @Test
    void aRepeatedVinAndAMissingDestinationAreNamed() {
        String vin = anyVin();
        var vehicles = List.of(object("vin", vin, "destination", "Tulsa"), object("vin", vin.toLowerCase(Locale.ROOT)));

        Answer refusal = dispatcher.post(
                "/v1/loads", TestLoad.request(yard.facilityId(), List.of(), "vehicles", vehicles, "destination", null));

        assertThat(refusal.expect(400).badFields()).containsExactly("vehicles[1].vin", "vehicles[1].destination");
    }

    @Test
    void loadsThatShareVehiclesRaceWithoutDeadlockAndOneWins() {
        var random = new Random(14);
        List<Api> rivals = List.of(dispatcher, server.newClient(), server.newClient(), server.newClient());
        for (int round = 0; round < 5; round++) {
            List<String> vins = TestLoad.newVins(9);
            List<List<String>> orders = rivals.stream()
                    .<List<String>>map(rival -> {
                        var order = new ArrayList<>(vins);
                        Collections.shuffle(order, random);
                        // Any two of these share at least three.
                        return order.subList(0, 6);
                    })
                    .toList();

            List<Answer> answers = Race.of(
                    rivals.size(),
                    i -> rivals.get(i).post("/v1/loads", TestLoad.request(yard.facilityId(), orders.get(i))));

            assertThat(answers)
                    .extracting(Answer::code)
                    .containsExactlyInAnyOrder(
                            "", "DUPLICATE_AUTHORIZATION", "DUPLICATE_AUTHORIZATION", "DUPLICATE_AUTHORIZATION");
        }
        assertThat(yard.operator().get("/v1/authorizations?includeTotal=true").text("totalCount"))
                .isEqualTo("30");
    }

    @Test
    void theBoardFollowsEachVehicle() {
        var load = TestLoad.create(dispatcher, yard.facilityId(), TestLoad.newVins(7));
        yard.hold(load.vin(1));
        IntStream.range(2, 6).forEach(i -> yard.clear(load.vin(i), "ANY"));
        for (int i = 3; i < 6; i++) {
            TestPermit permit = load.permits().get(i);
            String credential = permit.accept(ALICE);
            yard.release(permit).expect(201);
            if (i > 3) permit.transfer("PICKUP", credential).expect(201);
            if (i > 4) permit.transfer("DELIVERY", credential).expect(201);
        }
        load.permits().get(6).cancel().expect(200);

        assertThat(load.states())
                .containsExactly("not_cleared", "on_hold", "ready", "released", "in_transit", "delivered", "cancelled");
        assertThat(load.get().texts("vehicles/1/blockers")).containsExactly("Title pending");
    }

    @Test
    void theListFindsWhatIsOpenAndWhatNeedsAttention() {
        var waiting = TestLoad.cleared(dispatcher, yard, 1);
        var ended = TestLoad.cleared(dispatcher, yard, 1);
        dispatcher.post(ended.path() + "/cancel").expect(200);
        var flagged = TestLoad.cleared(dispatcher, yard, 1);
        TestPermit permit = flagged.permits().get(0);
        String credential = permit.accept(ALICE);
        yard.release(permit).expect(201);
        permit.transfer("PICKUP", credential, "location", yard.north(9000)).expect(201);

        assertThat(dispatcher.get("/v1/loads").each("loadId")).containsExactly(flagged.id(), ended.id(), waiting.id());
        assertThat(dispatcher.get("/v1/loads?state=open").each("loadId")).containsExactly(flagged.id(), waiting.id());
        assertThat(dispatcher.get("/v1/loads?state=attention").each("loadId")).containsExactly(flagged.id());
        assertThat(dispatcher.get("/v1/loads?vin=" + ended.vin(0)).each("loadId"))
                .containsExactly(ended.id());
        assertThat(flagged.get().texts("vehicles/0/warnings"))
                .singleElement()
                .asString()
                .startsWith("PICKUP: ");
    }

    @Test
    void aLoadIsOverdueFromItsDateUntilItIsDelivered() {
        var timed = TestServer.withMovingClock();
        Api owner = timed.newClient();
        var site = TestYard.open(timed);
        var load = TestLoad.cleared(
                owner,
                site,
                1,
                "deliverBy",
                timed.clock().instant().plusSeconds(60).toString());
        TestPermit permit = load.permits().get(0);
        String credential = permit.accept(ALICE);
        site.release(permit).expect(201);
        permit.transfer("PICKUP", credential).expect(201);
        assertThat(load.get().text("vehicles/0/overdue")).isEqualTo("false");

        timed.clock().advance(Duration.ofSeconds(61));
        assertThat(load.get().text("vehicles/0/overdue")).isEqualTo("true");
        assertThat(owner.get("/v1/loads?state=attention").each("loadId")).containsExactly(load.id());

        permit.transfer("DELIVERY", credential).expect(201);
        assertThat(owner.get("/v1/loads?state=attention").at("items")).isEmpty();
    }

    @Test
    void cancellingLeavesAVehicleThatHasLeftDeliverable() {
        var load = TestLoad.cleared(dispatcher, yard, 2);
        TestPermit left = load.permits().get(0);
        String credential = left.accept(ALICE);
        yard.release(left).expect(201);

        dispatcher
                .post(load.path() + "/cancel", object("cancellationReason", "The truck broke down."))
                .expect(200);

        assertThat(load.states()).containsExactly("released", "cancelled");
        left.transfer("PICKUP", credential).expect(201);
        dispatcher.post(load.path() + "/cancel").expect(409, "LOAD_NOT_OPEN");
        load.invite().expect(409, "LOAD_NOT_OPEN");
        load.handTo(BOB).expect(409, "LOAD_NOT_OPEN");
    }

    @Test
    void aRosterNeedsItsDriverChosenBeforeTheInvitation() {
        var load = TestLoad.cleared(
                server.newRosterClient(),
                yard,
                2,
                "personIdentityKey",
                null,
                "driverName",
                null,
                "authorizedDrivers",
                Bodies.drivers(ALICE, BOB));
        load.invite().expect(409, "HOLDER_REQUIRED");

        Answer chosen = load.handTo(BOB).expect(200);

        assertThat(chosen.at("authorizations").findValuesAsString("name"))
                .containsExactly("Name of " + BOB, "Name of " + BOB);
        load.invite().expect(201);
    }
}
