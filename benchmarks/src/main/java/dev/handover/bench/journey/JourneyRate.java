package dev.handover.bench.journey;

import dev.handover.bench.lab.Build;
import dev.handover.bench.lab.Lab;
import dev.handover.bench.lab.Report;
import dev.handover.bench.lab.Threads;
import java.util.ArrayList;
import java.util.List;

/** Whole journeys a second once the JVM is warm, against release 1.0.0. The two take short turns, so that a drift of the machine falls on both alike. */
public final class JourneyRate {
    private static final int AT_ONCE = 8;
    private static final int ROUNDS = 11;

    private JourneyRate() {}

    public static void run(Lab lab, Report report) throws Exception {
        Build past = Build.released("1.0.0");
        try (var ours = new Installation(lab, Build.today());
                var theirs = new Installation(lab, past)) {
            report.note(
                    "journeys: %d webhooks each, and %d in 1.0.0; warming up",
                    ours.traffic.webhooksEach, theirs.traffic.webhooksEach);
            for (Installation each : List.of(ours, theirs)) {
                // As it runs from its second start on. Two at a time leave the JIT compiler some room.
                each.node.stop();
                each.node.start();
                each.traffic.journeysFor(lab.scaled(100), 2);
                each.traffic.journeysFor(lab.scaled(20), AT_ONCE);
            }
            var ourRates = new ArrayList<Double>();
            var theirRates = new ArrayList<Double>();
            for (int round = 0; round < ROUNDS; round++) {
                ourRates.add(round(lab, report, "this build", ours));
                theirRates.add(round(lab, report, past.name(), theirs));
            }
            report.rate(
                    "Whole journeys, warm, " + AT_ONCE + " at once",
                    Report.percentile(ourRates, 0.5),
                    "Release 1.0.0",
                    Report.percentile(theirRates, 0.5),
                    1.3);
        }
    }

    private static double round(Lab lab, Report report, String name, Installation installation) throws Exception {
        double server = installation.serverCpuMillis();
        double database = installation.databaseCpuMillis();
        long start = System.nanoTime();
        double rate = installation.traffic.journeysFor(lab.scaled(4), AT_ONCE);
        double journeys = rate * Threads.secondsSince(start);
        report.note(
                "journeys: %s %.1f/s, each with %.1f ms of the server's CPU and %.1f of the database's",
                name,
                rate,
                (installation.serverCpuMillis() - server) / journeys,
                (installation.databaseCpuMillis() - database) / journeys);
        return rate;
    }
}
