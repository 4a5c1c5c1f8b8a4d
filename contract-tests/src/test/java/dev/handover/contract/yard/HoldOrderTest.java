package dev.handover.contract.yard;

import static dev.handover.contract.support.Bodies.anyVin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Reports arrive late, twice, and from clocks that are wrong. Each story ends at the gate. */
class HoldOrderTest {
    private final TestServer server = TestServer.withMovingClock();
    private final TestYard yard = TestYard.open(server);
    private final TestPermit permit = TestPermit.create(server.newClient(), anyVin(), yard.facilityId());
    private final OffsetDateTime now = server.clock().now();

    @Test
    void aYardWhoseClockIsFastClearsHoldsAndResendsTheClearance() {
        clear(now.plusSeconds(120));
        hold(now.plusSeconds(121));

        assertThat(clear(now.plusSeconds(120)).text("warnings/0")).contains("changed nothing");
        staysHeld();
    }

    @Test
    void aClearanceFromAFastClockIsResentAfterAClerksUndatedHold() {
        clear(now.plusMinutes(2));
        hold(null);
        clear(now.plusMinutes(2));
        staysHeld();

        server.clock().advance(Duration.ofMinutes(5));
        clear(now.plusMinutes(2));
        staysHeld();
    }

    @Test
    void aSpreadsheetsRepeatedHoldChangesNoVersionAndStillOutranksAnOlderClearance() {
        Answer held = hold(now.minusHours(2));

        Answer imported = yard.operator()
                .post(
                        "/v1/imports?kind=stock&facilityId=" + yard.facilityId(),
                        "VIN,Status\n" + permit.vin() + ",hold\n")
                .expect(200);

        assertThat(imported.text("rows/0/outcome")).isEqualTo("unchanged");
        assertThat(clear(now.minusHours(1)).text("version")).isEqualTo(held.text("version"));
        staysHeld();
    }

    @Test
    void aLateHoldDoesNotLetALateClearanceIn() {
        hold(now.minusHours(1));
        Answer late = yard.report(
                permit.vin(), "releasable", false, "blockers", List.of("Unpaid"), "detectedAt", now.minusHours(3));
        clear(now.minusHours(2));

        staysHeld();
        assertThat(late.texts("blockers")).containsExactly("Title pending", "Unpaid");
    }

    @Test
    void anUndatedHoldAppliesAfterTheServersClockHasSteppedBack() {
        clear(null);
        server.clock().advance(Duration.ofMinutes(-10));
        try {
            assertThat(hold(null).at("warnings")).isEmpty();
            staysHeld();
        } finally {
            server.clock().advance(Duration.ofMinutes(10));
        }
    }

    @Test
    void aHoldDetectedBeforeAnUndatedClearanceApplies() {
        clear(null);
        hold(now.minusMinutes(1));

        staysHeld();
    }

    @Test
    void onlyAClearanceSentWithALaterPastDateOutranksAHold() {
        OffsetDateTime noon = now.minusHours(1);
        clear(noon);

        assertThat(hold(noon.minusSeconds(1)).text("warnings/0")).contains("changed nothing");
        assertThat(yard.status(permit.vin())).isEqualTo("RELEASABLE");
        hold(noon);
        clear(noon);
        staysHeld();
        clear(noon.plusSeconds(1));
        yard.release(permit).expect(201);
    }

    @Test
    void aDateOverADayAheadLiftsNothingAndHoldsNothingUp() {
        hold(now.plusYears(1));
        clear(now.plusYears(2));
        staysHeld();

        clear(server.clock().now().plusSeconds(1));
        yard.release(permit).expect(201);
    }

    @Test
    void aClearanceFromFarAheadDoesNotCountWhenItsDayComesNear() {
        clear(now.plusHours(25));
        hold(null);
        server.clock().advance(Duration.ofHours(2));

        clear(now.plusHours(25));

        staysHeld();
    }

    @Test
    void aUsedClearanceFromAFastClockDoesNotServeAgain() {
        clear(now.plusMinutes(2));
        yard.release(permit).expect(201);

        clear(now.plusMinutes(2));

        yard.release(TestPermit.create(permit.owner(), permit.vin(), yard.facilityId()))
                .expect(409, "VEHICLE_NOT_RELEASABLE");
    }

    private Answer clear(OffsetDateTime detectedAt) {
        return yard.report(permit.vin(), "releasable", true, "releaseTo", "ANY", "detectedAt", detectedAt)
                .expect(200);
    }

    private Answer hold(OffsetDateTime detectedAt) {
        return yard.report(
                        permit.vin(),
                        "releasable",
                        false,
                        "blockers",
                        List.of("Title pending"),
                        "detectedAt",
                        detectedAt)
                .expect(200);
    }

    private void staysHeld() {
        assertThat(yard.release(permit).expect(409, "VEHICLE_NOT_RELEASABLE").texts("blockers"))
                .contains("Title pending");
    }
}
