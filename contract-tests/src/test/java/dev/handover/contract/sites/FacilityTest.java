package dev.handover.contract.sites;

import static dev.handover.contract.support.Bodies.ALICE;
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
import org.junit.jupiter.api.Test;

class FacilityTest {
    private static final String FACILITIES = "/v1/facilities";

    private final TestServer server = TestServer.shared();
    private final Api admin = server.admin();
    private final Api carrier = server.newClient();
    private final TestYard yard = TestYard.open(server, "radiusMeters", 600);

    @Test
    void everyWayOfNamingAFacilityIsTheSameSite() {
        var permit = TestPermit.create(carrier, anyVin(), yard.north(550));

        assertThat(permit.get().text("facilityId")).isEqualTo(yard.facilityId());
        for (String origin : List.of(
                yard.facilityId().toLowerCase(Locale.ROOT),
                "Example Motors, " + yard.address().replace("Rd", "Road"),
                yard.north(-550))) {
            carrier.post("/v1/authorizations", permit(permit.vin(), origin)).expect(409, "DUPLICATE_AUTHORIZATION");
        }
        assertThat(TestPermit.create(carrier, permit.vin(), yard.north(-900))
                        .get()
                        .json()
                        .has("facilityId"))
                .isFalse();
    }

    @Test
    void aCircleReachesAsFarToTheEastInTheFarNorthAndAcrossTheDateLine() {
        var northern = TestYard.open(server, "latitude", 70, "longitude", 25, "radiusMeters", 10_000);
        var eastern = TestYard.open(server, "latitude", -16.8, "longitude", 179.999, "radiusMeters", 600);

        assertThat(TestPermit.create(carrier, anyVin(), "70.0,25.26").get().text("facilityId"))
                .isEqualTo(northern.facilityId());
        assertThat(TestPermit.create(carrier, anyVin(), "-16.8,-179.998").get().text("facilityId"))
                .isEqualTo(eastern.facilityId());
        admin.post(FACILITIES, facility("latitude", 70, "longitude", 25.52, "radiusMeters", 10_000))
                .expect(409, "FACILITY_OVERLAP");
    }

    @Test
    void facilitiesNeitherOverlapNorShareAnId() {
        admin.post(FACILITIES, facility("facilityId", yard.facilityId())).expect(409, "DUPLICATE_FACILITY");
        admin.post(FACILITIES, facility("address", yard.address())).expect(409, "FACILITY_OVERLAP");
        admin.post(FACILITIES, facility("latitude", yard.latitude() + 0.006, "longitude", yard.longitude()))
                .expect(409, "FACILITY_OVERLAP");
        admin.post(FACILITIES, facility("operatorClientId", "nobody")).expect(400);
        admin.post(FACILITIES, facility("releasabilityCheckUrl", "ftp://localhost/check"))
                .expect(400);
        admin.post(FACILITIES, facility("latitude", yard.latitude() + 0.008, "longitude", yard.longitude()))
                .expect(201);
    }

    @Test
    void twoSmallLotsSideBySideAreTwoFacilities() {
        var first = TestYard.open(server, "radiusMeters", 30);
        var second = TestYard.open(
                server,
                "radiusMeters",
                30,
                "latitude",
                first.latitude() + 100 / 111_195.0,
                "longitude",
                first.longitude());

        var atSecond = TestPermit.create(carrier, anyVin(), first.north(75));
        var atFirst = TestPermit.create(carrier, atSecond.vin(), first.north(25));

        assertThat(List.of(atFirst.get().text("facilityId"), atSecond.get().text("facilityId")))
                .containsExactly(first.facilityId(), second.facilityId());
        first.clear(atSecond.vin(), "ANY");
        first.release(atSecond).expect(403, "NOT_SITE_KEEPER");
    }

    @Test
    void aCorrectedAddressStaysAsAnAlias() {
        String held = anyVin();
        yard.hold(held);

        Answer corrected = admin.patch(yard.path(), object("address", facility().get("address")))
                .expect(200);

        assertThat(corrected.texts("aliases")).containsExactly(yard.address());
        assertThat(TestPermit.create(carrier, anyVin(), yard.address()).get().text("facilityId"))
                .isEqualTo(yard.facilityId());
        carrier.post("/v1/authorizations", permit(held, yard.address())).expect(409, "VEHICLE_NOT_RELEASABLE");
        admin.post(FACILITIES, facility("address", yard.address())).expect(409, "FACILITY_OVERLAP");
    }

    @Test
    void aNameOrAnAliasIsAnOriginIfOnlyOneFacilityHasIt() {
        String backGate = (String) facility().get("address");
        String nickname = "Río Lot" + anyVin();
        admin.patch(yard.path(), object("aliases", List.of(backGate, nickname))).expect(200);

        for (String origin : List.of(
                backGate.toLowerCase(Locale.ROOT),
                nickname.replace("Río ", "rio,  "),
                carrier.get(yard.path()).text("name"))) {
            assertThat(TestPermit.create(carrier, anyVin(), origin).get().text("facilityId"))
                    .as(origin)
                    .isEqualTo(yard.facilityId());
        }
        var namesake = TestYard.open(server, "name", nickname);
        assertThat(carrier.post("/v1/authorizations", permit(anyVin(), nickname))
                        .expect(400, "INVALID_ORIGIN_ADDRESS")
                        .text("message"))
                .contains(yard.facilityId(), namesake.facilityId());
    }

    @Test
    void aFacilityInUseKeepsItsOperatorAndIsDeletedOnlySoftly() {
        var permit = TestPermit.create(carrier, anyVin(), yard.facilityId());
        admin.delete(yard.path()).expect(409, "FACILITY_IN_USE");
        admin.patch(yard.path(), object("operatorClientId", null)).expect(409, "FACILITY_IN_USE");
        permit.cancel();

        admin.delete(yard.path()).expect(204);

        carrier.get(yard.path()).expect(404, "FACILITY_NOT_FOUND");
        carrier.post("/v1/authorizations", permit(anyVin(), yard.facilityId())).expect(400, "INVALID_ORIGIN_ADDRESS");
        assertThat(carrier.get(FACILITIES).each("facilityId")).doesNotContain(yard.facilityId());
        Object deleted =
                object("facilityId", object("equalTo", yard.facilityId()), "deletedAt", object("isNull", false));
        assertThat(carrier.post(FACILITIES + "/filter", object("filter", deleted))
                        .each("facilityId"))
                .containsExactly(yard.facilityId());
    }

    @Test
    void aNewFacilityTakesOverThePermitsAlreadyThere() {
        var permit = TestPermit.anywhere(carrier);
        permit.clear();

        var opened = TestYard.open(server, "address", permit.origin());

        permit.releaseBy(carrier, ALICE).expect(403, "NOT_SITE_KEEPER");
        opened.release(permit).expect(409, "VEHICLE_NOT_RELEASABLE");
        assertThat(opened.operator().get("/v1/authorizations").each("authorizationId"))
                .containsExactly(permit.id());
    }

    @Test
    void aFacilityCannotGrowOverTwoPermitsForOneVehicle() {
        var inside = TestPermit.create(carrier, anyVin(), yard.facilityId());
        TestPermit.create(server.newClient(), inside.vin(), yard.north(1000));

        admin.patch(yard.path(), object("radiusMeters", 1200)).expect(409, "FACILITY_IN_USE");
        assertThat(carrier.get(yard.path()).text("radiusMeters")).isEqualTo("600");
    }

    @Test
    void theCheckUrlShowsOnlyToAdminAndTheOperator() {
        admin.patch(yard.path(), object("releasabilityCheckUrl", "http://localhost:1/check?token=t0ken"))
                .expect(200);

        assertThat(yard.operator().get(yard.path()).body()).contains("t0ken");
        assertThat(carrier.get(yard.path()).body() + carrier.get(FACILITIES).body())
                .contains(yard.facilityId())
                .doesNotContain("t0ken");
    }

    @Test
    void anOperatorSeesAnAllowedPartOfOthersPermitsUnderItsOwnPseudonyms() {
        var permit = TestPermit.create(
                carrier,
                permit(
                        anyVin(),
                        yard.facilityId(),
                        "key",
                        "private-1",
                        "metadata",
                        object("rate", "private-2"),
                        "actorIdentifier",
                        "private-3",
                        "transportOrderId",
                        "private-4",
                        "authorizedBy",
                        "private-5",
                        "organizationId",
                        "private-6"));
        permit.assign(ALICE).expect(200);
        carrier.patch(permit.path(), object("key", "private-7")).expect(200);
        carrier.post(permit.path() + "/cancel", object("cancellationReason", "private-8 reason"))
                .expect(200);
        TestPermit.anywhere(carrier);
        Api operator = yard.operator();

        Answer listed = operator.get("/v1/authorizations");
        assertThat(listed.each("authorizationId")).containsExactly(permit.id());
        assertThat(server.eventsOf(operator))
                .extracting(event -> event.get("type").asString())
                .containsExactly(
                        "custody.authorization.created",
                        "custody.releasability.updated",
                        "custody.authorization.assigned",
                        "custody.authorization.updated",
                        "custody.authorization.cancelled");
        assertThat(listed.body() + server.eventsOf(operator))
                .contains(yard.driversOf(permit))
                .doesNotContain("private-", "diff", ALICE, permit.get().text("personIdentityKey"));
        assertThat(operator.get("/v1/authorizations?key=private-7").at("items")).isEmpty();
        assertThat(operator.post(
                                "/v1/authorizations/filter", object("filter", object("key", object("startsWith", "p"))))
                        .at("items"))
                .isEmpty();
        operator.newKey("custody").get(permit.path()).expect(404);
        carrier.newKey("yard").get(permit.path()).expect(404);
    }
}
