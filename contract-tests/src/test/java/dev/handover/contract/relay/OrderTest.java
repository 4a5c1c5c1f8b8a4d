package dev.handover.contract.relay;

import static dev.handover.contract.support.Bodies.anyVin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.api.model.UpdateSubscriptionRequest;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import dev.handover.server.platform.Transactions;
import dev.handover.server.relay.subscription.Subscriptions;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class OrderTest {
    private final TestServer server = TestServer.withMovingClock();
    private final Api client = server.newClient();

    @AutoClose
    private final Receiver receiver = new Receiver();

    private final Publisher publisher = new Publisher(server, client);
    private final String stuck = anyVin();
    private final String other = anyVin();

    @Test
    void underRandomFailuresEachVehiclesEventsArriveInSequence() {
        var random = new Random(16);
        receiver.judge(request -> random.nextInt(8) == 0 ? 503 : 204);
        var subscription = ordered("retrySchedule", Collections.nCopies(10, 0));
        var vins = Stream.generate(() -> anyVin()).limit(12).toList();

        Race.of(3, thread -> {
            for (int i = 0; i < 3; i++) publisher.publishAbout(vins);
            return true;
        });
        subscription.awaitNonePending();

        // A retry repeats its number, so even the failed attempts never step back.
        vins.forEach(vin -> assertThat(sequencesOf(vin)).isSorted().containsAll(upTo(9)));
        assertThat(receiver.requestsAnswered(204)).hasSize(12 * 9);
    }

    @Test
    void aVehicleThatWaitsForARetryHoldsUpOnlyItself() {
        var refusing = new AtomicBoolean(true);
        receiver.judge(request -> request.subject().equals(stuck) && refusing.get() ? 503 : 204);
        var subscription = ordered("retrySchedule", List.of(600));

        publisher.publishAbout(Collections.nCopies(80, stuck));
        publisher.publishAbout(List.of(other, other));
        await().until(() -> sequencesOf(other).size() == 2);
        awaitAllPutOff(subscription);
        assertThat(sequencesOf(stuck)).containsExactly(1L);

        refusing.set(false);
        server.clock().advance(Duration.ofMinutes(13));
        subscription.awaitNonePending();
        assertThat(sequencesOf(stuck).subList(1, 81)).isEqualTo(upTo(80));
    }

    @Test
    void aVehicleWhoseRequestHangsHoldsUpOnlyItself() {
        var subscription = TestSubscription.of(client, receiver.hang().url(), "ordered", true);

        publisher.publishAbout(Collections.nCopies(300, stuck));
        publisher.publishAbout(List.of(other));

        assertThat(receiver.awaitRequests(2))
                .extracting(Receiver.Request::subject)
                .containsExactlyInAnyOrder(stuck, other);
        receiver.release();
        subscription.awaitNonePending();
        assertThat(sequencesOf(stuck)).isEqualTo(upTo(300));
    }

    @Test
    void aDeadDeliveryLetsTheNextGoAndItsReplayComesAheadOfThosePending() {
        var replayed = new AtomicBoolean();
        receiver.judge(
                request -> request.sequence() == 1 && !replayed.get() ? 400 : request.sequence() == 3 ? 503 : 204);
        var subscription = ordered("retrySchedule", List.of(600));
        publisher.publishAbout(Collections.nCopies(4, stuck));
        receiver.awaitRequests(3);
        awaitAllPutOff(subscription);

        replayed.set(true);
        client.post(subscription.path() + "/replay").expect(202);

        receiver.awaitRequests(4);
        assertThat(sequencesOf(stuck)).containsExactly(1L, 2L, 3L, 1L);
    }

    @Test
    void orderAppliesToWhatIsAlreadyPendingAndEndsWhenItIsSwitchedOff() {
        receiver.judge(request -> request.sequence() == 1 ? 503 : 204);
        var subscription =
                TestSubscription.of(client, receiver.url(), "status", "paused", "retrySchedule", List.of(600));
        publisher.publishAbout(List.of(stuck, stuck));

        subscription.change("ordered", true, "status", "active");
        awaitAllPutOff(subscription);
        assertThat(sequencesOf(stuck)).containsExactly(1L);

        subscription.change("ordered", false);
        assertThat(receiver.awaitRequest(2).sequence()).isEqualTo(2);
    }

    @Test
    void switchingOrderOffAlsoFreesARetryThatWaitedItsTurn() {
        receiver.judge(request -> 503);
        var subscription = TestSubscription.of(client, receiver.url(), "retrySchedule", List.of(7200));
        publisher.publishAbout(List.of(stuck));
        awaitAllPutOff(subscription);
        subscription.change("retrySchedule", List.of(600));
        publisher.publishAbout(List.of(stuck));
        awaitAllPutOff(subscription);
        subscription.change("ordered", true);
        server.clock().advance(Duration.ofMinutes(13));
        awaitAllPutOff(subscription);

        subscription.change("ordered", false);

        assertThat(receiver.awaitRequest(3).sequence()).isEqualTo(2);
    }

    @Test
    void nothingIsPutOffWhileOrderIsBeingSwitchedOff() {
        receiver.judge(request -> request.sequence() == 1 ? 503 : 204);
        var subscription = ordered("retrySchedule", List.of(600));
        publisher.publishAbout(List.of(stuck));
        awaitAllPutOff(subscription);

        server.bean(Transactions.class).run(() -> {
            server.bean(Subscriptions.class)
                    .update(client.clientId(), subscription.id(), new UpdateSubscriptionRequest().ordered(false), null);
            // Other threads have connections of their own, to which the subscription is still ordered.
            CompletableFuture.runAsync(() -> publisher.publishAbout(List.of(stuck)))
                    .join();
            await().until(this::theRelayWaitsForALock);
        });

        assertThat(receiver.awaitRequest(2).sequence()).isEqualTo(2);
    }

    private boolean theRelayWaitsForALock() {
        return server.jdbc().sql("""
                        select exists (select from pg_stat_activity
                            where application_name = 'handover-relay' and wait_event_type = 'Lock')""").query(Boolean.class).single();
    }

    private TestSubscription ordered(String setting, Object value) {
        return TestSubscription.of(client, receiver.url(), "ordered", true, setting, value);
    }

    private void awaitAllPutOff(TestSubscription subscription) {
        Instant soon = server.clock().instant().plusSeconds(300);
        await().until(() ->
                subscription.deliveries("&status=pending").json().findValuesAsString("nextAttemptAt").stream()
                        .allMatch(time -> Instant.parse(time).isAfter(soon)));
    }

    private List<Long> sequencesOf(String vin) {
        return receiver.requests().stream()
                .filter(request -> request.subject().equals(vin))
                .map(Receiver.Request::sequence)
                .toList();
    }

    private static List<Long> upTo(int last) {
        return LongStream.rangeClosed(1, last).boxed().toList();
    }
}
