package dev.handover.bench.journey;

import dev.handover.bench.lab.Build;
import dev.handover.bench.lab.Lab;
import dev.handover.bench.lab.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A restart and the first journeys after it, one at a time, against release 1.0.0. Only one of the two runs at a time. */
public final class ColdStart {
    private static final int JOURNEYS = 300;
    private static final int ROUNDS = 3;
    private static final String FIRST_COMPILER = "-XX:TieredStopAtLevel=1";

    private record Run(double restartMillis, double cpuMillis, double megabytes) {}

    private ColdStart() {}

    public static void run(Lab lab, Report report) throws Exception {
        var ourRuns = new ArrayList<Run>();
        var theirRuns = new ArrayList<Run>();
        var quickRuns = new ArrayList<Run>();
        try (var ours = new Installation(lab, Build.today());
                var quick = new Installation(lab, Build.today(), FIRST_COMPILER);
                var theirs = new Installation(lab, Build.released("1.0.0"))) {
            for (Installation each : List.of(ours, quick, theirs)) each.node.stop();
            for (int round = 0; round < ROUNDS; round++) {
                ourRuns.add(once(lab, report, "this build", ours));
                theirRuns.add(once(lab, report, "1.0.0", theirs));
                quickRuns.add(once(lab, report, "this build with " + FIRST_COMPILER, quick));
            }
        }
        String baseline = "Release 1.0.0";
        report.time(
                "A new process's first " + lab.scaled(JOURNEYS) + " journeys: CPU of server and database for each",
                median(ourRuns, Run::cpuMillis),
                baseline,
                median(theirRuns, Run::cpuMillis),
                0.7);
        report.time(
                "The same with JAVA_OPTS=" + FIRST_COMPILER,
                median(quickRuns, Run::cpuMillis),
                baseline,
                median(theirRuns, Run::cpuMillis),
                0.7);
        report.time(
                "Restart to ready",
                median(ourRuns, Run::restartMillis),
                baseline,
                median(theirRuns, Run::restartMillis),
                0.6);
        report.amount(
                "The server's peak memory in those journeys",
                "MB",
                median(ourRuns, Run::megabytes),
                baseline,
                median(theirRuns, Run::megabytes),
                0.75);
    }

    private static Run once(Lab lab, Report report, String name, Installation installation) throws Exception {
        int journeys = lab.scaled(JOURNEYS);
        double seconds = installation.node.start();
        double serverAtReady = installation.serverCpuMillis();
        double databaseAtReady = installation.databaseCpuMillis();
        installation.traffic.journeys(journeys);
        double server = (installation.serverCpuMillis() - serverAtReady) / journeys;
        double database = (installation.databaseCpuMillis() - databaseAtReady) / journeys;
        double megabytes = Usage.peakMegabytes(installation.node.pid());
        installation.node.stop();
        report.note(
                "cold: %s was ready in %.2f s, with %.1f s of CPU; a journey then took %.1f ms of the server's and %.1f of the database's; %.0f MB",
                name, seconds, (serverAtReady + databaseAtReady) / 1000, server, database, megabytes);
        return new Run(seconds * 1000, server + database, megabytes);
    }

    private static double median(List<Run> runs, ToDoubleFunction<Run> figure) {
        return Report.percentile(runs.stream().mapToDouble(figure).boxed().toList(), 0.5);
    }
}
