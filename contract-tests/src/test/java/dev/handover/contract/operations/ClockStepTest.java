package dev.handover.contract.operations;

import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.relay.TestSubscription;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import dev.handover.server.access.RateLimitStore;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The clock is set back by a day, as NTP does with one that was wrong. Afterwards it is set forward again. */
class ClockStepTest {
    private static final Duration STEP = Duration.ofDays(1);

    private final TestServer server = TestServer.withMovingClock();

    @AfterEach
    void stepForward() {
        server.clock().advance(STEP);
    }

    @Test
    void clientsAndAddressesKeepTheirShares() {
        Api client = server.newClient("rateLimitPerSecond", 100);
        Api stranger = server.anonymous().with("X-Forwarded-For", "192.0.2.17");
        client.get("/v1/me").expect(200);
        stranger.post("/v1/sign-in/tablets", object("code", "2222-2222")).expect(400);

        stepBack();

        client.get("/v1/me").expect(200);
        stranger.post("/v1/sign-in/tablets", object("code", "2222-2222")).expect(400);
    }

    @Test
    void aPauseIsNeitherStretchedNorLifted() {
        RateLimitStore limits = server.bean(RateLimitStore.class);
        limits.pause("a paused service", Duration.ofMinutes(10));

        stepBack();

        assertThat(limits.untilFull("a paused service")).isBetween(Duration.ofMinutes(5), Duration.ofMinutes(10));
    }

    @Test
    void aNodeTakesUpTheLimitsThatWereWrittenUnderALaterClock() {
        Api client = server.newClient("rateLimitPerSecond", 100);
        client.get("/v1/me").expect(200);

        server.jdbc()
                .sql("update rate_limit set full_at_us = ? where name in ('time', 'client ' || ?)")
                .params(server.clock().instant().plus(STEP).toEpochMilli() * 1000, client.clientId())
                .update();

        await().until(() -> client.get("/v1/me").status() == 200);
    }

    @Test
    void aWebhookThatWaitsForItsRetryIsNotPutOffByTheStep() {
        try (var receiver = new Receiver().answer(Receiver.status(503), Receiver.status(200))) {
            var subscription = TestSubscription.of(server.newClient(), receiver.url(), "retrySchedule", List.of(2));
            String delivery = subscription.test();
            subscription.awaitAttempts(delivery, 1);

            stepBack();

            subscription.awaitStatus(delivery, "delivered");
        }
    }

    @Test
    void aDeadNodesLeaseFromBeforeTheStepIsTakenOver() {
        try (var receiver = new Receiver()) {
            var subscription = TestSubscription.of(server.newClient(), receiver.url());
            int leased = server.jdbc().sql("""
                            update subscription_lease set node = gen_random_uuid(), leased_until = now() + interval '1 day'
                            where subscription_id = cast(? as uuid)""").param(subscription.id()).update();
            assertThat(leased).isOne();

            subscription.awaitStatus(subscription.test(), "delivered");
        }
    }

    private void stepBack() {
        server.clock().advance(STEP.negated());
    }
}
