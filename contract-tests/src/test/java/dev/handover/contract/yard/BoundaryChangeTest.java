package dev.handover.contract.yard;

import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.facility;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.permit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An administrator redraws the map while vehicles are held. */
class BoundaryChangeTest {
    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server, "radiusMeters", 1000);
    private final Api carrier = server.newClient();
    private final String vin = anyVin();
    private final String backGate = (String) facility().get("address");

    @Test
    void aHoldStaysWhereItWasPlacedWhenItsFacilityIsMovedAndForgetsItsAddress() {
        yard.hold(vin);
        var elsewhere = facility();
        elsewhere.remove("facilityId");
        server.admin().patch(yard.path(), elsewhere).expect(200);

        server.admin().patch(yard.path(), object("aliases", null)).expect(200);

        for (String origin : List.of(yard.address(), yard.north(0)))
            carrier.post("/v1/authorizations", permit(vin, origin)).expect(409, "VEHICLE_NOT_RELEASABLE");
    }

    @Test
    void aHoldBindsAtANewFacilityWhereItsOwnOnceWas() {
        yard.hold(vin);
        var elsewhere = facility();
        elsewhere.remove("facilityId");
        server.admin().patch(yard.path(), elsewhere).expect(200);
        setAliases(yard);

        var successor = TestYard.open(server, "address", yard.address(), "operatorClientId", null);

        carrier.post("/v1/authorizations", permit(vin, successor.facilityId())).expect(409, "VEHICLE_NOT_RELEASABLE");
    }

    @Test
    void aHoldOnABackLotBindsWhenThatBecomesAFacilityUntilItsOwnOperatorLiftsIt() {
        yard.report(vin, "originAddress", yard.north(900), "releasable", false).expect(200);
        yard.hold(vin);
        server.admin().patch(yard.path(), object("radiusMeters", 100)).expect(200);
        var backLot =
                TestYard.open(server, "latitude", yard.latitude() + 900 / 111_195.0, "longitude", yard.longitude());
        var permit = TestPermit.create(carrier, permit(vin, backLot.facilityId(), "allowHold", true));

        assertThat(backLot.clear(vin, "ANY").text("releasabilityStatus")).isEqualTo("NOT_RELEASABLE");

        assertThat(backLot.release(permit).expect(409, "VEHICLE_NOT_RELEASABLE").at("blockers"))
                .isEmpty();
        yard.withdraw(yard.operator(), vin).expect(204);
        backLot.release(permit).expect(201);
    }

    @Test
    void aPermitThatStaysWithANeighbourIsBoundByAHoldAtItsOrigin() {
        var neighbour = TestYard.open(server, "aliases", List.of(backGate));
        var permit = TestPermit.create(carrier, vin, backGate);
        neighbour.clear(vin, "ANY");
        setAliases(neighbour);
        setAliases(yard, backGate);

        yard.hold(vin);

        neighbour.release(permit).expect(409, "VEHICLE_NOT_RELEASABLE");
    }

    @Test
    void aHoldAtOneFacilityDoesNotBindAtItsNeighbour() {
        var neighbour =
                TestYard.open(server, "latitude", yard.latitude() + 1200 / 111_195.0, "longitude", yard.longitude());
        yard.report(vin, "originAddress", yard.north(990), "releasable", false).expect(200);
        neighbour.clear(vin, "ANY");

        neighbour
                .release(TestPermit.create(carrier, vin, neighbour.facilityId()))
                .expect(201);
    }

    @Test
    void aHoldAtAGateThatBecomesAnAliasAddsItsBlockersAndSpoilsTheVersion() {
        yard.report(vin, "originAddress", backGate, "releasable", false, "blockers", List.of("Police"))
                .expect(200);
        String seen = yard.hold(vin).header("ETag");

        setAliases(yard, backGate);

        Answer standing = yard.releasabilityFor(yard.operator(), vin);
        assertThat(standing.texts("blockers")).containsExactly("Title pending", "Police");
        assertThat(standing.header("ETag")).isNotEqualTo(seen);
    }

    private void setAliases(TestYard of, String... aliases) {
        server.admin().patch(of.path(), object("aliases", aliases)).expect(200);
    }
}
