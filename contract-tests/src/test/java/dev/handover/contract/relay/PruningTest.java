package dev.handover.contract.relay;

import static dev.handover.contract.relay.TestSubscription.DELIVERIES;
import static dev.handover.contract.support.Bodies.anyAddress;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.permit;
import static dev.handover.contract.support.Receiver.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import dev.handover.server.event.EventPruning;
import dev.handover.server.relay.delivery.DeliveryPruning;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class PruningTest {
    private static final String EVENTS = "/event-relay/events";

    private final TestServer server = TestServer.withMovingClock();
    private final Api client = server.newClient();

    @AutoClose
    private final Receiver receiver = new Receiver();

    @Test
    void finishedDeliveriesAndTheirEventsGoAfterThirtyDaysAndPendingOnesNever() {
        receiver.answer(status(500), status(204), status(400), status(204));
        var subscription = TestSubscription.of(client, receiver.url(), "retrySchedule", List.of(0));
        subscription.awaitStatus(subscription.test(), "delivered");
        subscription.awaitStatus(subscription.test(), "dead");
        await().until(() -> !server.eventsOf(client, "relay.delivery.dead").isEmpty());
        subscription.change("status", "paused");
        Answer held = subscription.delivery(subscription.test());
        String readSoFar = client.get(EVENTS).text("nextToken");

        pruneAfter(Duration.ofDays(29));
        assertThat(subscription.deliveries("").each("status")).containsExactly("pending", "dead", "delivered");
        assertThat(server.eventsOf(client, "relay.subscription.tested")).hasSize(3);

        pruneAfter(Duration.ofDays(2));
        assertThat(subscription.deliveries("").each("status")).containsExactly("pending");
        assertThat(client.get(EVENTS).each("id")).containsExactly(held.text("eventId"));
        assertThat(count("delivery_attempt where subscription_id", subscription))
                .isZero();

        subscription.change("status", "active");
        subscription.awaitStatus(held.text("deliveryId"), "delivered");
        pruneAfter(Duration.ofDays(31));
        assertThat(server.eventsOf(client)).isEmpty();
        subscription.test();
        assertThat(client.get(EVENTS + "?after=" + readSoFar).at("items")).hasSize(1);
    }

    @Test
    void anEventThatKafkaHasYetToTakeIsSpared() {
        var ids = new Publisher(server, client).publish(2);
        long seq = server.jdbc()
                .sql("insert into kafka_outbox select min(seq) from event where client_id = ? returning event_seq")
                .param(client.clientId())
                .query(Long.class)
                .single();

        pruneAfter(Duration.ofDays(31));
        server.jdbc()
                .sql("delete from kafka_outbox where event_seq = ?")
                .param(seq)
                .update();

        client.get(EVENTS + "/" + ids.get(0)).expect(200);
        client.get(EVENTS + "/" + ids.get(1)).expect(404, "EVENT_NOT_FOUND");
    }

    @Test
    void theLedgerOutlivesItsEvents() {
        String vin = anyVin();
        String origin = anyAddress();
        Answer permit = client.post("/v1/authorizations", permit(vin, origin)).expect(201);
        client.put("/v1/releasability/" + vin, object("originAddress", origin, "releasable", true))
                .expect(200);
        client.post(
                        "/v1/releases",
                        object(
                                "vin",
                                vin,
                                "authorizationId",
                                permit.text("authorizationId"),
                                "releaseMethod",
                                "web_verifier"))
                .expect(201);

        pruneAfter(Duration.ofDays(31));

        assertThat(server.eventsOf(client, "custody.vehicle.released")).isEmpty();
        Answer chain = client.get("/v1/transfers/verify/" + vin);
        assertThat(List.of(chain.text("valid"), chain.text("entries"))).containsExactly("true", "1");
    }

    @Test
    void aDeletedSubscriptionLosesItsCredentialsAtOnceAndItsRowsLater() {
        var subscription = TestSubscription.of(client, receiver.url());
        subscription.awaitStatus(subscription.test(), "delivered");
        subscription.change("status", "paused");
        String pending = subscription.test();

        client.delete(subscription.path()).expect(204);
        client.get(DELIVERIES + "/" + pending).expect(404, "DELIVERY_NOT_FOUND");
        assertThat(count("subscription where length(sealed_auth) > 0 and id", subscription))
                .isZero();

        pruneAfter(Duration.ofHours(1));
        for (String rows : List.of(
                "subscription where id",
                "delivery_queue where subscription_id",
                "delivery_attempt where subscription_id")) {
            assertThat(count(rows, subscription)).as(rows).isZero();
        }
    }

    private void pruneAfter(Duration time) {
        server.clock().advance(time);
        await().until(() -> !server.bean(DeliveryPruning.class).pruneSome());
        await().until(() -> !server.bean(EventPruning.class).pruneSome());
    }

    private int count(String rows, TestSubscription subscription) {
        return server.jdbc()
                .sql("select count(*) from " + rows + " = ?::uuid")
                .param(subscription.id())
                .query(Integer.class)
                .single();
    }
}
