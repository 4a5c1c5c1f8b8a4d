package dev.handover.contract.messages;

import static dev.handover.contract.support.Bodies.ALICE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestTwilio;
import dev.handover.contract.wallet.TestWallet;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutboxTest {
    private final TestServer server = TestServer.withMovingClock();
    private final TestTwilio twilio = TestTwilio.shared();
    private final TextedDriver driver = new TextedDriver(server, twilio);

    @Test
    void aTextIsTriedAgainAndThenFollowedToItsEnd() {
        twilio.refuseNext(driver.phone, 429, 20429);
        twilio.report(driver.phone, "sending", null);
        Answer message = driver.invite().expect(202);

        awaitAhead(() ->
                !twilio.textsTo(driver.phone).isEmpty() && twilio.wasAskedAbout(twilio.awaitText(driver.phone, 1)));
        assertThat(driver.stateOf(message).text("status")).isEqualTo("sent");
        twilio.report(driver.phone, "undelivered", 30006);
        awaitAhead(() -> driver.stateOf(message).text("status").equals("failed"));

        assertThat(driver.stateOf(message).text("attempts")).isEqualTo("2");
        assertThat(driver.stateOf(message).text("failure/message")).contains("landline");
        assertThat(twilio.textsTo(driver.phone)).hasSize(1);
        assertThat(driver.dispatcher.get("/v1/messages?status=failed").each("id"))
                .containsExactly(message.text("id"));
    }

    @Test
    void aRefusalShowsItsCauseWithoutTheNumber() {
        twilio.refuseNext(driver.phone, 400, 21610);

        Answer failed = driver.awaitStatus(driver.invite(), "failed");

        assertThat(failed.text("failure/code")).isEqualTo("21610");
        assertThat(failed.text("failure/message")).contains("opted out");
        assertThat(failed.body()).doesNotContain(driver.phone.substring(2));
    }

    @Test
    void aLinkThatWasReplacedIsNotSentLate() {
        for (int i = 0; i < 100; i++) twilio.refuseNext(driver.phone, 503, 20503);
        Answer message = driver.invite();
        await().until(() -> driver.stateOf(message).json().has("failure"));
        assertThat(driver.stateOf(message).text("status")).isEqualTo("queued");

        driver.dispatcher.post(driver.permit.entryOf(ALICE) + "/invitation").expect(201);

        assertThat(driver.stateOf(message).text("status")).isEqualTo("cancelled");
    }

    @Test
    void aRepeatedRequestQueuesOneText() {
        Api retrying = driver.dispatcher.with("Idempotency-Key", "once");
        String path = driver.permit.entryOf(ALICE) + "/invitation/send";

        String first = retrying.post(path).expect(202).text("id");

        assertThat(retrying.post(path).text("id")).isEqualTo(first);
        assertThat(driver.dispatcher.get("/v1/messages").each("id")).containsExactly(first);
        driver.open(driver.linkIn(1), false).expect(200);
    }

    @Test
    void aClockThatIsSetBackHoldsUpNeitherInvitationsNorCodes() {
        for (int i = 1; i < TestServer.MESSAGES_PER_HOUR; i++) {
            driver.invite().expect(202);
            driver.linkIn(i);
        }
        String link = driver.linkIn(TestServer.MESSAGES_PER_HOUR - 1);
        driver.open(link, false).expect(200);
        driver.invite().expect(429, "MESSAGE_LIMIT_EXCEEDED");

        server.clock().advance(Duration.ofMinutes(-5));
        try {
            assertThat(driver.open(link, true).text("sent")).isEqualTo("true");
            driver.invite().expect(202);
        } finally {
            server.clock().advance(Duration.ofMinutes(5));
        }
    }

    @Test
    void callsAtOnceStopAtTheClientsLimitAndWhatIsRefusedChangesNothing() {
        int limit = TestServer.MESSAGES_PER_HOUR;
        List<String> offers = Stream.generate(
                        () -> TestPermit.anywhere(driver.dispatcher).entryOf(ALICE))
                .limit(limit + 3L)
                .toList();
        Answer byHand = driver.dispatcher.post(driver.permit.entryOf(ALICE) + "/invitation");

        List<Answer> answers = Race.of(offers.size(), i -> driver.dispatcher.post(offers.get(i) + "/invitation/send"));

        assertThat(answers).filteredOn(answer -> answer.status() == 202).hasSize(limit);
        assertThat(Integer.parseInt(
                        driver.invite().expect(429, "MESSAGE_LIMIT_EXCEEDED").header("Retry-After")))
                .isBetween(1, 3600);
        new TestWallet(server).collect(byHand);
        driver.change("phone", TestTwilio.anyPhone()).expect(429, "MESSAGE_LIMIT_EXCEEDED");
        assertThat(driver.dispatcher.get(driver.saved.header("Location")).text("phone"))
                .isEqualTo(driver.phone);
        assertThat(driver.open(driver.linkIn(1), false).text("sent"))
                .as("a driver's code")
                .isEqualTo("true");
        new TextedDriver(server, twilio).invite().expect(202);
        server.clock().advance(Duration.ofHours(1));
        driver.invite().expect(202);
    }

    /** Waits while the server's clock runs fast. */
    private void awaitAhead(BooleanSupplier happened) {
        await().until(() -> {
            server.clock().advance(Duration.ofSeconds(1));
            return happened.getAsBoolean();
        });
    }
}
