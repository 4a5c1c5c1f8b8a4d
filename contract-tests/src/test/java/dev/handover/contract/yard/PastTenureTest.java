package dev.handover.contract.yard;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.permit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import dev.handover.server.platform.database.Database;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What has ended at a facility stays ended, whatever happens there later. */
class PastTenureTest {
    private final TestServer server = TestServer.withMovingClock();
    private final TestYard yard = TestYard.open(server);
    private final Api successor = server.newClient();
    private final Api carrier = server.newClient();
    private final String vin = anyVin();

    @Test
    void aNearMissHoldThatTheNextOperatorLiftedDoesNotComeBackWithItsSender() {
        yard.report(vin, "originAddress", yard.north(400), "releasable", false, "blockers", List.of("Unpaid"))
                .expect(200);
        handTo(successor);
        successor
                .put(
                        "/v1/releasability/" + vin,
                        object("originAddress", yard.facilityId(), "releasable", true, "releaseTo", "ANY"))
                .expect(200);

        handTo(yard.operator());

        assertThat(yard.releasabilityFor(yard.operator(), vin).text("releasabilityStatus"))
                .isEqualTo("UNKNOWN");
    }

    @Test
    void aNewOperatorHearsNothingOfAPermitThatExpiredJustBeforeItCame() throws SQLException {
        TestPermit.create(carrier, vin, yard.facilityId());
        try (Connection blocker = server.bean(Database.class).connect()) {
            // The sweep skips a locked vehicle.
            blocker.setAutoCommit(false);
            blocker.createStatement().execute("select from vehicle where vin = '" + vin + "' for update");
            server.clock().advance(Duration.ofHours(24));
            handTo(successor);
        }

        await().until(() ->
                !server.eventsOf(carrier, "custody.authorization.expired").isEmpty());
        assertThat(server.eventsOf(successor)).isEmpty();
    }

    @Test
    void aCarrierThatHasDeliveredHearsOfNoLaterHoldThroughAnOlderRelease() {
        var older = TestPermit.create(
                carrier,
                permit(
                        vin,
                        yard.facilityId(),
                        "validUntil",
                        server.clock().now().plusDays(30)));
        yard.clear(vin, carrier.clientId());
        yard.release(older).expect(201);
        var newer = TestPermit.create(carrier, vin, yard.facilityId());
        String credential = newer.accept(ALICE);
        yard.clear(vin, carrier.clientId());
        yard.release(newer).expect(201);
        newer.transfer("PICKUP", credential).expect(201);
        newer.transfer("DELIVERY", credential).expect(201);
        server.clock().advance(Duration.ofHours(25));

        String blocker = yard.hold(vin).text("blockers/0");

        assertThat(yard.releasabilityFor(carrier, vin).body()).doesNotContain(blocker);
        assertThat(server.eventsOf(carrier).toString()).doesNotContain(blocker);
    }

    private void handTo(Api operator) {
        server.admin()
                .patch(yard.path(), object("operatorClientId", operator.clientId()))
                .expect(200);
    }
}
