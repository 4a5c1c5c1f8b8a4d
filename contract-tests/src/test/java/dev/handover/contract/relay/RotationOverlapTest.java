package dev.handover.contract.relay;

import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Api;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Receivers that read only one signature, and so know one secret at a time. */
class RotationOverlapTest {
    private final TestServer server = TestServer.withMovingClock();
    private final Api client = server.newClient();

    @AutoClose
    private final Receiver receiver = new Receiver();

    private final AtomicReference<String> known = new AtomicReference<>("neither");

    @ParameterizedTest
    @ValueSource(strings = {"X-VECU-Signature", "X-Signature"})
    void oneThatHasNotSwitchedYetGetsEverything(String header) {
        var extra = object("header", "X-Signature", "signs", "TIMESTAMP_BODY", "prefix", "sha256=");
        var subscription = subscribe(
                header,
                "authConfig",
                object("type", "HMAC_SHA256", "extraSignature", extra),
                "disableAfterFailures",
                1);
        known.set(subscription.secret());
        String next = rotate(subscription);

        assertThat(subscription
                        .awaitStatus(subscription.test(), "delivered")
                        .json()
                        .findValuesAsString("statusCode"))
                .containsExactly("401", "204");

        known.set(next);
        assertThat(subscription
                        .awaitStatus(subscription.test(), "delivered")
                        .at("attemptCount")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void nothingDiesBeforeTheOverlapEndsEvenWithoutRetries() {
        var subscription = subscribe("X-VECU-Signature", "retrySchedule", List.of());
        rotate(subscription);
        String id = subscription.test();
        subscription.awaitAttempts(id, 2);

        server.clock().advance(Duration.ofMinutes(30));
        assertThat(subscription.awaitAttempts(id, 4).text("status")).isEqualTo("pending");

        server.clock().advance(Duration.ofMinutes(30));
        subscription.awaitStatus(id, "dead");
    }

    private TestSubscription subscribe(String header, Object... more) {
        receiver.judge(request -> request.header(header).equals(Hmac.vecu(known.get(), request)) ? 204 : 401);
        return TestSubscription.of(client, receiver.url(), more);
    }

    private String rotate(TestSubscription subscription) {
        return client.post(subscription.path() + "/rotate-secret", object("overlapSeconds", 3600))
                .expect(200)
                .text("authConfig/secret");
    }
}
