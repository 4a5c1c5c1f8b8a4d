package dev.handover.bench.relay;

import dev.handover.bench.lab.Caller;
import dev.handover.bench.lab.Endpoint;
import dev.handover.bench.lab.Lab;
import dev.handover.bench.lab.Report;
import dev.handover.bench.lab.Server;
import dev.handover.bench.lab.Threads;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;

/**
 * The time from an event to its receipt, at 200 creates a second over ten clients with an endpoint each. It runs from
 * the event's own time, which is stamped before the commit, so it overstates a little. Phases with and without a
 * hanging endpoint take turns, and the endpoint that hangs is left out of both.
 */
public final class DeliveryLatency {
    private static final int PER_SECOND = 200;
    private static final int ROUNDS = 3;

    private final Server server;
    private final List<Endpoint> endpoints = Endpoint.open();
    private final List<String> tokens = new ArrayList<>();
    private long sent;

    private record Phase(Queue<Double> creates, Queue<Double> receipts) {
        Phase() {
            this(new ConcurrentLinkedQueue<>(), new ConcurrentLinkedQueue<>());
        }
    }

    private DeliveryLatency(Server server) throws IOException {
        this.server = server;
        for (Endpoint endpoint : endpoints) {
            tokens.add(server.newClient());
            try (Caller caller = server.connect(tokens.get(tokens.size() - 1))) {
                caller.subscribe(endpoint.url());
            }
        }
    }

    public static void run(Lab lab, Report report) throws Exception {
        try (var server = new Server(lab)) {
            var bench = new DeliveryLatency(server);
            bench.play(new Phase(), 4 * PER_SECOND, lab.scaled(60), false);
            lab.settle();
            var healthy = new Phase();
            var hanging = new Phase();
            for (int round = 0; round < ROUNDS; round++) {
                bench.play(healthy, PER_SECOND, lab.scaled(15), false);
                bench.play(hanging, PER_SECOND, lab.scaled(15), true);
            }
            double p99 = Report.percentile(healthy.receipts, 0.99);
            report.note(
                    "latency: medians of %.2f ms to create and %.2f ms to receipt",
                    Report.percentile(healthy.creates, 0.5), Report.percentile(healthy.receipts, 0.5));
            report.time(
                    "Event to receipt at 200 a second, p99",
                    p99,
                    "a create's p99",
                    Report.percentile(healthy.creates, 0.99),
                    3);
            report.time(
                    "The same, with one of ten endpoints hanging",
                    Report.percentile(hanging.receipts, 0.99),
                    "none hanging",
                    p99,
                    1.5);
            bench.endpoints.forEach(Endpoint::close);
        }
    }

    private void play(Phase phase, int perSecond, int seconds, boolean oneHangs) throws Exception {
        for (Endpoint endpoint : endpoints.subList(1, endpoints.size()))
            endpoint.onBody = body -> phase.receipts.add(millisSinceEvent(body));
        if (oneHangs) endpoints.get(0).hang();
        int each = perSecond * seconds / Endpoint.COUNT;
        long start = System.nanoTime();
        Threads.run(Endpoint.COUNT, client -> {
            try (Caller caller = server.connect(tokens.get(client))) {
                for (long i = 0; i < each; i++) {
                    TimeUnit.NANOSECONDS.sleep(
                            start + (i * Endpoint.COUNT + client) * 1_000_000_000 / perSecond - System.nanoTime());
                    long began = System.nanoTime();
                    caller.create();
                    phase.creates.add(Threads.secondsSince(began) * 1000);
                }
            }
        });
        sent += (long) each * Endpoint.COUNT;
        endpoints.get(0).resume();
        Drain.rateUntil(() -> Endpoint.receivedBy(endpoints) >= sent, each, start);
    }

    private static double millisSinceEvent(String body) {
        Instant now = Instant.now();
        int at = body.indexOf("\"time\":\"") + "\"time\":\"".length();
        return Duration.between(Instant.parse(body.substring(at, body.indexOf('"', at))), now)
                        .toNanos()
                / 1e6;
    }
}
