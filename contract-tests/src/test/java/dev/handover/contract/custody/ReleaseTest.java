package dev.handover.contract.custody;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.BOB;
import static dev.handover.contract.support.Bodies.CAROL;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReleaseTest {
    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server);
    private final Api carrier = server.newRosterClient();
    private final TestPermit permit = TestPermit.create(carrier, anyVin(), yard.facilityId(), ALICE, BOB, CAROL);
    private final List<String> known = yard.driversOf(permit);

    @Test
    void aReleaseEndsThePermitAndLeavesOnlyItsDriverACredential() {
        String bobs = permit.accept(BOB);
        yard.clear(permit.vin(), carrier.clientId());

        Answer release =
                permit.releaseBy(yard.operator().newKey("gate"), known.get(0)).expect(201);

        Answer entries = permit.entries();
        assertThat(permit.status()).isEqualTo("RELEASED");
        assertThat(release.text("holderId")).isEqualTo(known.get(0));
        assertThat(entries.each("status")).containsExactly("ACCEPTED", "ACCEPTED", "EXPIRED");
        assertThat(entries.text("items/2/expirationReason")).isEqualTo("VEHICLE_RELEASED");
        assertThat(Stream.of(entries.text("items/0/credentialId"), bobs).map(permit::credentialStatus))
                .containsExactly("active", "revoked");
        assertThat(server.eventsOf(carrier, "custody.vehicle.released")
                        .get(0)
                        .get("holderId")
                        .asString())
                .isEqualTo(entries.text("items/0/personIdentityKey"));
        assertThat(carrier.get("/v1/transfers/status/" + permit.vin()).text("status"))
                .isEqualTo("RELEASED");

        permit.releaseBy(yard.operator(), known.get(0)).expect(409, "VEHICLE_ALREADY_RELEASED");
    }

    @Test
    void onlyAClearedVehicleLeavesAndOnlyByItsKeeper() {
        permit.assign(ALICE);
        yard.release(permit).expect(409, "VEHICLE_NOT_RELEASABLE");
        yard.hold(permit.vin());
        assertThat(yard.release(permit).expect(409, "VEHICLE_NOT_RELEASABLE").text("blockers/0"))
                .isEqualTo("Title pending");
        yard.clear(permit.vin(), "ANY");

        permit.releaseBy(carrier, ALICE).expect(403, "NOT_SITE_KEEPER");
        new TestPermit(carrier, permit.id(), anyVin(), "", List.of())
                .releaseBy(yard.operator(), null)
                .expect(409, "VIN_MISMATCH");
        yard.release(permit).expect(201);
    }

    @Test
    void noDroppedRevokedOrUnnamedDriverCollects() {
        yard.clear(permit.vin(), "ANY");
        yard.release(permit).expect(409, "HOLDER_REQUIRED");
        carrier.post("/v1/credentials/" + permit.accept(BOB) + "/revoke", object("reason", "fraudulent"))
                .expect(200);
        permit.drop(CAROL).expect(200);

        for (String holder :
                List.of(known.get(1), known.get(2), ALICE, permit.entries().text("items/0/personIdentityKey"))) {
            permit.releaseBy(yard.operator(), holder).expect(409, "HOLDER_NOT_AUTHORIZED");
        }
        assertThat(yard.release(permit).expect(201).text("holderId")).isEqualTo(known.get(0));
    }

    @Test
    void aReleaseUsesUpTheClearance() {
        String detectedAt = yard.clear(permit.vin(), "ANY").text("detectedAt");
        permit.releaseBy(yard.operator(), known.get(0)).expect(201);
        var second = TestPermit.create(carrier, permit.vin(), yard.facilityId());

        yard.release(second).expect(409, "VEHICLE_NOT_RELEASABLE");
        assertThat(yard.report(permit.vin(), "releasable", true, "releaseTo", "ANY", "detectedAt", detectedAt)
                        .text("warnings/0"))
                .contains("released since");
        yard.release(second).expect(409, "VEHICLE_NOT_RELEASABLE");
        yard.clear(permit.vin(), "ANY");
        yard.release(second).expect(201);
    }

    @Test
    void onlyThePresentKeepersClearanceCounts() {
        yard.clear(permit.vin(), "ANY");
        permit.assign(ALICE);
        Api successor = server.newClient();
        server.admin()
                .patch(yard.path(), object("operatorClientId", successor.clientId()))
                .expect(200);

        yard.release(permit).expect(403, "NOT_SITE_KEEPER");

        permit.releaseBy(successor, null).expect(409, "VEHICLE_NOT_RELEASABLE");
    }

    @Test
    void aDisabledClientsPermitsReleaseNothing() {
        yard.clear(permit.vin(), "ANY");
        server.admin()
                .patch("/v1/admin/clients/" + carrier.clientId(), object("disabled", true))
                .expect(200);

        permit.releaseBy(yard.operator(), known.get(0)).expect(409, "HOLDER_NOT_AUTHORIZED");
    }

    @Test
    void aPermitThatAllowsNoPickupReleasesNothing() {
        var towing = TestPermit.create(
                carrier, Bodies.permit(anyVin(), yard.facilityId(), "permittedActions", List.of("DELIVERY")));
        yard.clear(towing.vin(), "ANY");

        yard.release(towing).expect(409, "ACTION_NOT_PERMITTED");
    }

    @Test
    void aDeniedIdentityCheckRevokesThatPersonsIdentityCredential() {
        BiFunction<String, String, Answer> check = (driver, decision) -> carrier.post(
                        "/v1/identity-verifications",
                        object("personIdentityKey", driver, "decision", decision, "provider", "example-idv"))
                .expect(201);
        String alices = check.apply(ALICE, "approved").text("credentialId");
        String bobs = check.apply(BOB, "approved").text("credentialId");

        assertThat(check.apply(ALICE, "denied").json().has("credentialId")).isFalse();

        assertThat(Stream.of(alices, bobs).map(permit::credentialStatus)).containsExactly("revoked", "active");
    }

    @Test
    void anIdentityCheckIsNoGateVerification() {
        server.admin().patch(yard.path(), object("requireVerification", true)).expect(200);
        carrier.post(
                        "/v1/identity-verifications",
                        object("personIdentityKey", ALICE, "decision", "approved", "provider", "example-idv"))
                .expect(201);
        yard.clear(permit.vin(), "ANY");

        permit.releaseBy(yard.operator(), known.get(0)).expect(409, "VERIFICATION_REQUIRED");
    }

    @Test
    void theKeeperOrAnAdministratorRevokes() {
        String credential = permit.accept(ALICE);
        Object reason = object("reason", "The paperwork does not match.");
        carrier.post(permit.path() + "/revoke", reason).expect(403, "NOT_SITE_KEEPER");

        yard.operator().newKey("yard").post(permit.path() + "/revoke", reason).expect(200);

        assertThat(permit.get().text("revocationReason")).isEqualTo("The paperwork does not match.");
        assertThat(permit.credentialStatus(credential)).isEqualTo("revoked");
        assertThat(server.eventsOf(carrier, "custody.authorization.revoked")).hasSize(1);
        assertThat(server.eventsOf(carrier, "custody.authorization.cancelled")
                        .get(0)
                        .get("cancellationReason")
                        .asString())
                .isEqualTo("ADMIN_ACTION");
        server.admin().post(permit.path() + "/revoke", reason).expect(409, "AUTHORIZATION_NOT_ACTIVE");
        assertThat(server.admin()
                        .post(TestPermit.anywhere(carrier).path() + "/revoke", reason)
                        .text("status"))
                .isEqualTo("REVOKED");
    }
}
