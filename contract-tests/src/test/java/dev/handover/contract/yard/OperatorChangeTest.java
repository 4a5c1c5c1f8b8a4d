package dev.handover.contract.yard;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.permit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Api;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import org.junit.jupiter.api.Test;

class OperatorChangeTest {
    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server);
    private final Api carrier = server.newClient();
    private final String vin = anyVin();
    private final Api successor = server.newClient();

    @Test
    void aHoldOutlivesItsOperatorWhenTheOneBeforeReturns() {
        var permit = TestPermit.create(carrier, vin, yard.facilityId());
        yard.clear(vin, "ANY");
        yard.handTo(server, successor).hold(vin);

        yard.handTo(server, yard.operator());

        assertThat(yard.release(permit).expect(409, "VEHICLE_NOT_RELEASABLE").texts("blockers"))
                .containsExactly("Title pending");
        assertThat(yard.operator().get("/v1/releasability/" + vin + "/history").each("change"))
                .startsWith("OPERATOR_CHANGE");
    }

    @Test
    void aClearanceEndsWithItsOperatorForGood() {
        Object[] clearance = {
            "releasable",
            true,
            "releaseTo",
            "ANY",
            "releaseId",
            "pass-of-the-first",
            "detectedAt",
            server.clock().now()
        };
        yard.report(vin, clearance).expect(200);

        assertThat(yard.handTo(server, successor)
                        .releasabilityFor(successor, vin)
                        .body())
                .contains("UNKNOWN")
                .doesNotContain("pass-of-the-first");
        yard.handTo(server, yard.operator());
        yard.report(vin, clearance).expect(200);

        assertThat(yard.status(vin)).isEqualTo("UNKNOWN");
    }

    @Test
    void aHoldBindsEveryoneWhileThereIsNoOperatorUntilAnAdministratorWithdrawsIt() {
        yard.hold(vin);
        yard.handTo(server, null);

        carrier.post("/v1/authorizations", permit(vin, yard.facilityId())).expect(409, "VEHICLE_NOT_RELEASABLE");
        var permit = TestPermit.create(carrier, permit(vin, yard.facilityId(), "allowHold", true));
        yard.withdraw(carrier, vin).expect(403, "NOT_SITE_KEEPER");
        yard.withdraw(yard.operator(), vin).expect(403, "NOT_SITE_KEEPER");
        assertThat(permit.clear().text("releasabilityStatus")).isEqualTo("NOT_RELEASABLE");
        permit.releaseBy(carrier, null).expect(409, "VEHICLE_NOT_RELEASABLE");
        permit.transfer("PICKUP", permit.accept(ALICE)).expect(409, "VEHICLE_NOT_RELEASABLE");

        assertThat(yard.releasabilityFor(server.admin(), vin).texts("blockers")).containsExactly("Title pending");
        yard.withdraw(server.admin(), vin).expect(204);
        permit.releaseBy(carrier, null).expect(201);
    }

    @Test
    void aHoldKeepsItsFacilityFromBeingDeleted() {
        yard.hold(vin);

        assertThat(server.admin()
                        .delete(yard.path())
                        .expect(409, "FACILITY_IN_USE")
                        .text("message"))
                .contains(vin);
        yard.handTo(server, null);
        server.admin().delete(yard.path()).expect(409, "FACILITY_IN_USE");
        yard.withdraw(server.admin(), vin).expect(204);
        server.admin().delete(yard.path()).expect(204);
    }

    @Test
    void aCarriersOwnHoldStaysPrivateWhenAnOperatorArrives() {
        yard.handTo(server, null);
        new TestYard(carrier, yard.facilityId(), "", 0, 0).hold(vin);

        assertThat(yard.handTo(server, successor).status(vin)).isEqualTo("UNKNOWN");
    }

    @Test
    void aClientsOwnHoldBecomesTheFacilitysWhenItTakesOver() {
        yard.clear(vin, "ANY");
        yard.handTo(server, null);
        new TestYard(successor, yard.facilityId(), "", 0, 0).hold(vin);

        assertThat(yard.handTo(server, successor).status(vin)).isEqualTo("NOT_RELEASABLE");
    }

    @Test
    void theCheckUrlEndsWithItsOperatorAndItsHoldDoesNot() {
        try (var system = new Receiver()) {
            String held = anyVin();
            server.admin()
                    .patch(yard.path(), object("releasabilityCheckUrl", system.url() + "?token=t0ken"))
                    .expect(200);
            system.answer(200, "{\"releasable\": false}");
            assertThat(yard.status(held)).isEqualTo("NOT_RELEASABLE");
            system.answer(200, "{\"releasable\": true, \"releaseTo\": \"ANY\"}");
            var permit = TestPermit.create(carrier, vin, yard.facilityId());

            TestYard next = yard.handTo(server, successor);

            next.release(permit).expect(409, "VEHICLE_NOT_RELEASABLE");
            assertThat(successor.get(yard.path()).body()).doesNotContain("t0ken");
            assertThat(system.requests()).hasSize(2);
            server.admin()
                    .patch(yard.path(), object("releasabilityCheckUrl", system.url()))
                    .expect(200);
            assertThat(next.status(held))
                    .as("though the new operator's URL says yes")
                    .isEqualTo("NOT_RELEASABLE");
        }
    }

    @Test
    void eachOperatorReadsThePermitsOfItsOwnTenureAndItsOwnReleases() {
        yard.clear(vin, "ANY");
        var before = TestPermit.create(carrier, vin, yard.facilityId());
        String release = "/v1/releases/" + yard.release(before).expect(201).text("releaseId");
        var across = TestPermit.create(carrier, anyVin(), yard.facilityId());
        yard.handTo(server, successor);
        var after = TestPermit.create(carrier, anyVin(), yard.facilityId());

        assertThat(yard.operator().get("/v1/authorizations").each("authorizationId"))
                .containsExactly(across.id(), before.id());
        assertThat(successor.get("/v1/authorizations").each("authorizationId"))
                .containsExactly(after.id(), across.id());
        successor.get(before.path()).expect(404);
        yard.operator().get(after.path()).expect(404);
        yard.operator().get(release).expect(200);
        successor.get(release).expect(404, "RELEASE_NOT_FOUND");
    }
}
