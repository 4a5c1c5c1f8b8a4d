package dev.handover.contract.relay;

import static dev.handover.contract.support.Bodies.anyVin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Api;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.ServerProcess;
import dev.handover.contract.support.TestServer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.context.SmartLifecycle;

/** Two nodes in processes of their own, of which the one that is sending is killed, again and again. */
@Tag("long")
class OrderThroughCrashesTest {
    private static final int KILLS = Integer.getInteger("order.kills", 3);
    private static final int VEHICLES = 30;
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Random random = new Random(Long.getLong("order.seed", 16));
    private final List<String> vins =
            Stream.generate(() -> anyVin()).limit(VEHICLES).toList();
    private final String stuck = anyVin();
    private final List<Receiver.Request> taken = Collections.synchronizedList(new ArrayList<>());

    @AutoClose
    private final Receiver receiver = new Receiver();

    @Test
    void eachVehiclesFirstSuccessesAreInSequenceAndAStuckOneHoldsUpNoOther() throws ClassNotFoundException {
        receiver.judge(this::answerAtRandom);
        try (var writer = TestServer.start(Map.of())) {
            // It only publishes, so that a node which can be killed always holds the lease.
            writer.bean(Class.forName("dev.handover.server.relay.dispatch.Dispatcher")
                            .asSubclass(SmartLifecycle.class))
                    .stop();
            var variables = new HashMap<>(writer.variables());
            variables.remove("HANDOVER_PORT");
            try (var first = ServerProcess.launch(variables, "serve");
                    var second = ServerProcess.launch(variables, "serve")) {
                List<ServerProcess> nodes = List.of(first.awaitReady(), second.awaitReady());
                Api client = writer.newClient();
                var subscription = TestSubscription.of(
                        client,
                        receiver.url(),
                        "ordered",
                        true,
                        "retrySchedule",
                        List.of(0, 0, 0, 1, 0, 0, 1, 0, 0, 3600));
                var publisher = new Publisher(writer, client);
                publisher.publishAbout(Collections.nCopies(200, stuck));

                for (int kill = 0; kill < KILLS; kill++) {
                    int enough = taken.size() + 50 + random.nextInt(100);
                    for (int i = 0; i < 20; i++) publisher.publishAbout(vins);
                    await().atMost(PATIENCE).pollInterval(Duration.ofMillis(5)).until(() -> taken.size() >= enough);
                    ServerProcess sender = senderAmong(nodes);
                    sender.kill();
                    sender.restart();
                }
                await().atMost(PATIENCE)
                        .until(() -> writer.jdbc()
                                .sql("select not exists (select from delivery_queue where vin <> ?)")
                                .param(stuck)
                                .query(Boolean.class)
                                .single());

                var dead = subscription.deliveries("&status=dead").json().findValuesAsString("eventId");
                for (String vin : vins) {
                    List<Long> firstSuccesses = List.copyOf(taken).stream()
                            .filter(request -> request.subject().equals(vin))
                            .map(Receiver.Request::sequence)
                            .distinct()
                            .toList();
                    assertThat(firstSuccesses)
                            .as(vin)
                            .isSorted()
                            .containsAll(writer.eventsOf(client).stream()
                                    .filter(event -> event.at("/data/_platform/subject")
                                            .asString("")
                                            .equals(vin))
                                    .filter(event ->
                                            !dead.contains(event.get("id").asString()))
                                    .map(event ->
                                            event.at("/data/_platform/sequence").asLong())
                                    .toList());
                }
                assertThat(dead).hasSizeBetween(1, VEHICLES * KILLS);
                assertThat(receiver.requests())
                        .filteredOn(request -> request.subject().equals(stuck))
                        .extracting(Receiver.Request::sequence)
                        .containsOnly(1L);
            }
        }
    }

    /** A 400 is a death, which a crash may undo: the delivery then gets another attempt, and must not have been overtaken. */
    private synchronized int answerAtRandom(Receiver.Request request) {
        int roll = random.nextInt(100);
        if (request.subject().equals(stuck) || roll < 15) return 503;
        if (roll < 17) return 400;
        taken.add(request);
        return 204;
    }

    /** The one that has made attempts since it started. A node keeps its lease for as long as it has work. */
    private static ServerProcess senderAmong(List<ServerProcess> nodes) {
        return await().atMost(PATIENCE)
                .until(
                        () -> nodes.stream()
                                .filter(OrderThroughCrashesTest::hasSent)
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    private static boolean hasSent(ServerProcess node) {
        return node.admin()
                .get("/metrics")
                .body()
                .lines()
                .anyMatch(line -> line.startsWith("handover_relay_attempts_total") && !line.endsWith(" 0.0"));
    }
}
