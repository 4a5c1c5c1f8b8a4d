package dev.handover.contract.delivery;

import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.TestLoad;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import dev.handover.contract.wallet.TestWallet;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PhoneStepTest {
    private final TestServer server = TestServer.withMovingClock();
    private final TestYard yard = TestYard.open(server);
    private final Api dispatcher = server.newClient();
    private final TestLoad load = TestLoad.cleared(
            dispatcher,
            yard,
            2,
            "validUntil",
            server.clock().now().plusMinutes(10).toString());
    private final TestWallet phone = new TestWallet(server).collect(load.invite());
    private final TestPermit first = load.permits().get(0);

    @Test
    void thePhoneKnowsThatASiteWhichWantsOnlyALicenceNeedsARelease() {
        TestYard site = TestYard.open(server, "requireLicence", true, "requireVerification", false)
                .handTo(server, null);
        TestLoad waiting = TestLoad.create(server.newClient(), site.facilityId(), TestLoad.newVins(1));
        TestWallet driver = new TestWallet(server).collect(waiting.invite());

        assertThat(driver.refresh().at("journey/needsRelease").asBoolean()).isTrue();
        driver.report("PICKUP").expect(409, "RELEASE_REQUIRED");
    }

    @Test
    void stepsSignedWithNoSignalCountOnceAndAtTheirOwnTimeAfterThePermitHasLapsed() {
        yard.release(first).expect(201);
        OffsetDateTime left = server.clock().now();
        List<String> signed =
                Stream.of("PICKUP", "CHECKPOINT", "DELIVERY").map(this::signNow).toList();
        server.clock().advance(Duration.ofMinutes(11));

        for (String step : signed)
            assertThat(Race.of(3, i -> phone.sendStep(step).expect(200).body()))
                    .containsOnly(phone.sendStep(step).body());

        Answer history = first.history();
        assertThat(history.each("transferType")).containsExactly("RELEASE", "PICKUP", "CHECKPOINT", "DELIVERY");
        assertThat(OffsetDateTime.parse(history.text("items/3/timestamp")))
                .isBetween(left.minusSeconds(1), left.plusMinutes(1));
        assertThat(history.body()).doesNotContain("warnings").contains("Driver's phone");
        assertThat(dispatcher.get("/v1/audit?vin=" + first.vin()).at("items"))
                .filteredOn(entry -> entry.get("operation").asString().equals("reportStep"))
                .extracting(entry -> entry.at("/actor/name").asString()
                        + entry.at("/details/deviceKey").asString())
                .hasSize(3)
                .containsOnly("Driver's phone" + history.text("items/1/deviceKey"));
    }

    @Test
    void aWrongClockIsCorrected() {
        yard.release(first).expect(201);
        OffsetDateTime wrong = server.clock().now().minusYears(3);

        Answer step =
                phone.sendStep(phone.signStep("PICKUP", "iat", wrong.toEpochSecond()), "sentAt", wrong.toString());

        assertThat(step.expect(200).texts("warnings")).isEmpty();
        assertThat(OffsetDateTime.parse(step.text("timestamp")))
                .isAfter(server.clock().now().minusMinutes(1));
        assertThat(first.history().text("items/1/deviceTime")).startsWith(wrong.getYear() + "-");
    }

    @Test
    void aDeliverySignedForAVehicleThatStayedNeverCounts() {
        yard.hold(first.vin());
        String pickup = signNow("PICKUP");
        String delivery = signNow("DELIVERY");
        phone.sendStep(pickup).expect(409, "RELEASE_REQUIRED");
        phone.sendStep(delivery).expect(409, "INVALID_TRANSFER_SEQUENCE");
        assertThat(phone.refresh().text("journey/state")).isEqualTo("on_hold");
        assertThat(phone.refresh().body()).doesNotContain("Title pending");

        server.clock().advance(Duration.ofMinutes(5));
        yard.clear(first.vin(), "ANY");
        yard.release(first).expect(201);

        phone.sendStep(pickup).expect(200);
        phone.sendStep(delivery).expect(409, "RELEASE_REQUIRED");
        assertThat(phone.refresh().texts("journey/stepsLeft")).containsExactly("CHECKPOINT", "DELIVERY");
    }

    @Test
    void aVoidedPhoneReportsNothingAndLearnsNothing() {
        TestWallet successor = new TestWallet(server).collect(load.invite());
        String release = yard.release(first).expect(201).text("releaseId");

        phone.sendStep(signNow("PICKUP")).expect(409, "CREDENTIAL_NOT_ACTIVE");
        assertThat(phone.refresh().json().has("journey")).isFalse();
        successor
                .sendStep(phone.signStep("PICKUP", "sub", UUID.randomUUID().toString()))
                .expect(401, "UNAUTHENTICATED");
        successor.sendStep(successor.holderProof("/v1/wallet/steps")).expect(401, "UNAUTHENTICATED");

        yard.operator()
                .post("/v1/releases/" + release + "/void", object("reason", "It stayed."))
                .expect(200);
        successor.report("PICKUP").expect(409, "CREDENTIAL_NOT_ACTIVE");
        assertThat(successor.refresh().json().has("journey")).isFalse();
    }

    @Test
    void aCredentialThatWasSupersededMeanwhileStillReports() {
        dispatcher
                .patch(
                        first.path(),
                        object("validUntil", server.clock().now().plusHours(3).toString()))
                .expect(200);
        yard.release(first).expect(201);

        phone.sendStep(signNow("PICKUP")).expect(200);
        phone.sendStep(signNow("DELIVERY")).expect(200);

        assertThat(phone.refresh().texts("journey/stepsLeft")).isEmpty();
    }

    @Test
    void aHoldAfterTheReleaseStopsAPickupThatIsSignedLater() {
        yard.release(first).expect(201);
        yard.hold(first.vin());

        phone.sendStep(signNow("PICKUP")).expect(409, "VEHICLE_NOT_RELEASABLE");
    }

    @Test
    void aStepThatMakesNoSenseIsRefusedByName() {
        assertThat(phone.report("HANDOFF").expect(400).text("message")).contains("PICKUP");
        assertThat(phone.report("PICKUP", "jti", "7").expect(400).text("message"))
                .contains("jti");
        assertThat(phone.report("PICKUP", "iat", 9_000_000_000_000L).expect(400).text("message"))
                .contains("iat");
        assertThat(phone.report("PICKUP", "latitude", 91, "longitude", 0)
                        .expect(400)
                        .text("message"))
                .contains("latitude");
    }

    private String signNow(String step) {
        return phone.signStep(step, "iat", server.clock().now().toEpochSecond());
    }
}
