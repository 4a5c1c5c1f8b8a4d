package dev.handover.contract.custody;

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
import java.util.List;
import org.junit.jupiter.api.Test;

class TransferTest {
    private final TestServer server = TestServer.shared();
    private final Api carrier = server.newClient();
    private final TestPermit permit = TestPermit.create(carrier, permit(anyVin(), anyAddress(), "role", "TRANSPORTER"));
    private final String credential = permit.accept(ALICE);

    @Test
    void aJourneyRunsFromPickupToDeliveryOnce() {
        permit.transfer("PICKUP", credential).expect(409, "VEHICLE_NOT_RELEASABLE");
        permit.clear();
        permit.transfer("CHECKPOINT", credential).expect(409, "INVALID_TRANSFER_SEQUENCE");

        Answer pickup = permit.transfer("PICKUP", credential).expect(201);
        permit.transfer("PICKUP", credential).expect(409, "INVALID_TRANSFER_SEQUENCE");
        permit.releaseBy(carrier, ALICE).expect(201);
        assertThat(status()).isEqualTo("IN_TRANSIT");
        permit.transfer("DELIVERY", credential).expect(201);

        assertThat(pickup.at("previousHash").isNull()).isTrue();
        assertThat(status()).isEqualTo("DELIVERED");
        assertThat(carrier.get("/v1/transfers/history/" + permit.vin()).each("transferType"))
                .containsExactly("PICKUP", "RELEASE", "DELIVERY");
        assertThat(server.eventsOf(carrier, "custody.session.completed")
                        .get(0)
                        .get("totalTransfers")
                        .asInt())
                .isEqualTo(2);
        permit.transfer("CHECKPOINT", credential).expect(409, "SESSION_ALREADY_CLOSED");
        permit.transfer("PICKUP", credential).expect(409, "SESSION_ALREADY_CLOSED");
    }

    @Test
    void atAnOperatedSitePickupNeedsTheReleaseAndNoLaterHold() {
        var yard = TestYard.open(server);
        var there = TestPermit.create(carrier, anyVin(), yard.facilityId());
        String held = there.accept(ALICE);
        yard.clear(there.vin(), "ANY");
        there.transfer("PICKUP", held).expect(409, "RELEASE_REQUIRED");
        yard.release(there).expect(201);

        yard.hold(there.vin());
        there.transfer("PICKUP", held).expect(409, "VEHICLE_NOT_RELEASABLE");
        assertThat(yard.clear(there.vin(), server.newClient().clientId()).texts("notices"))
                .anyMatch(notice -> notice.contains("void that release"));

        there.transfer("PICKUP", held).expect(201);
    }

    @Test
    void aHandoffPassesCustodyToAnotherPermitsDriver() {
        pickUp();
        var relay = TestPermit.create(carrier, permit.vin(), anyAddress());
        String next = relay.accept(ALICE);
        String fromAYard = TestPermit.create(
                        carrier, permit.vin(), TestYard.open(server).facilityId())
                .accept(ALICE);
        permit.transfer("CHECKPOINT", next).expect(409, "NOT_CURRENT_CUSTODIAN");
        permit.transfer("HANDOFF", credential).expect(400);
        for (String unfit :
                List.of(credential, fromAYard, TestPermit.anywhere(carrier).accept(ALICE))) {
            permit.transfer("HANDOFF", credential, "toCredentialId", unfit).expect(409, "INVALID_HANDOFF_RECIPIENT");
        }

        permit.transfer("HANDOFF", credential, "toCredentialId", next).expect(201);

        permit.transfer("DELIVERY", credential).expect(409, "NOT_CURRENT_CUSTODIAN");
        relay.transfer("HANDOFF", next, "toCredentialId", credential).expect(409, "ACTION_NOT_PERMITTED");
        relay.transfer("DELIVERY", next).expect(201);
    }

    @Test
    void theCustodianDeliversAfterANewDestinationAndACancellation() {
        pickUp();
        carrier.patch(permit.path(), object("destination", "Another dealer")).expect(200);
        permit.transfer("CHECKPOINT", permit.entries().text("items/0/credentialId"))
                .expect(201);
        permit.cancel().expect(200);

        permit.transfer("DELIVERY", credential).expect(201);
    }

    @Test
    void aCredentialRevokedInItsOwnRightRecordsNothingMoreAndANewPermitRecoversTheVehicle() {
        pickUp();
        carrier.post("/v1/credentials/" + credential + "/revoke", object("reason", "keyCompromise"))
                .expect(200);

        permit.transfer("DELIVERY", credential).expect(409, "CREDENTIAL_NOT_ACTIVE");

        var recovery = TestPermit.create(carrier, permit.vin(), anyAddress());
        String rescuer = recovery.accept(ALICE);
        recovery.transfer("PICKUP", rescuer).expect(409, "VEHICLE_NOT_RELEASABLE");
        recovery.clear();
        recovery.transfer("PICKUP", rescuer).expect(201);
        recovery.transfer("DELIVERY", rescuer).expect(201);
        assertThat(server.eventsOf(carrier, "custody.session.completed")).hasSize(1);
    }

    @Test
    void revokingTheCustodianStopsTheJourneyEvenAfterItsPermitHasEnded() {
        pickUp();
        permit.cancel().expect(200);

        Answer revoked = carrier.post("/v1/credentials/" + credential + "/revoke", object("reason", "fraudulent"))
                .expect(200);

        assertThat(revoked.text("revocationReason")).isEqualTo("fraudulent");
        permit.transfer("DELIVERY", credential).expect(409, "CREDENTIAL_NOT_ACTIVE");
    }

    @Test
    void aReleaseIsStaleOnceTheVehicleHasBeenReleasedAgain() {
        permit.clear();
        permit.releaseBy(carrier, null).expect(201);
        var later = TestPermit.create(carrier, permit.vin(), permit.origin());
        later.clear();
        String rightful = later.releaseBy(carrier, null).expect(201).text("credentialId");

        permit.transfer("PICKUP", credential).expect(409, "VEHICLE_ALREADY_RELEASED");
        later.transfer("PICKUP", rightful).expect(201);
    }

    @Test
    void aCredentialServesOneVehicleAndOneClient() {
        TestPermit.anywhere(carrier).transfer("PICKUP", credential).expect(409, "VIN_MISMATCH");
        TestPermit.create(server.newClient(), permit.vin(), anyAddress())
                .transfer("PICKUP", credential)
                .expect(404, "CREDENTIAL_NOT_FOUND");
    }

    private void pickUp() {
        permit.clear();
        permit.transfer("PICKUP", credential).expect(201);
    }

    private String status() {
        return carrier.get("/v1/transfers/status/" + permit.vin()).text("status");
    }
}
