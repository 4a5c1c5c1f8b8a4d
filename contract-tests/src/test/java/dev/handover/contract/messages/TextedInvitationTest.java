package dev.handover.contract.messages;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestTwilio;
import dev.handover.contract.wallet.TestWallet;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class TextedInvitationTest {
    private final TestServer server = TestServer.withMovingClock();
    private final TestTwilio twilio = TestTwilio.shared();
    private final TextedDriver driver = new TextedDriver(server, twilio);
    private final Api dispatcher = driver.dispatcher;

    @Test
    void aForwardedLinkIsUselessAndTheGuardSeesThatTheCodeWasTexted() {
        Answer sent = driver.invite().expect(202);
        String link = driver.linkIn(1);

        assertThat(sent.body()).doesNotContain(link, driver.phone.substring(2));
        assertThat(twilio.awaitText(driver.phone, 1).body())
                .isEqualTo(
                        "Example Transport has a pickup for you. Open this link on this phone: %s/wallet#invitation=%s&by=text",
                        server.url(), link);
        // Before the link is opened there is no code to guess, so guesses use up no tries.
        for (int guess = 0; guess < 6; guess++)
            driver.redeem(link, "00000" + guess).expect(400);
        Answer toTheThief = driver.open(link, false).expect(200);
        String code = driver.codeIn(2);
        assertThat(toTheThief.body()).doesNotContain(code);
        assertThat(twilio.awaitText(driver.phone, 2).body())
                .contains("Never share it")
                .doesNotContain(link);
        assertThat(driver.open(link, false).text("sent")).isEqualTo("false");

        Answer approval = atTheGate(driver.permit.vin(), driver.collect(link, code));

        assertThat(approval.text("codeDelivery/route")).isEqualTo("texted");
        assertThat(approval.text("codeDelivery/phoneSince")).isEqualTo(driver.saved.text("phoneSince"));
        var byHand = new TestWallet(server).collect(handOut().expect(201));
        assertThat(atTheGate(driver.permit.vin(), byHand).at("codeDelivery").toString())
                .isEqualTo("{\"route\":\"dispatcher\"}");
    }

    @Test
    void aCodeLapsesAndOnlyFiveAreSent() {
        driver.invite().expect(202);
        String link = driver.linkIn(1);
        driver.open(link, false).expect(200);
        String first = driver.codeIn(2);
        assertThat(driver.open(link, true).text("sent")).as("too soon").isEqualTo("false");

        server.clock().advance(Duration.ofMinutes(10));

        assertThat(driver.redeem(link, first).expect(400).text("error_description"))
                .contains("lapsed");
        for (int left = 3; left >= 0; left--) {
            assertThat(driver.open(link, true).at("codesLeft").asInt()).isEqualTo(left);
            driver.codeIn(6 - left);
            server.clock().advance(Duration.ofSeconds(30));
        }
        assertThat(driver.open(link, true).text("sent")).isEqualTo("false");
        driver.redeem(link, driver.codeIn(6)).expect(200);
    }

    @Test
    void aChangedPhoneEndsTheLinkAndTheCodeThatTheOldOneGot() {
        driver.invite().expect(202);
        String link = driver.linkIn(1);
        driver.open(link, false).expect(200);
        String code = driver.codeIn(2);

        driver.change("phone", TestTwilio.anyPhone()).expect(200);

        driver.open(link, true).expect(404, "INVITATION_NOT_FOUND");
        driver.redeem(link, code).expect(400);
        driver.change("phone", driver.phone).expect(200);
        driver.redeem(link, code).expect(400);
    }

    @Test
    void aChangedPhoneEndsWhatTheOldOneHasCollected() {
        TestWallet oldPhone = collectByText();
        assertThat(atTheGate(driver.permit.vin(), oldPhone).text("status")).isEqualTo("approved");

        Answer changed = driver.change("phone", TestTwilio.anyPhone()).expect(200);

        assertThat(changed.text("warnings/1")).contains("1 vehicle no longer works");
        assertThat(atTheGate(driver.permit.vin(), oldPhone).text("status")).isEqualTo("denied");
        assertThat(driver.permit.releaseBy(dispatcher, null).expect(201).at("verifiedDrivers"))
                .isEmpty();
    }

    @Test
    void aChangedPhoneStrandsNoVehicleThatWasReleased() {
        TestWallet onTheRoad = collectByText();
        driver.permit.releaseBy(dispatcher, null).expect(201);

        driver.change("phone", TestTwilio.anyPhone()).expect(200);

        onTheRoad.report("PICKUP").expect(200);
    }

    @Test
    void aChangedPhoneLeavesACodeThatWasPassedOnByHand() {
        collectByText();
        var byHand = new TestWallet(server).collect(handOut().expect(201));

        Answer changed = driver.change("phone", TestTwilio.anyPhone()).expect(200);

        assertThat(changed.at("warnings").toString()).doesNotContain("no longer works");
        assertThat(atTheGate(driver.permit.vin(), byHand).text("status")).isEqualTo("approved");
    }

    @Test
    void oneTextServesALoad() {
        List<String> vins = List.of(Bodies.anyVin(), Bodies.anyVin());
        var body = Bodies.permit(
                null,
                driver.permit.origin(),
                "makeModel",
                null,
                "vehicles",
                vins.stream()
                        .map(vin -> object("vin", vin, "makeModel", "Ford F-150"))
                        .toList());
        body.values().removeIf(Objects::isNull);
        String load = dispatcher.post("/v1/loads", body).expect(201).text("loadId");
        for (String vin : vins)
            dispatcher
                    .put(
                            "/v1/releasability/" + vin,
                            object("originAddress", driver.permit.origin(), "releasable", true))
                    .expect(200);

        dispatcher.post("/v1/loads/" + load + "/invitation/send").expect(202);
        driver.open(driver.linkIn(1), false).expect(200);
        Answer approval = atTheGate(vins.get(0), driver.collect(driver.linkIn(1), driver.codeIn(2)));

        assertThat(approval.at("vehicles").findValuesAsString("status")).containsExactly("approved", "approved");
        assertThat(approval.text("codeDelivery/route")).isEqualTo("texted");
        assertThat(dispatcher.get("/v1/messages?about=" + load).each("purpose")).containsExactly("code", "invitation");
    }

    @Test
    void aManagerCanKeepCodesFromDispatchers() {
        Answer earlier = handOut().expect(201);
        String link = earlier.text("walletUrl").replaceFirst(".*=", "");
        driver.open(link, false).expect(404, "INVITATION_NOT_FOUND");
        String credential = driver.permit.accept(ALICE);

        dispatcher
                .patch("/v1/message-settings", object("requireTextedCode", true))
                .expect(200);

        dispatcher
                .newKey("custody")
                .patch("/v1/message-settings", object("requireTextedCode", false))
                .expect(403, "MANAGER_REQUIRED");
        handOut().expect(409, "TEXTED_CODE_REQUIRED");
        dispatcher.post("/v1/credentials/" + credential + "/invitation").expect(409, "TEXTED_CODE_REQUIRED");
        driver.redeem(link, earlier.text("txCode")).expect(400);
        driver.invite().expect(202);
        driver.open(driver.linkIn(1), false).expect(200);
        driver.redeem(driver.linkIn(1), driver.codeIn(2)).expect(200);
    }

    private TestWallet collectByText() {
        driver.invite().expect(202);
        driver.open(driver.linkIn(1), false).expect(200);
        return driver.collect(driver.linkIn(1), driver.codeIn(2));
    }

    private Answer handOut() {
        return dispatcher.post(driver.permit.entryOf(ALICE) + "/invitation");
    }

    private Answer atTheGate(String vin, TestWallet phone) {
        Answer asked = dispatcher
                .post("/v1/verifications", object("vin", vin, "origin", driver.permit.origin()))
                .expect(201);
        phone.present(asked.text("requestUri")).expect(200);
        return dispatcher.get(asked.header("Location"));
    }
}
