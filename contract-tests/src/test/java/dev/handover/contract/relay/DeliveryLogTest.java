package dev.handover.contract.relay;

import static dev.handover.contract.relay.TestSubscription.DELIVERIES;
import static dev.handover.contract.support.Bodies.anyAddress;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.permit;
import static dev.handover.contract.support.Receiver.status;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class DeliveryLogTest {
    private final TestServer server = TestServer.withMovingClock();
    private final Api client = server.newClient();

    @AutoClose
    private final Receiver receiver = new Receiver();

    @Test
    void aReplayKeepsTheIdAndBytesAndStartsTheScheduleAgain() {
        receiver.answer(status(500), status(500), status(500), status(204));
        var subscription = TestSubscription.of(client, receiver.url(), "retrySchedule", List.of(0));
        String id = subscription.test();
        subscription.awaitStatus(id, "dead");

        assertThat(replay(id).expect(202).text("status")).isEqualTo("pending");

        assertThat(subscription.awaitStatus(id, "delivered").at("attempts").findValuesAsString("statusCode"))
                .containsExactly("500", "500", "500", "204");
        assertThat(receiver.requests())
                .extracting(request -> request.header("X-VECU-Delivery-ID") + request.text())
                .containsOnly(id + receiver.awaitRequest(1).text());
        assertThat(subscription.deliveries("").each("deliveryId")).containsExactly(id);
    }

    @Test
    void ofRacingReplaysOneWins() {
        var subscription = TestSubscription.of(client, receiver.url());
        String id = subscription.test();
        subscription.awaitStatus(id, "delivered");
        subscription.change("status", "paused");

        var codes = Race.of(4, i -> replay(id).code());

        assertThat(codes).containsOnlyOnce("").containsOnly("", "DELIVERY_NOT_REPLAYABLE");
    }

    @Test
    void aBulkReplaySendsWhatIsDeadInThePeriod() {
        receiver.answer(status(400), status(400), status(204), status(400), status(204));
        var subscription = TestSubscription.of(client, receiver.url());
        var sent = new ArrayList<Answer>();
        for (int i = 0; i < 4; i++) {
            sent.add(subscription.awaitAttempts(subscription.test(), 1));
            server.clock().advance(Duration.ofMinutes(1));
        }
        String replay = subscription.path() + "/replay";
        String since = sent.get(1).text("createdAt");
        String until = sent.get(2).text("createdAt");

        client.post(replay, object("since", until, "until", since)).expect(400, "VALIDATION_ERROR");
        assertThat(client.post(replay, object("since", since, "until", until))
                        .expect(202)
                        .text("replayed"))
                .isEqualTo("1");
        assertThat(receiver.awaitRequest(5).eventId()).isEqualTo(sent.get(1).text("eventId"));
        assertThat(client.post(replay).text("replayed")).isEqualTo("2");
        subscription.awaitNonePending();
        assertThat(subscription.deliveries("").each("status")).hasSize(4).containsOnly("delivered");
    }

    @Test
    void pagesNeitherSkipNorRepeatWhileDeliveriesFinish() {
        var subscriptions = Stream.of("/a", "/b", "/c")
                .map(path -> TestSubscription.of(client, receiver.url() + path, "status", "paused"))
                .toList();
        client.post("/v1/authorizations", permit(anyVin(), anyAddress())).expect(201);
        var all = client.get(DELIVERIES).each("deliveryId");
        int events = server.eventsOf(client).size();

        Answer page = client.get(DELIVERIES + "?limit=5");
        var paged = new ArrayList<>(page.each("deliveryId"));
        subscriptions.get(1).change("status", "active");
        subscriptions.get(1).awaitNonePending();
        while (page.json().has("nextToken")) {
            page = client.get(DELIVERIES + "?limit=5&nextToken=" + page.text("nextToken"));
            paged.addAll(page.each("deliveryId"));
        }

        assertThat(paged).hasSize(3 * events).isEqualTo(all);
        assertThat(client.get(DELIVERIES + "?eventId=" + page.text("items/0/eventId"))
                        .each("status"))
                .containsExactly("pending", "delivered", "pending");
        client.get(DELIVERIES + "?nextToken=nonsense").expect(400, "VALIDATION_ERROR");
    }

    @Test
    void theFilterLanguageSearchesPendingAndFinishedAlike() {
        receiver.answer(status(204), status(400), status(503));
        var subscription = TestSubscription.of(client, receiver.url(), "retrySchedule", List.of(3600));
        Answer delivered = subscription.awaitAttempts(subscription.test(), 1);
        String dead = subscription.awaitAttempts(subscription.test(), 1).text("deliveryId");
        String pending = subscription.awaitAttempts(subscription.test(), 1).text("deliveryId");

        assertThat(search("status", object("notEqualTo", "delivered"), "attemptCount", object("equalTo", 1)))
                .containsExactly(pending, dead);
        assertThat(search(
                        "finishedAt",
                        object("isNull", true),
                        "nextAttemptAt",
                        object("greaterThan", server.clock().now())))
                .containsExactly(pending);
        assertThat(search(
                        "or",
                        List.of(
                                object("eventId", object("equalTo", delivered.text("eventId"))),
                                object("deliveryId", object("in", List.of(dead))))))
                .containsExactly(dead, delivered.text("deliveryId"));
        assertThat(search(
                        "subscriptionId",
                        object("equalTo", subscription.id()),
                        "not",
                        object("eventType", object("startsWith", "relay."))))
                .isEmpty();
        assertThat(search("createdAt", object("lessThanOrEqualTo", delivered.text("createdAt"))))
                .containsExactly(delivered.text("deliveryId"));
    }

    private Answer replay(String id) {
        return client.post(DELIVERIES + "/" + id + "/replay");
    }

    private List<String> search(Object... conditions) {
        return client.post(DELIVERIES + "/filter", object("filter", object(conditions)))
                .expect(200)
                .each("deliveryId");
    }
}
