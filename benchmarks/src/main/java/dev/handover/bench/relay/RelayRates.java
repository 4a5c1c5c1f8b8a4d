package dev.handover.bench.relay;

import dev.handover.bench.lab.Endpoint;
import dev.handover.bench.lab.Lab;
import dev.handover.bench.lab.Report;
import dev.handover.bench.lab.Server;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What order costs, and whether slow receivers get as many requests as they allow. */
public final class RelayRates {
    private static final int EVENTS_PER_VEHICLE = 10;
    private static final int SLOW_MILLIS = 100;
    private static final int SLOW_SECONDS = 10;

    private RelayRates() {}

    public static void run(Lab lab, Report report) throws Exception {
        ordered(lab, report);
        slowReceiver(lab, report);
    }

    /** The three kinds take turns, so that a drift of the machine falls on all alike. */
    private static void ordered(Lab lab, Report report) throws Exception {
        int each = lab.scaled(10_000);
        int count = each * Endpoint.COUNT;
        int vehicles = Math.max(1, each / EVENTS_PER_VEHICLE);
        List<Endpoint> endpoints = Endpoint.open();
        var unordered = new ArrayList<Double>();
        var together = new ArrayList<Double>();
        var spread = new ArrayList<Double>();
        Sample sample;
        try (var server = new Server(lab)) {
            sample = Drain.prepare(server, endpoints);
            for (int round = 0; round <= 3; round++) {
                setOrdered(server, false);
                unordered.add(Drain.drain(lab, server, endpoints, count, EVENTS_PER_VEHICLE, 1));
                setOrdered(server, true);
                together.add(Drain.drain(lab, server, endpoints, count, EVENTS_PER_VEHICLE, 1));
                spread.add(Drain.drain(lab, server, endpoints, count, EVENTS_PER_VEHICLE, vehicles));
                report.note(
                        "relay: unordered %.0f/s, ordered %.0f/s and %.0f/s",
                        unordered.get(round), together.get(round), spread.get(round));
            }
        }
        double client = Drain.medianOfThree(() -> ClientBaseline.post(endpoints, sample, count));
        endpoints.forEach(Endpoint::close);

        double baseline = afterWarmUp(unordered);
        report.rate(
                String.format(Locale.ROOT, "Draining %,d deliveries to 10 endpoints", count),
                baseline,
                "the HTTP client alone",
                client,
                0.7);
        report.rate(
                "The same in order, a vehicle's 10 events together", afterWarmUp(together), "unordered", baseline, 0.7);
        report.rate(
                "The same in order, a vehicle's 10 events far apart", afterWarmUp(spread), "unordered", baseline, 0.7);
    }

    private static void slowReceiver(Lab lab, Report report) throws Exception {
        try (var endpoint = new Endpoint();
                var server = new Server(lab)) {
            List<Endpoint> alone = List.of(endpoint);
            Drain.prepare(server, alone);
            Drain.drain(lab, server, alone, lab.scaled(50_000), 1, 1);
            endpoint.delayMillis = SLOW_MILLIS;
            for (int concurrency : List.of(16, 256)) {
                server.jdbc
                        .sql("update subscription set max_concurrency = ?")
                        .param(concurrency)
                        .update();
                int ideal = concurrency * 1000 / SLOW_MILLIS;
                for (boolean ordered : List.of(false, true)) {
                    setOrdered(server, ordered);
                    double rate =
                            Drain.drain(lab, server, alone, lab.scaled(ideal * SLOW_SECONDS), EVENTS_PER_VEHICLE, 1);
                    String work = "A receiver that takes 100 ms, `maxConcurrency` " + concurrency
                            + (ordered ? ", in order" : "");
                    report.rate(work, rate, concurrency + " ÷ 100 ms", ideal, 0.8);
                }
            }
        }
    }

    private static void setOrdered(Server server, boolean ordered) {
        server.jdbc.sql("update subscription set ordered = ?").param(ordered).update();
    }

    private static double afterWarmUp(List<Double> rates) {
        return Report.percentile(rates.subList(1, rates.size()), 0.5);
    }
}
