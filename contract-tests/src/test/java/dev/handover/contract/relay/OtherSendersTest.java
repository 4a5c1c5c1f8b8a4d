package dev.handover.contract.relay;

import static dev.handover.contract.relay.TestSubscription.waitOf;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Receiver.status;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** A receiver that was built for another sender works with a subscription that is set up to behave as that one does. */
@Tag("long")
class OtherSendersTest {
    private static final String SECRET = "whsec_the-secret-that-the-receiver-already-has";

    /** Where a sender states no time-out or no delays, the default or a doubling series stands in. */
    enum Sender {
        AUTOLANE(bodySignature("X-Autolane-Signature"), 30, 60, 120, 240, 480, 960, 1920, 3840),
        AXRO(
                signed(object(
                        "header",
                        "X-Signature",
                        "signs",
                        "TIMESTAMP_BODY",
                        "prefix",
                        "sha256=",
                        "timestampHeader",
                        "X-Signature-Timestamp")),
                10),
        DATARECS(bodySignature("X-Datarecs-Signature"), 30, 60, 120, 240),
        FLEXOPS(bodySignature("X-FlexOps-Signature"), 30, 60, 300, 1800, 7200, 43200),
        MVMNT(object("type", "API_KEY", "header", "x-api-key", "token", SECRET), 5, 60, 300, 900, 3600, 14400),
        SHIPSIDEKICK(bodySignature("X-SSK-Signature"), 10, 60, 120, 240, 480, 960),
        VANTEMO(bodySignature("X-Vantemo-Signature"), 30, 60, 300, 1800, 7200, 43200, 86400, 172800);

        private final String settings;

        Sender(Map<String, Object> auth, int timeout, int... delays) {
            settings = Bodies.JSON.writeValueAsString(object(
                    "authConfig", auth, "timeoutSeconds", timeout, "retrySchedule", delays, "retryOn", "ANY_FAILURE"));
        }

        JsonNode setting(String name) {
            return Bodies.JSON.readTree(settings).get(name);
        }

        TestSubscription subscribe(TestServer server, Receiver receiver) {
            var subscription = TestSubscription.of(server.newClient(), receiver.url());
            subscription.client().patch(subscription.path(), settings).expect(200);
            return subscription;
        }

        /** The check that the sender's documentation has its receivers make. */
        boolean accepts(Receiver.Request request) {
            String ofBody = Hmac.hex(SECRET, "", request.body());
            return switch (this) {
                case AUTOLANE -> ofBody.equals(request.header("X-Autolane-Signature"));
                case AXRO ->
                    ("sha256=" + Hmac.hex(SECRET, request.header("X-Signature-Timestamp") + ".", request.body()))
                            .equals(request.header("X-Signature"));
                case DATARECS -> ofBody.equals(request.header("X-Datarecs-Signature"));
                case FLEXOPS -> ofBody.equals(request.header("X-FlexOps-Signature"));
                case MVMNT -> SECRET.equals(request.header("x-api-key"));
                case SHIPSIDEKICK -> ofBody.equals(request.header("X-SSK-Signature"));
                case VANTEMO -> ofBody.equals(request.header("X-Vantemo-Signature"));
            };
        }
    }

    @AutoClose
    private static final Receiver SILENT = new Receiver().hang();

    private static final Map<Sender, TestSubscription> TIMING_OUT = new HashMap<>();

    /** The time-outs run in real time, so they all start together and pass while the other tests run. */
    @BeforeAll
    static void startTheTimeOuts() {
        for (Sender sender : Sender.values()) {
            TIMING_OUT.put(sender, sender.subscribe(TestServer.shared(), SILENT));
            TIMING_OUT.get(sender).test();
        }
    }

    @ParameterizedTest
    @EnumSource
    void signsAndRetriesAsTheSenderDoes(Sender sender) {
        var server = TestServer.withMovingClock();
        try (var receiver = new Receiver().answer(status(404))) {
            var subscription = sender.subscribe(server, receiver);
            String id = subscription.test();

            int attempts = 1;
            for (JsonNode delay : sender.setting("retrySchedule")) {
                assertThat(waitOf(subscription.awaitAttempts(id, attempts++)))
                        .isBetween(Duration.ofSeconds(delay.asInt()), Duration.ofMillis(delay.asInt() * 1200L));
                server.clock().advance(Duration.ofMillis(delay.asInt() * 1200L));
            }

            subscription.awaitStatus(id, "dead");
            assertThat(receiver.requests())
                    .hasSize(attempts)
                    .allMatch(sender::accepts)
                    .allMatch(request ->
                            request.event().get("specversion").asString().equals("1.0"));
        }
    }

    @Nested
    class OnceTheTimeHasPassed {
        @ParameterizedTest
        @EnumSource
        void timesOutAsTheSenderDoes(Sender sender) {
            var subscription = TIMING_OUT.get(sender);
            int seconds = sender.setting("timeoutSeconds").asInt();

            Answer delivery =
                    subscription.awaitAttempts(subscription.deliveries("").text("items/0/deliveryId"), 1);

            assertThat(delivery.text("attempts/0/error")).isEqualTo("No answer within " + seconds + " s.");
            assertThat(delivery.at("attempts/0/durationMs").asInt()).isGreaterThan(seconds * 900);
            subscription.client().delete(subscription.path()).expect(204);
        }
    }

    private static Map<String, Object> bodySignature(String header) {
        return signed(object("header", header, "signs", "BODY"));
    }

    private static Map<String, Object> signed(Map<String, Object> extraSignature) {
        return object("type", "HMAC_SHA256", "secret", SECRET, "extraSignature", extraSignature);
    }
}
