package dev.handover.contract.relay;

import static dev.handover.contract.support.Bodies.anyAddress;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.permit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Api;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.ServerProcess;
import dev.handover.contract.support.TestServer;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("long")
class SeveralNodesTest {
    @AutoClose
    private static final TestServer FIRST = TestServer.start(Map.of());

    @AutoClose
    private static final TestServer SECOND = FIRST.startAnotherNode();

    private final Api client = FIRST.newClient();

    @AutoClose
    private final Receiver receiver = new Receiver();

    @Test
    void eventsFromBothNodesArriveOnceEach() {
        var subscription = TestSubscription.of(client, receiver.url());

        var ids = Race.of(8, i -> new Publisher(i % 2 == 0 ? FIRST : SECOND, client).publish(40));
        subscription.awaitNonePending();

        assertThat(receiver.requests())
                .extracting(Receiver.Request::eventId)
                .containsExactlyInAnyOrderElementsOf(
                        ids.stream().flatMap(List::stream).toList());
    }

    /** A slow machine can only widen the spread, so this is no timed test. */
    @Test
    void aRateLimitIsSharedByTheNodes() {
        var subscription = TestSubscription.of(client, receiver.url(), "rateLimitPerSecond", 20);

        Race.of(2, i -> new Publisher(i == 0 ? FIRST : SECOND, client).publish(15));
        subscription.awaitNonePending();

        var starts = subscription.deliveries("").json().findValuesAsString("attemptedAt").stream()
                .map(Instant::parse)
                .sorted()
                .toList();
        assertThat(Duration.between(starts.get(0), starts.get(29))).isGreaterThan(Duration.ofSeconds(1));
    }

    @Test
    void aChangeAtOneNodeGovernsTheOthersNextDelivery() {
        var subscription = TestSubscription.of(client, receiver.url());
        subscription.awaitStatus(subscription.test(), "delivered");

        String secret =
                client.at(SECOND).post(subscription.path() + "/rotate-secret").text("authConfig/secret");
        subscription.test();

        var request = receiver.awaitRequest(2);
        assertThat(request.header("X-VECU-Signature")).isEqualTo(Hmac.vecu(secret, request));
    }

    @Test
    void whenANodeIsKilledInMidDeliveryTheOthersSendTheSameIdsAndBytes() {
        var variables = new HashMap<>(FIRST.variables());
        variables.remove("HANDOVER_PORT");
        try (var doomed = ServerProcess.start(variables)) {
            var subscription =
                    TestSubscription.of(doomed.newClient(), receiver.hang().url());
            Api owner = subscription.client();
            // A change makes the child take the lease while the queue is empty, before any other node has a reason to.
            subscription.change("status", "paused");
            await().until(() -> FIRST.jdbc()
                    .sql("select node is not null from subscription_lease where subscription_id = ?::uuid")
                    .param(subscription.id())
                    .query(Boolean.class)
                    .single());
            subscription.change("status", "active");
            for (int i = 0; i < 12; i++)
                owner.post("/v1/authorizations", permit(anyVin(), anyAddress())).expect(201);
            var cutOff = receiver.awaitRequests(16);

            doomed.kill();
            receiver.release();
            new TestSubscription(FIRST.as(owner.clientId(), owner.secret()), subscription.created()).awaitNonePending();

            var afterwards = receiver.requests()
                    .subList(cutOff.size(), receiver.requests().size());
            assertThat(afterwards)
                    .extracting(Receiver.Request::event)
                    .containsExactlyInAnyOrderElementsOf(FIRST.eventsOf(owner).stream()
                            .filter(event -> !event.get("type").asString().startsWith("relay."))
                            .toList());
            assertThat(afterwards.stream().map(SeveralNodesTest::identity))
                    .containsAll(cutOff.stream().map(SeveralNodesTest::identity).toList());
        }
    }

    private static String identity(Receiver.Request request) {
        return request.header("X-VECU-Delivery-ID") + " " + HexFormat.of().formatHex(request.body());
    }
}
