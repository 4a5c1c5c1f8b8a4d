package dev.handover.contract.relay;

import static dev.handover.contract.relay.TestSubscription.waitOf;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Receiver.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetryTest {
    private final TestServer server = TestServer.withMovingClock();
    private final Api client = server.newClient();

    @AutoClose
    private final Receiver receiver = new Receiver();

    @Test
    void sixAttemptsCarryTheSameBytesEachSignedAfresh() {
        receiver.answer(status(503));
        var subscription = TestSubscription.of(client, receiver.url());
        String id = subscription.test();

        int attempts = 0;
        for (int seconds : List.of(10, 60, 600, 3600, 36000)) {
            assertThat(waitOf(subscription.awaitAttempts(id, ++attempts)))
                    .isBetween(Duration.ofSeconds(seconds), Duration.ofMillis(seconds * 1200L));
            server.clock().advance(Duration.ofMillis(seconds * 1200L));
        }

        assertThat(subscription.awaitStatus(id, "dead").at("attempts")).hasSize(6);
        var requests = receiver.requests();
        assertThat(requests)
                .extracting(request -> request.header("X-VECU-Retry-Count"))
                .containsExactly("0", "1", "2", "3", "4", "5");
        assertThat(requests)
                .extracting(request -> request.header("X-VECU-Timestamp"))
                .doesNotHaveDuplicates();
        assertThat(requests).allSatisfy(request -> {
            assertThat(request.body()).isEqualTo(requests.get(0).body());
            assertThat(request.header("X-VECU-Delivery-ID")).isEqualTo(id);
            assertThat(request.header("X-VECU-Signature")).isEqualTo(Hmac.vecu(subscription.secret(), request));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "202, TRANSIENT, delivered, 1",
        "500, TRANSIENT, delivered, 2",
        "400, TRANSIENT, dead, 1",
        "401, TRANSIENT, dead, 1",
        "408, TRANSIENT, dead, 1",
        "404, ANY_FAILURE, delivered, 2",
        "307, ANY_FAILURE, delivered, 2"
    })
    void theFirstStatusDecidesWhetherThereIsASecondAttempt(int first, String retryOn, String ending, int attempts) {
        receiver.answer(status(first), status(200));
        var subscription = TestSubscription.of(client, receiver.url(), "retrySchedule", List.of(0), "retryOn", retryOn);

        Answer delivery = subscription.awaitStatus(subscription.test(), ending);

        assertThat(delivery.at("attempts")).hasSize(attempts);
        assertThat(delivery.at("attempts/0/statusCode").asInt()).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource({
        "120, 120",
        "3, 10",
        "86400, 3600",
        "99999999999999999999, 3600",
        "-5, 10",
        "soon, 10",
        "'Sun, 06 Nov 1994 08:49:37 GMT', 10"
    })
    void retryAfterLengthensTheWaitUpToAnHour(String header, int seconds) {
        receiver.answer(status(503, "Retry-After", header));
        var subscription = TestSubscription.of(client, receiver.url());

        assertThat(waitOf(subscription.awaitAttempts(subscription.test(), 1)))
                .isBetween(Duration.ofSeconds(seconds), Duration.ofMillis(Math.min(3_600_000, seconds * 1200L)));
    }

    @Test
    void a429WithADateHoldsTheWholeSubscriptionUntilThen() {
        var until = server.clock().now().plusMinutes(20).withNano(0);
        receiver.answer(status(429, "Retry-After", DateTimeFormatter.RFC_1123_DATE_TIME.format(until)), status(204));
        var subscription = TestSubscription.of(client, receiver.url());
        String throttled = subscription.test();
        assertThat(OffsetDateTime.parse(subscription.awaitAttempts(throttled, 1).text("nextAttemptAt")))
                .isEqualTo(until);

        String later = subscription.test();
        letTheRelayWork();
        server.clock().advance(Duration.ofMinutes(20));

        assertThat(OffsetDateTime.parse(
                        subscription.awaitStatus(later, "delivered").text("attempts/0/attemptedAt")))
                .isAfterOrEqualTo(until);
        subscription.awaitStatus(throttled, "delivered");
        assertThat(subscription.get().json().has("heldUntil")).isFalse();
    }

    @Test
    void aHoldIsShownAndAnyPatchLiftsIt() {
        var until = server.clock().now().plusMinutes(20).withNano(0);
        receiver.answer(status(429, "Retry-After", DateTimeFormatter.RFC_1123_DATE_TIME.format(until)), status(204));
        var subscription = TestSubscription.of(client, receiver.url());
        subscription.awaitAttempts(subscription.test(), 1);
        String waiting = subscription.test();
        letTheRelayWork();
        assertThat(OffsetDateTime.parse(subscription.get().text("heldUntil"))).isEqualTo(until);
        assertThat(receiver.requests()).hasSize(1);

        assertThat(subscription.change().json().has("heldUntil")).isFalse();

        subscription.awaitStatus(waiting, "delivered");
    }

    @Test
    void oneThatIsCreatedPausedSendsNothingUntilItIsActive() {
        var subscription = TestSubscription.of(client, receiver.url(), "status", "paused");
        String waiting = subscription.test();
        letTheRelayWork();
        assertThat(subscription.get().text("status")).isEqualTo("paused");
        assertThat(receiver.requests()).isEmpty();

        subscription.change("status", "active");

        subscription.awaitStatus(waiting, "delivered");
    }

    @Test
    void aReceiverThatWasDownGetsEverythingWhenItComesBack() {
        var subscription = TestSubscription.of(client, receiver.url(), "retrySchedule", List.of(3600));
        receiver.goDown();
        var ids = subscription.test(20);
        ids.forEach(id -> assertThat(subscription.awaitAttempts(id, 1).text("attempts/0/error"))
                .contains("refused"));

        receiver.comeUp();
        server.clock().advance(Duration.ofMinutes(72));
        subscription.awaitNonePending();

        assertThat(receiver.requests())
                .extracting(Receiver.Request::event)
                .containsExactlyInAnyOrderElementsOf(server.eventsOf(client));
        assertThat(subscription.deliveries("&status=delivered").each("deliveryId"))
                .containsExactlyInAnyOrderElementsOf(ids);
    }

    @Test
    void pausingHoldsDeliveriesAndLosesNone() {
        var subscription = TestSubscription.of(client, receiver.url());
        subscription.awaitStatus(subscription.test(), "delivered");
        subscription.change("status", "paused");
        subscription.test(3);

        letTheRelayWork();
        assertThat(receiver.requests()).hasSize(1);

        subscription.change("status", "active", "url", receiver.url() + "/new");
        assertThat(receiver.awaitRequests(4).subList(1, 4))
                .extracting(Receiver.Request::path)
                .containsOnly("/hook/new");
    }

    @Test
    void aDisabledClientsDeliveriesAreHeldToo() {
        receiver.answer(status(503), status(204));
        var subscription = TestSubscription.of(client, receiver.url(), "retrySchedule", List.of(3600));
        String id = subscription.test();
        subscription.awaitAttempts(id, 1);

        server.admin()
                .patch("/v1/admin/clients/" + client.clientId(), object("disabled", true))
                .expect(200);
        server.clock().advance(Duration.ofMinutes(72));
        letTheRelayWork();
        assertThat(receiver.requests()).hasSize(1);

        server.admin()
                .patch("/v1/admin/clients/" + client.clientId(), object("disabled", false))
                .expect(200);
        subscription.awaitStatus(id, "delivered");
    }

    @Test
    void a410DisablesTheSubscriptionWhichHoldsUntilItIsSetActive() {
        receiver.answer(status(410), status(204));
        var subscription = TestSubscription.of(client, receiver.url(), "retrySchedule", List.of());
        String id = subscription.test();

        assertDisabled(subscription, "GONE");
        assertThat(subscription.delivery(id).text("status")).isEqualTo("pending");

        assertThat(subscription.change("status", "active").json().has("disabledReason"))
                .isFalse();
        subscription.awaitStatus(id, "delivered");
    }

    @Test
    void fiveDaysOfNothingButFailuresDisableIt() {
        receiver.answer(status(500), status(204), status(500));
        var subscription = TestSubscription.of(client, receiver.url(), "retrySchedule", List.of());
        subscription.test();
        await().until(() -> subscription.get().json().has("failingSince"));
        subscription.test();
        await().until(() -> !subscription.get().json().has("failingSince"));

        // The success began the count anew, so these six days and the next four are not enough.
        for (int days : List.of(6, 4)) {
            server.clock().advance(Duration.ofDays(days));
            subscription.awaitStatus(subscription.test(), "dead");
            letTheRelayWork();
            assertThat(subscription.get().text("status")).isEqualTo("active");
        }
        server.clock().advance(Duration.ofDays(1));
        subscription.test();

        assertDisabled(subscription, "FAILING");
    }

    private void assertDisabled(TestSubscription subscription, String reason) {
        await().until(() -> subscription.get().text("status").equals("disabled"));
        assertThat(subscription.get().text("disabledReason")).isEqualTo(reason);
        assertThat(server.eventsOf(client, "relay.subscription.disabled"))
                .singleElement()
                .satisfies(data -> {
                    assertThat(data.get("subscriptionId").asString()).isEqualTo(subscription.id());
                    assertThat(data.get("reason").asString()).isEqualTo(reason);
                });
    }

    /** Sees another client's delivery through a retry that only a sweep finds, so whatever could go by now has. */
    private void letTheRelayWork() {
        try (var other = new Receiver().answer(status(503), status(204))) {
            var bystander = TestSubscription.of(server.newClient(), other.url(), "retrySchedule", List.of(30));
            String id = bystander.test();
            bystander.awaitAttempts(id, 1);
            server.clock().advance(Duration.ofSeconds(36));
            bystander.awaitStatus(id, "delivered");
        }
    }
}
