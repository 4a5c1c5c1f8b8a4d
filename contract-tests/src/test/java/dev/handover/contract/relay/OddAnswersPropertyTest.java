package dev.handover.contract.relay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Each delivery gets one attempt and a generated answer of its own, on connections that earlier answers have used. */
class OddAnswersPropertyTest {
    private static final long SEED = Long.getLong("answers.seed", 16);
    private static final int COUNT = Integer.getInteger("answers.count", 400);

    private final Map<String, OddAnswer> answers = new ConcurrentHashMap<>();
    /** For each event, whether each request for it came on a connection that had been used. */
    private final Map<String, List<Boolean>> arrivals = new ConcurrentHashMap<>();

    @AutoClose("shutdownNow")
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @Test
    void aWhole2xxHeadIsADeliveryAndOnlyAStaleConnectionCausesOneResend() throws IOException {
        try (var listener = new ServerSocket(0, 100, InetAddress.getLoopbackAddress())) {
            threads.execute(() -> accept(listener));
            Api client = TestServer.shared().newClient();
            var subscription = TestSubscription.of(
                    client,
                    "http://127.0.0.1:" + listener.getLocalPort() + "/",
                    "retrySchedule",
                    List.of(),
                    "status",
                    "paused");
            var random = new Random(SEED);
            new Publisher(TestServer.shared(), client)
                    .publish(COUNT)
                    .forEach(id -> answers.put(id, OddAnswer.draw(random)));

            subscription.change("status", "active");
            subscription.awaitNonePending();

            List<JsonNode> log = wholeLog(subscription);
            assertThat(log)
                    .hasSize(COUNT)
                    .allSatisfy(delivery -> check(delivery.get("eventId").asString(), delivery));
            assertThat(arrivals.values()).as("some connections went stale").contains(List.of(true, false));
            client.delete(subscription.path()).expect(204);
        }
    }

    private void check(String eventId, JsonNode delivery) {
        OddAnswer answer = answers.get(eventId);
        String story = "seed %d: %s".formatted(SEED, answer);
        assertThat(delivery.get("attempts")).as(story).hasSize(1);
        assertThat(delivery.at("/attempts/0/statusCode").asInt(0)).as(story).isEqualTo(answer.status());
        assertThat(delivery.get("status").asString())
                .as(story)
                .isEqualTo(answer.status() / 100 == 2 ? "delivered" : "dead");
        List<Boolean> onUsedConnections = arrivals.get(eventId);
        if (onUsedConnections.size() == 1) return;
        assertThat(onUsedConnections).as(story).containsExactly(true, false);
        assertThat(answer.status()).as(story).isZero();
    }

    private static List<JsonNode> wholeLog(TestSubscription subscription) {
        var log = new ArrayList<JsonNode>();
        for (Answer page = subscription.deliveries("");
                ;
                page = subscription.deliveries("&nextToken=" + page.text("nextToken"))) {
            page.at("items").forEach(log::add);
            if (!page.json().has("nextToken")) return log;
        }
    }

    private void accept(ServerSocket listener) {
        try {
            while (!listener.isClosed()) {
                Socket connection = listener.accept();
                threads.execute(() -> serve(connection));
            }
        } catch (IOException expected) {
            // The test is over.
        }
    }

    private void serve(Socket connection) {
        try (connection) {
            connection.setTcpNoDelay(true);
            var in = new BufferedReader(new InputStreamReader(connection.getInputStream(), ISO_8859_1));
            for (boolean used = false; ; used = true) {
                var headers = new HashMap<String, String>();
                for (String line = in.readLine(); line != null && !line.isEmpty(); line = in.readLine())
                    headers.put(line.replaceFirst(":.*", ""), line.substring(line.indexOf(' ') + 1));
                if (headers.isEmpty() || in.skip(Long.parseLong(headers.get("Content-Length"))) == 0) return;
                String eventId = headers.get("X-VECU-Event-ID");
                arrivals.computeIfAbsent(eventId, id -> new CopyOnWriteArrayList<>())
                        .add(used);
                OddAnswer answer = answers.get(eventId);
                byte[] bytes = answer.bytes();
                connection.getOutputStream().write(bytes, 0, answer.pause());
                connection.getOutputStream().write(bytes, answer.pause(), bytes.length - answer.pause());
                if (answer.closes()) return;
            }
        } catch (IOException expected) {
            // The relay hangs up on answers that it has read enough of.
        }
    }
}
