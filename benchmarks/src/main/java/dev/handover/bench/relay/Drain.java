package dev.handover.bench.relay;

import dev.handover.bench.lab.Caller;
import dev.handover.bench.lab.Endpoint;
import dev.handover.bench.lab.Lab;
import dev.handover.bench.lab.Report;
import dev.handover.bench.lab.Server;
import dev.handover.bench.lab.Threads;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;

/** How fast a backlog of signed deliveries reaches ten endpoints and is recorded. Each sender is warmed up first. */
public final class Drain {
    private static final int PATIENCE_SECONDS = 900;
    private static final int WARM_UPS = 2;
    private static final int ROUNDS = 5;

    private Drain() {}

    public static void againstBaselines(Lab lab, Report report) throws Exception {
        int count = lab.scaled(10_000) * Endpoint.COUNT;
        List<Endpoint> endpoints = Endpoint.open();
        var drained = new ArrayList<Double>();
        var posted = new ArrayList<Double>();
        double fanOutSeconds;
        Sample sample;
        try (var server = new Server(lab)) {
            sample = prepare(server, endpoints);
            // They take turns, so that a drift of the machine falls on both alike.
            for (int round = 0; round < WARM_UPS + ROUNDS; round++) {
                drained.add(drain(lab, server, endpoints, count));
                lab.settle();
                posted.add(ClientBaseline.post(endpoints, sample, count));
                report.note("drain: Handover %.0f/s, the client alone %.0f/s", drained.get(round), posted.get(round));
            }
            var fanOut = new FanOutRate(server, endpoints);
            fanOutSeconds = medianOfThree(() -> fanOut.secondsFor(lab, count));
        }
        double ours = Report.percentile(drained.subList(WARM_UPS, drained.size()), 0.5);
        double client = Report.percentile(posted.subList(WARM_UPS, posted.size()), 0.5);
        double scheduler = 0;
        for (int threads : List.of(8, 16, 32, 64)) {
            var baseline = new SchedulerBaseline(lab, endpoints, sample, threads);
            if (scheduler == 0) baseline.drain(count);
            double rate = baseline.drain(count);
            report.note("drain: db-scheduler with %d threads %.0f/s", threads, rate);
            scheduler = Math.max(scheduler, rate);
        }
        String work = String.format(Locale.ROOT, "Draining %,d deliveries to 10 endpoints", count);
        report.rate(work, ours, "the HTTP client alone", client, 0.7);
        report.rate(
                "The same",
                ours,
                "db-scheduler at its best, which commits once for each delivery where Handover commits once for hundreds",
                scheduler,
                2);
        report.time(
                "The fan-out that queues as many, from a tenth as many events",
                fanOutSeconds * 1000,
                "draining them",
                count / ours * 1000,
                0.5);
        endpoints.forEach(Endpoint::close);
    }

    public static void inSmallHeap(Lab lab, Report report) throws Exception {
        int count = lab.scaled(100_000) * Endpoint.COUNT;
        List<Endpoint> endpoints = Endpoint.open();
        try (var server = new Server(lab, "-Xmx256m")) {
            prepare(server, endpoints);
            report.finished(
                    String.format(Locale.ROOT, "A backlog of %,d in a 256 MB heap", count),
                    drain(lab, server, endpoints, count));
        }
        endpoints.forEach(Endpoint::close);
    }

    /** Waits until the work is done, and returns its rate. */
    static double rateUntil(Callable<Boolean> done, int count, long startNanos) throws Exception {
        return rateUntil(done, count, startNanos, 20);
    }

    private static double rateUntil(Callable<Boolean> done, int count, long startNanos, int pollMillis)
            throws Exception {
        while (!done.call()) {
            if (Threads.secondsSince(startNanos) > PATIENCE_SECONDS)
                throw new TimeoutException("The backlog did not drain");
            Thread.sleep(pollMillis);
        }
        return count / Threads.secondsSince(startNanos);
    }

    static double medianOfThree(Callable<Double> measure) throws Exception {
        measure.call();
        return Report.percentile(List.of(measure.call(), measure.call(), measure.call()), 0.5);
    }

    /** Makes one real event to copy, and a subscription for each endpoint. */
    static Sample prepare(Server server, List<Endpoint> endpoints) throws IOException {
        try (Caller caller = server.connect(server.newClient())) {
            caller.create();
            for (Endpoint endpoint : endpoints) caller.subscribe(endpoint.url());
        }
        return new Sample(server.jdbc
                .sql("select convert_from(body, 'UTF8') from event where type = 'custody.authorization.created'")
                .query(String.class)
                .single());
    }

    private static double drain(Lab lab, Server server, List<Endpoint> endpoints, int count) throws Exception {
        return drain(lab, server, endpoints, count, 1, 1);
    }

    /**
     * Every delivery has an event of its own, and the subscriptions take them in turn. Of one subscription's, each vehicle
     * has {@code perVehicle}, which lie {@code apart} places from each other. The time runs from the first arrival
     * until the last is recorded.
     */
    static double drain(Lab lab, Server server, List<Endpoint> endpoints, int count, int perVehicle, int apart)
            throws Exception {
        setStatus(server, "paused");
        server.jdbc
                .sql("""
                with copies as (
                    insert into event (id, client_id, type, vin, body, created_at)
                    select gen_random_uuid(), client_id, type,
                        lpad(cast(n / :lanes / (:each * :apart) * :apart + n / :lanes % :apart as text), 17, '0'), body, now()
                    from (select * from event where type = 'custody.authorization.created' limit 1) as sample,
                        generate_series(0, :count - 1) as n
                    returning seq, vin)
                insert into delivery_queue (subscription_id, event_seq, id, vin, due_at)
                select (array(select id from subscription))[1 + seq % :lanes], seq, cast(lpad(to_hex(seq), 32, '0') as uuid), vin, now()
                from copies""")
                .param("count", count)
                .param("lanes", endpoints.size())
                .param("each", perVehicle)
                .param("apart", apart)
                .update();
        server.jdbc.sql("vacuum analyze").update();
        lab.settle();
        long expected = Endpoint.receivedBy(endpoints) + count;
        long recorded = delivered(server);
        setStatus(server, "active");
        // Nothing tells the relay of a change by SQL, and its next look may be a second away.
        rateUntil(() -> Endpoint.receivedBy(endpoints) > expected - count, count, System.nanoTime(), 1);
        long start = System.nanoTime();
        double rate = rateUntil(
                () -> {
                    server.requireAlive();
                    return Endpoint.receivedBy(endpoints) >= expected
                            && server.jdbc
                                    .sql("select not exists (select from delivery_queue)")
                                    .query(Boolean.class)
                                    .single();
                },
                count,
                start);
        if (delivered(server) != recorded + count || Endpoint.receivedBy(endpoints) != expected)
            throw new IllegalStateException("What was recorded as delivered is not what was received");
        return rate;
    }

    private static long delivered(Server server) {
        return server.jdbc
                .sql("select count(*) from delivery_attempt where ended_as = 'delivered'")
                .query(Long.class)
                .single();
    }

    private static void setStatus(Server server, String status) {
        server.jdbc
                .sql("update subscription set status = ?, version = version + 1")
                .param(status)
                .update();
    }
}
