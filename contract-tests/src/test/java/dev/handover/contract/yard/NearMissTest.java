package dev.handover.contract.yard;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.anyAddress;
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
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Origins that belong to no facility, though a person would know which one was meant. */
class NearMissTest {
    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server);
    private final Api carrier = server.newClient();
    private final String vin = anyVin();
    private final String mistyped = yard.address().replace(" Way,", " Dr,");

    static Stream<Named<Function<TestYard, String>>> nearMisses() {
        return Stream.of(
                Named.of("another street type", yard -> yard.address().replace(" Way,", " Dr,")),
                Named.of("another house, with a phone number", yard -> "9" + yard.address() + " (214) 555-0142"),
                Named.of(
                        "another house, and no ZIP",
                        yard -> "9" + yard.address().replaceFirst(" \\d+$", "")),
                Named.of(
                        "its id among other words",
                        yard -> "Gate 2, " + yard.facilityId().toLowerCase(Locale.ROOT) + " (back)"),
                Named.of(
                        "no town",
                        yard -> yard.address().replace(" Lot", " N Lot").replaceFirst(",.*", "")),
                Named.of(
                        "only its ZIP",
                        yard -> "5 Other St, Elsewhere, KS " + yard.address().replaceFirst(".* ", "")),
                Named.of(
                        "only its name",
                        yard -> yard.operator().get(yard.path()).text("name") + ", 5 Other St, Elsewhere, KS"),
                Named.of("200 m beyond its edge", yard -> yard.north(150 + 200)),
                Named.of("almost 2 km out", yard -> yard.north(150 + 1900)));
    }

    @ParameterizedTest
    @MethodSource("nearMisses")
    void theOperatorsHoldBindsAtItsFacility(Function<TestYard, String> origin) {
        var permit = TestPermit.create(carrier, vin, yard.facilityId());
        yard.clear(vin, "ANY");

        Answer hold = report(origin.apply(yard), false);

        assertThat(hold.at("warnings")).isEmpty();
        assertThat(hold.texts("notices")).anyMatch(notice -> notice.contains(yard.facilityId()));
        assertThat(yard.release(permit).expect(409, "VEHICLE_NOT_RELEASABLE").texts("blockers"))
                .containsExactly("Stolen");
    }

    @ParameterizedTest
    @MethodSource("nearMisses")
    void aHeldVehicleGetsNoPermitAndItsBlockersStayHidden(Function<TestYard, String> origin) {
        yard.hold(vin);

        Answer refused = carrier.post("/v1/authorizations", permit(vin, origin.apply(yard)))
                .expect(409, "VEHICLE_NOT_RELEASABLE");

        assertThat(refused.body()
                        + carrier.get("/v1/releasability/" + vin + "?origin=" + Api.encode(origin.apply(yard)))
                                .expect(200)
                                .body())
                .doesNotContain("Title pending");
    }

    @Test
    void aHoldAtAPoint200MetersFromItsCentreBinds() {
        yard.clear(vin, "ANY");

        report(yard.north(200), false);

        assertThat(yard.status(vin)).isEqualTo("NOT_RELEASABLE");
    }

    @Test
    void aPermitIsCreatedWithASuggestionAndIsStoppedByALaterWord() {
        var permit = TestPermit.create(carrier, vin, mistyped);
        String credential = permit.accept(ALICE);
        permit.clear();
        assertThat(permit.get().text("suggestedFacilityId")).isEqualTo(yard.facilityId());
        assertThat(permit.get().texts("warnings")).anyMatch(warning -> warning.contains(yard.facilityId()));
        assertThat(permit.get().json().has("facilityId")).isFalse();

        yard.hold(vin);
        permit.clear();
        permit.releaseBy(carrier, null).expect(409, "VEHICLE_NOT_RELEASABLE");
        permit.transfer("PICKUP", credential).expect(409, "VEHICLE_NOT_RELEASABLE");
        yard.clear(vin, server.newClient().clientId());
        permit.releaseBy(carrier, null).expect(409, "CLEARED_FOR_ANOTHER_CLIENT");
        permit.transfer("PICKUP", credential).expect(409, "CLEARED_FOR_ANOTHER_CLIENT");
        yard.clear(vin, carrier.clientId());
        permit.releaseBy(carrier, null).expect(201);

        assertThat(server.eventsOf(carrier).toString()).doesNotContain("Title pending");
        yard.operator().get(permit.path()).expect(404);
    }

    @Test
    void aCarrierThatReleasedToItselfCannotDateItsPickupPastTheFacilitysHold() {
        var permit = TestPermit.create(carrier, vin, mistyped);
        permit.clear();
        String credential = permit.releaseBy(carrier, null).expect(201).text("credentialId");
        yard.hold(vin);

        permit.transfer("PICKUP", credential, "timestamp", server.clock().now().minusSeconds(30))
                .expect(409, "VEHICLE_NOT_RELEASABLE");
    }

    @Test
    void aClearanceLiftsOnlyTheHoldOfItsOwnOriginAndClearsNothing() {
        report(mistyped, false);
        report(yard.north(900), true);
        assertThat(yard.status(vin)).isEqualTo("NOT_RELEASABLE");

        report(mistyped.toUpperCase(Locale.ROOT), true);

        assertThat(yard.status(vin)).isEqualTo("UNKNOWN");
    }

    @Test
    void aHoldAtTheFacilityOutlivesANearMissThatIsHeldAndCleared() {
        yard.hold(vin);
        report(mistyped, false);

        report(mistyped, true);
        yard.operator()
                .delete("/v1/releasability/" + vin + "?origin=" + Api.encode(mistyped))
                .expect(204);

        assertThat(yard.releasabilityFor(yard.operator(), vin).texts("blockers"))
                .contains("Title pending");
    }

    @Test
    void aResentClearanceDoesNotLiftALaterHoldOfTheSameOrigin() {
        Object[] fromAFastClock = {
            "originAddress",
            mistyped,
            "releasable",
            true,
            "detectedAt",
            server.clock().now().plusMinutes(2)
        };
        yard.report(vin, fromAFastClock).expect(200);
        report(mistyped, false);

        yard.report(vin, fromAFastClock).expect(200);

        assertThat(yard.status(vin)).isEqualTo("NOT_RELEASABLE");
    }

    @Test
    void aHoldBindsAtEachOfItsOperatorsFacilitiesThatItResemblesAndAtNoOneElses() {
        var second =
                TestYard.open(server, "operatorClientId", yard.operator().clientId(), "address", "7" + yard.address());
        var neighbour = TestYard.open(server, "address", "8" + yard.address());

        report(mistyped, false);

        assertThat(List.of(yard.status(vin), second.status(vin), neighbour.status(vin)))
                .containsExactly("NOT_RELEASABLE", "NOT_RELEASABLE", "UNKNOWN");
    }

    @Test
    void aStrangersWordAndAFarOriginChangeNothing() {
        carrier.put("/v1/releasability/" + vin, object("originAddress", mistyped, "releasable", false))
                .expect(200);
        assertThat(yard.status(vin)).isEqualTo("UNKNOWN");

        yard.hold(vin);

        assertThat(TestPermit.create(server.newClient(), vin, yard.north(150 + 2100))
                        .get()
                        .json()
                        .has("suggestedFacilityId"))
                .isFalse();
    }

    @Test
    void aTrueNeighbourGetsAFacilityOfItsOwn() {
        yard.hold(vin);

        TestYard.open(server, "address", mistyped, "operatorClientId", null);

        TestPermit.create(carrier, vin, mistyped);
    }

    @Test
    void aHoldFromBeforeTheFacilityWasKnownBindsThere() {
        Api operator = server.newClient();
        String held = anyVin();
        var facility = facility("operatorClientId", operator.clientId());
        String address = (String) facility.get("address");
        operator.put("/v1/releasability/" + vin, object("originAddress", address, "releasable", false))
                .expect(200);
        operator.put(
                        "/v1/releasability/" + held,
                        object("originAddress", address.replace(" Way,", " Dr,"), "releasable", false))
                .expect(200);

        server.admin().post("/v1/facilities", facility).expect(201);

        for (String each : List.of(vin, held))
            carrier.post("/v1/authorizations", permit(each, address)).expect(409, "VEHICLE_NOT_RELEASABLE");
    }

    @Test
    void anOperatorsHoldFarFromItsFacilitySaysThatItHoldsNothingThere() {
        assertThat(report(anyAddress(), false).texts("notices"))
                .anyMatch(notice -> notice.contains("does not hold the vehicle at " + yard.facilityId()));
    }

    @Test
    void aHandoffDoesNotPassThroughAHold() {
        var first = TestPermit.create(carrier, permit(vin, anyAddress(), "role", "TRANSPORTER"));
        String credential = first.accept(ALICE);
        first.clear();
        first.transfer("PICKUP", credential).expect(201);
        String next = TestPermit.create(carrier, vin, mistyped).accept(ALICE);
        yard.hold(vin);

        first.transfer("HANDOFF", credential, "toCredentialId", next).expect(409, "INVALID_HANDOFF_RECIPIENT");
        first.transfer("DELIVERY", credential).expect(201);
    }

    @Test
    void aHoldThatWasLiftedDoesNotComeBackWhenTheFacilityIsEdited() {
        report(mistyped, false);
        yard.clear(vin, "ANY");

        server.admin().patch(yard.path(), object("radiusMeters", 200)).expect(200);

        assertThat(yard.status(vin)).isEqualTo("RELEASABLE");
    }

    private Answer report(String origin, boolean releasable) {
        return yard.report(
                        vin,
                        "originAddress",
                        origin,
                        "releasable",
                        releasable,
                        "blockers",
                        releasable ? null : List.of("Stolen"))
                .expect(200);
    }
}
