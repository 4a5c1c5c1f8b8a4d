package dev.handover.bench.writes;

import dev.handover.bench.lab.Caller;
import dev.handover.bench.lab.Lab;
import dev.handover.bench.lab.Report;
import dev.handover.bench.lab.Server;
import dev.handover.bench.lab.Threads;
import java.util.ArrayList;
import java.util.concurrent.atomic.LongAdder;

/** Creates over HTTP, against pgbench replaying the statements of one such create. The two take turns. */
public final class CreateRate {
    private static final int CONNECTIONS = 16;
    private static final int ROUNDS = 3;

    private CreateRate() {}

    public static void run(Lab lab, Report report) throws Exception {
        try (var server = new Server(lab)) {
            String token = server.newClient();
            var pgbench = new Pgbench(lab, server, token);
            report.note("creates: %d statements each; warming up", pgbench.statements());
            // One connection first, which leaves the JIT compiler a core.
            overHttp(server, token, 1, lab.scaled(50));
            overHttp(server, token, CONNECTIONS, lab.scaled(30));
            var ours = new ArrayList<Double>();
            var theirs = new ArrayList<Double>();
            for (int round = 0; round < ROUNDS; round++) {
                lab.settle();
                ours.add(overHttp(server, token, CONNECTIONS, lab.scaled(15)));
                lab.settle();
                theirs.add(pgbench.run(CONNECTIONS, lab.scaled(15)));
                report.note("creates: %.0f/s, pgbench %.0f/s", ours.get(round), theirs.get(round));
            }
            report.rate(
                    "Creates over HTTP, 16 connections",
                    Report.percentile(ours, 0.5),
                    "pgbench, same SQL",
                    Report.percentile(theirs, 0.5),
                    0.5);
        }
    }

    private static double overHttp(Server server, String token, int connections, int seconds) throws Exception {
        var created = new LongAdder();
        long start = System.nanoTime();
        Threads.run(connections, thread -> {
            try (Caller caller = server.connect(token)) {
                while (Threads.secondsSince(start) < seconds) {
                    caller.create();
                    created.increment();
                }
            }
        });
        return (double) created.sum() / Threads.secondsSince(start);
    }
}
