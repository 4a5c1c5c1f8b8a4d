package dev.handover.contract.relay;

import static dev.handover.contract.support.Bodies.anyAddress;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.permit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class FeedTest {
    private static final String EVENTS = "/event-relay/events";
    private static final int WRITERS = 16;

    private final TestServer server = TestServer.shared();
    private final Api client = server.newClient();

    @Test
    void theFeedHasWhatWasDeliveredOldestFirst() {
        String start = client.get(EVENTS).text("nextToken");
        client.post("/v1/authorizations", permit(anyVin(), anyAddress())).expect(201);
        var events = server.eventsOf(client);

        Answer first = client.get(EVENTS + "?limit=3&after=" + start);
        Answer rest = client.get(EVENTS + "?nextToken=" + first.text("nextToken"));
        Answer none = client.get(EVENTS + "?after=" + rest.text("nextToken"));

        assertThat(first.at("items")).containsExactlyElementsOf(events.subList(0, 3));
        assertThat(rest.at("items")).containsExactlyElementsOf(events.subList(3, events.size()));
        assertThat(none.at("items")).isEmpty();
        assertThat(none.text("nextToken")).isEqualTo(rest.text("nextToken"));
        assertThat(client.get(EVENTS + "/" + rest.text("items/0/id")).json()).isEqualTo(events.get(3));
    }

    @Test
    void latestPassesOverEverythingSoFar() {
        var publisher = new Publisher(server, client);
        publisher.publish(1100);

        String now = client.get(EVENTS + "?after=latest").text("nextToken");
        var later = publisher.publish(2);

        assertThat(client.get(EVENTS + "?after=" + now).each("id")).isEqualTo(later);
    }

    @Test
    void aTokenFromElsewhereIsRefusedRatherThanSkippingEvents() {
        String others = server.newClient().get(EVENTS).text("nextToken");

        for (String token : List.of(others, "42", "not%20base64")) {
            assertThat(client.get(EVENTS + "?after=" + token).expect(400).badFields())
                    .containsExactly("after");
        }
    }

    /** Each writer stores its event, and then they commit one by one, the first to store being the last to commit. */
    @Test
    void nothingIsMissedWhenSixteenWritersCommitInReverse() {
        ExecutorService threads = Executors.newCachedThreadPool();
        try (var roomy = TestServer.start(Map.of("HANDOVER_DATABASE_CONNECTIONS", "24"));
                var receiver = new Receiver()) {
            Api reader = roomy.newClient();
            var subscription = TestSubscription.of(reader, receiver.url());
            var commits = new ArrayDeque<Supplier<List<String>>>();
            for (int i = 0; i < WRITERS; i++) {
                var stored = new CompletableFuture<Void>();
                var cue = new CompletableFuture<Void>();
                var writer = CompletableFuture.supplyAsync(
                        () -> new Publisher(roomy, reader).publish(1, () -> {
                            stored.complete(null);
                            cue.orTimeout(1, TimeUnit.MINUTES).join();
                        }),
                        threads);
                CompletableFuture.anyOf(stored, writer).join();
                commits.push(() -> {
                    cue.complete(null);
                    return writer.join();
                });
            }

            String after = reader.get(EVENTS).text("nextToken");
            var committed = new ArrayList<String>();
            for (var commit : commits) {
                var ids = commit.get();
                committed.addAll(ids);
                Answer page = reader.get(EVENTS + "?after=" + after);
                assertThat(page.each("id")).isEqualTo(ids);
                after = page.text("nextToken");
                receiver.awaitRequests(committed.size());
            }

            subscription.awaitNonePending();
            assertThat(reader.get(EVENTS).each("id")).isEqualTo(committed);
            assertThat(receiver.requests())
                    .extracting(Receiver.Request::eventId)
                    .isEqualTo(committed);
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    void racingReadersSeeOneOrderWhileSixteenWritersRace() {
        int each = 10;
        var seen = Race.of(WRITERS + 2, runner -> {
            if (runner < 2) return readUntil(WRITERS * each);
            for (int i = 0; i < each; i++) new Publisher(server, client).publish(1);
            return List.<String>of();
        });

        var stored = server.eventsOf(client).stream()
                .map(event -> event.get("id").asString())
                .toList();
        assertThat(seen.get(0)).isEqualTo(seen.get(1)).containsExactlyInAnyOrderElementsOf(stored);
    }

    private List<String> readUntil(int count) {
        var ids = new CopyOnWriteArrayList<String>();
        var after = new AtomicReference<>("");
        await().pollInterval(Duration.ofMillis(1)).until(() -> {
            Answer page = client.get(EVENTS + "?limit=7" + after.get()).expect(200);
            ids.addAll(page.each("id"));
            after.set("&after=" + page.text("nextToken"));
            return ids.size() >= count;
        });
        return ids;
    }

    @Test
    void aFilterFindsItsTypesBehindAnyNumberOfOthersAndItsTokenPassesOverThem() {
        var publisher = new Publisher(TestServer.shared(), TestServer.shared().newClient());
        Api reader = publisher.client();
        String filtered = "/event-relay/events?type=custody.*,wallet.credential.stored";
        publisher.publish(1100);
        publisher.publishAbout(List.of(Bodies.anyVin()));
        publisher.publish(3);

        var page = reader.get(filtered).expect(200);

        assertThat(page.json().findValuesAsString("type")).containsExactly("custody.authorization.expired");
        assertThat(reader.get("/event-relay/events?after=" + page.text("nextToken"))
                        .at("items"))
                .isEmpty();
        assertThat(reader.get(filtered + ",custody.nothing").expect(400).badFields())
                .containsExactly("type");
    }
}
