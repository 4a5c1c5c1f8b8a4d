package dev.handover.bench;

import ch.qos.logback.classic.Level;
import dev.handover.bench.journey.ColdStart;
import dev.handover.bench.journey.JourneyRate;
import dev.handover.bench.journey.RoundTrips;
import dev.handover.bench.lab.Lab;
import dev.handover.bench.lab.Report;
import dev.handover.bench.relay.DeliveryLatency;
import dev.handover.bench.relay.Drain;
import dev.handover.bench.relay.RelayRates;
import dev.handover.bench.scale.TableSize;
import dev.handover.bench.writes.CreateRate;
import dev.handover.bench.writes.GateUnderImport;
import dev.handover.bench.writes.ImportRate;
import java.util.List;
import java.util.concurrent.Callable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "handover bench",
        description =
                "Measure the service against its baselines, on a throwaway PostgreSQL. All of it takes some 55 minutes.")
public final class Main implements Callable<Integer> {
    enum Scenario {
        JOURNEYS,
        TRIPS,
        COLD,
        GATE,
        CREATES,
        DRAIN,
        RELAY,
        LATENCY,
        SCALE,
        BACKLOG,
        IMPORTS
    }

    @Parameters(
            paramLabel = "SCENARIO",
            description =
                    "Any of journeys, trips, cold, gate, creates, drain, relay, latency, scale, backlog and imports. Default: all.")
    private List<Scenario> scenarios = List.of(Scenario.values());

    @Option(
            names = "--size",
            paramLabel = "FRACTION",
            description = "Scales every count and duration, for a trial. Default: 1.")
    private double size = 1;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] arguments) {
        ((ch.qos.logback.classic.Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME)).setLevel(Level.ERROR);
        System.exit(new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        var report = new Report();
        try (var lab = new Lab(size)) {
            report.note(
                    "%d cores, Java %s, PostgreSQL %s, size %s",
                    Runtime.getRuntime().availableProcessors(), Runtime.version(), lab.describePostgres(), size);
            for (Scenario scenario : scenarios) {
                switch (scenario) {
                    case JOURNEYS -> JourneyRate.run(lab, report);
                    case TRIPS -> RoundTrips.run(lab, report);
                    case COLD -> ColdStart.run(lab, report);
                    case GATE -> GateUnderImport.run(lab, report);
                    case CREATES -> CreateRate.run(lab, report);
                    case DRAIN -> Drain.againstBaselines(lab, report);
                    case RELAY -> RelayRates.run(lab, report);
                    case LATENCY -> DeliveryLatency.run(lab, report);
                    case SCALE -> TableSize.run(lab, report);
                    case BACKLOG -> Drain.inSmallHeap(lab, report);
                    case IMPORTS -> ImportRate.run(lab, report);
                }
            }
        }
        report.print();
        return 0;
    }
}
