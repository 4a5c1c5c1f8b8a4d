package dev.handover.cli.demo;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "demo",
        description =
                "Move a car and then a truckload from an auction to a dealer on a throwaway server, and clean up.")
public final class DemoCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Keep the custody report of a delivered car, as a PDF.")
    @Nullable
    Path reportFile;

    @Override
    public Integer call() throws IOException, InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        out.println("Starting a throwaway server with its own PostgreSQL...");
        try (var server = new ThrowawayServer();
                var receiver = new DemoReceiver(out)) {
            server.awaitReady();
            var companies = DemoCompanies.on(server);
            var tell = new Narration(receiver, companies.carrier(), out);
            new DispatchersDay(companies, tell).play();
            byte[] report = new TrucksDay(companies, tell).play();
            out.println("\nDelivered, with " + receiver.verified() + " signed webhooks verified on the way.");
            if (reportFile == null) out.println("To keep that report: ./handover demo --report report.pdf");
            else out.println("The report is in " + Files.write(reportFile, report) + ".");
        }
        out.println("\nThe server and its data are gone. To keep one: ./handover serve --demo-data");
        return 0;
    }
}
