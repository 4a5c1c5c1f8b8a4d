package dev.handover.contract.yard;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.anyAddress;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.permit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReleasabilityTest {
    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server);
    private final Api carrier = server.newClient();
    private final String vin = anyVin();

    @Test
    void onlyTheKeeperReportsAndAnOperatorSaysWhoMayCollect() {
        carrier.put(
                        "/v1/releasability/" + vin,
                        object("originAddress", yard.north(50), "releasable", true, "releaseTo", "ANY"))
                .expect(403, "NOT_SITE_KEEPER");

        assertThat(yard.report(vin, "releasable", true).expect(400).badFields()).containsExactly("releaseTo");
        assertThat(yard.report(vin, "releasable", true, "releaseTo", UUID.randomUUID())
                        .expect(400)
                        .badFields())
                .containsExactly("releaseTo");
        assertThat(yard.report(vin, "releasable", true, "releaseTo", "ANY", "blockers", List.of("Unpaid"))
                        .expect(400)
                        .badFields())
                .containsExactly("blockers");
    }

    @Test
    void aHoldStopsCreationUnlessAllowedAndItsBlockersShowOnlyToThoseConcerned() {
        yard.hold(vin);
        assertThat(yard.releasabilityFor(carrier, vin).at("blockers")).isEmpty();

        assertThat(carrier.post("/v1/authorizations", permit(vin, yard.facilityId()))
                        .expect(409, "VEHICLE_NOT_RELEASABLE")
                        .text("blockers/0"))
                .isEqualTo("Title pending");
        TestPermit.create(carrier, permit(vin, yard.facilityId(), "allowHold", true));

        assertThat(yard.releasabilityFor(carrier, vin).text("blockers/0")).isEqualTo("Title pending");
        yard.clear(vin, "ANY");
        assertThat(server.eventsOf(carrier, "custody.releasability.updated"))
                .extracting(event -> event.get("releasabilityStatus").asString())
                .containsExactly("NOT_RELEASABLE", "RELEASABLE");
    }

    @Test
    void namingAClientRevokesASquattersPermitAndKeepsOthersOut() {
        Api squatter = server.newClient();
        var squatting = TestPermit.create(squatter, vin, yard.address());
        var elsewhere = TestPermit.create(squatter, vin, anyAddress());

        yard.clear(vin, carrier.clientId());

        assertThat(List.of(squatting.status(), elsewhere.status())).containsExactly("REVOKED", "PENDING");
        squatter.post("/v1/authorizations", permit(vin, yard.facilityId(), "allowHold", true))
                .expect(409, "CLEARED_FOR_ANOTHER_CLIENT");
        assertThat(yard.releasabilityFor(squatter, vin).body() + server.eventsOf(squatter))
                .doesNotContain(carrier.clientId());
        TestPermit.create(carrier, vin, yard.facilityId());
    }

    @Test
    void withoutAnOperatorEachClientHasOnlyItsOwnWord() {
        var permit = TestPermit.anywhere(carrier);
        Api other = server.newClient();

        other.put(
                        "/v1/releasability/" + permit.vin(),
                        object("originAddress", permit.origin(), "releasable", true, "releaseTo", other.clientId()))
                .expect(200);

        assertThat(carrier.get("/v1/releasability/" + permit.vin() + "?origin=" + Api.encode(permit.origin()))
                        .text("source"))
                .isEqualTo("NONE");
        permit.releaseBy(carrier, ALICE).expect(409, "VEHICLE_NOT_RELEASABLE");
        permit.releaseBy(other, ALICE).expect(403, "NOT_SITE_KEEPER");
    }

    @Test
    void aClearanceJustOutsideTheFenceChangesNothingInside() {
        var permit = TestPermit.create(carrier, vin, yard.north(140));
        yard.hold(vin);

        yard.report(vin, "originAddress", yard.north(280), "releasable", true, "releaseTo", "ANY")
                .expect(200);

        assertThat(yard.release(permit).expect(409).text("blockers/0")).isEqualTo("Title pending");
    }

    @Test
    void theOwnerHearsOfAHoldPlacedAfterItsRelease() {
        yard.clear(vin, "ANY");
        yard.release(TestPermit.create(carrier, vin, yard.facilityId())).expect(201);

        yard.hold(vin);

        assertThat(server.eventsOf(carrier, "custody.releasability.updated").toString())
                .contains("Title pending");
    }

    @Test
    void aHoldOnAVinWithTwoDigitsSwappedGetsANotice() {
        assertThat(yard.hold("1FTFW1E58NFA10234").at("notices")).isEmpty();

        Answer mistyped = yard.hold("1FTFW1E58NFA10243");

        assertThat(mistyped.text("notices/0")).contains("check digit");
        assertThat(mistyped.at("warnings")).isEmpty();
    }

    @Test
    void aHoldAtAnUnprotectedSiteSaysThatItBindsNoOneElse() {
        Answer hold = carrier.put(
                        "/v1/releasability/" + vin, object("originAddress", anyAddress(), "releasable", false))
                .expect(200);

        assertThat(hold.texts("notices")).anyMatch(notice -> notice.contains("binds only this client's own"));
    }

    @Test
    void aClerkWhoClearsIsShownTheHoldThatArrivedMeanwhile() {
        String seen = yard.releasabilityFor(yard.operator(), vin).header("ETag");
        String held = yard.hold(vin).header("ETag");
        Object clearance = object("originAddress", yard.facilityId(), "releasable", true, "releaseTo", "ANY");

        Answer refused = yard.operator()
                .with("If-Match", seen)
                .put("/v1/releasability/" + vin, clearance)
                .expect(412, "STALE_ETAG");
        yard.withdraw(yard.operator().with("If-Match", seen), vin).expect(412, "STALE_ETAG");

        assertThat(List.of(seen, held, refused.text("currentVersion"))).containsExactly("\"0\"", "\"1\"", "1");
        assertThat(yard.status(vin)).isEqualTo("NOT_RELEASABLE");
        assertThat(yard.operator()
                        .with("If-Match", held)
                        .put("/v1/releasability/" + vin, clearance)
                        .expect(200)
                        .text("releasabilityStatus"))
                .isEqualTo("RELEASABLE");
    }

    @Test
    void theKeeperWithdrawsItsOwnWordAndNoOneElseDoes() {
        yard.hold(vin);
        yard.withdraw(carrier, vin).expect(403, "NOT_SITE_KEEPER");
        yard.withdraw(server.admin(), vin).expect(403, "NOT_SITE_KEEPER");

        yard.withdraw(yard.operator(), vin).expect(204);

        assertThat(yard.status(vin)).isEqualTo("UNKNOWN");
        yard.clear(vin, "ANY");
        yard.withdraw(yard.operator(), vin).expect(204);
        yard.withdraw(yard.operator(), vin).expect(204);
        yard.release(TestPermit.create(carrier, vin, yard.facilityId())).expect(409, "VEHICLE_NOT_RELEASABLE");
    }

    @Test
    void aClearanceLapsesAndAHoldDoesNot() {
        TestServer moving = TestServer.withMovingClock();
        var lot = TestYard.open(moving);
        String held = anyVin();
        OffsetDateTime soon = moving.clock().now().plusMinutes(5);
        var permit = TestPermit.create(moving.newClient(), vin, lot.facilityId());
        assertThat(lot.report(vin, "releasable", true, "releaseTo", "ANY", "validUntil", soon.minusHours(1))
                        .expect(400)
                        .badFields())
                .containsExactly("validUntil");
        lot.report(vin, "releasable", true, "releaseTo", "ANY", "validUntil", soon)
                .expect(200);
        assertThat(lot.report(held, "releasable", false, "validUntil", soon).texts("notices"))
                .anyMatch(notice -> notice.contains("never lapses"));

        moving.clock().advance(Duration.ofMinutes(6));

        lot.release(permit).expect(409, "VEHICLE_NOT_RELEASABLE");
        assertThat(List.of(lot.status(vin), lot.status(held))).containsExactly("UNKNOWN", "NOT_RELEASABLE");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aClientWhosePermitTheYardRevokedNeedsANewerClearance(boolean byName) {
        Object[] clearance = {
            "releasable",
            true,
            "releaseTo",
            byName ? carrier.clientId() : "ANY",
            "detectedAt",
            server.clock().now().plusMinutes(2)
        };
        yard.report(vin, clearance).expect(200);
        yard.operator()
                .post(
                        TestPermit.create(carrier, vin, yard.facilityId()).path() + "/revoke",
                        object("reason", "Forged paperwork"))
                .expect(200);
        var again = TestPermit.create(carrier, vin, yard.facilityId());

        yard.release(again).expect(409, "VEHICLE_NOT_RELEASABLE");
        yard.report(vin, clearance).expect(200);
        yard.release(again).expect(409, "VEHICLE_NOT_RELEASABLE");
        yard.clear(vin, carrier.clientId());
        yard.release(again).expect(201);
    }

    @Test
    void revokingOneClientsPermitLeavesAClearanceForAnyToTheOthers() {
        yard.clear(vin, "ANY");
        yard.operator()
                .post(
                        TestPermit.create(server.newClient(), vin, yard.facilityId())
                                        .path() + "/revoke",
                        object("reason", "Forged paperwork"))
                .expect(200);

        yard.release(TestPermit.create(carrier, vin, yard.facilityId())).expect(201);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theFirstCarrierOfACarThatIsSoldTwiceLearnsNothingOfTheSecondSale(boolean byName) {
        yard.clear(vin, carrier.clientId());
        yard.release(TestPermit.create(carrier, vin, yard.facilityId())).expect(201);
        Api second = server.newClient();

        yard.report(
                        vin,
                        "releasable",
                        true,
                        "releaseTo",
                        byName ? second.clientId() : "ANY",
                        "releaseId",
                        "second-sale")
                .expect(200);
        String whileCleared = yard.releasabilityFor(carrier, vin).body();
        yard.report(vin, "releasable", false, "blockers", List.of("second-cheque bounced"))
                .expect(200);
        String whileHeld = yard.releasabilityFor(carrier, vin).body();

        assertThat(whileCleared + whileHeld + server.eventsOf(carrier)).doesNotContain("second-", second.clientId());
        TestPermit.create(second, permit(vin, yard.facilityId(), "allowHold", true));
        yard.report(vin, "releasable", true, "releaseTo", "ANY", "releaseId", "second-sale")
                .expect(200);
        assertThat(yard.releasabilityFor(second, vin).text("releaseId")).isEqualTo("second-sale");
        assertThat(server.eventsOf(second).toString()).contains("second-sale");
    }

    @Test
    void theHistoryTellsTheKeeperEachStepWithWhoTookIt() {
        Api clerk = yard.operator().newNamedKey("Front desk", "yard");
        Api named = server.newClient("name", "Example Haulage");
        new TestYard(clerk, yard.facilityId(), "", 0, 0).hold(vin);
        yard.report(
                        vin,
                        "releasable",
                        true,
                        "releaseTo",
                        "ANY",
                        "detectedAt",
                        server.clock().now().minusDays(1))
                .expect(200);
        Answer cleared = yard.clear(vin, named.clientId());
        yard.release(TestPermit.create(named, vin, yard.facilityId())).expect(201);

        Answer history = clerk.get("/v1/releasability/" + vin + "/history").expect(200);

        assertThat(cleared.text("releaseToName")).isEqualTo("Example Haulage");
        assertThat(history.each("change")).containsExactly("RELEASE", "CLEARANCE", "CLEARANCE", "HOLD");
        assertThat(history.text("items/1/releaseToName")).isEqualTo("Example Haulage");
        assertThat(history.text("items/2/ignoredBecause")).contains("changed nothing");
        assertThat(List.of(history.text("items/3/actor/name"), history.text("items/3/blockers/0")))
                .containsExactly("Front desk", "Title pending");
        assertThat(named.get("/v1/releasability/" + vin + "/history").at("items"))
                .isEmpty();
    }
}
