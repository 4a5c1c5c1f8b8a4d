package dev.handover.bench.writes;

import dev.handover.bench.lab.Caller;
import dev.handover.bench.lab.Lab;
import dev.handover.bench.lab.Node;
import dev.handover.bench.lab.Report;
import dev.handover.bench.lab.Server;
import dev.handover.bench.lab.StockFiles;
import dev.handover.bench.lab.Threads;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A stock file of 50,000 rows in a small heap, against the same rows by PUT and against a tenth of the file. One more import then
 * runs while holds are sent for its vehicles and the gate asks about others.
 */
public final class ImportRate {
    private static final int ROWS = 50_000;
    private static final int CONNECTIONS = 16;
    private static final int ROUNDS = 3;

    private final Server server;
    private final String token;
    private final String carrierId;
    private final StockFiles files;

    private ImportRate(Server server) throws IOException {
        this.server = server;
        Node.Company yard = server.node.newClient(Node.UNLIMITED);
        Node.Company carrier = server.node.newClient(Node.UNLIMITED);
        token = yard.token();
        carrierId = carrier.id();
        files = new StockFiles(server.node, yard, carrier);
    }

    public static void run(Lab lab, Report report) throws Exception {
        try (var server = new Server(lab, "-Xmx256m")) {
            var bench = new ImportRate(server);
            int rows = lab.scaled(ROWS);
            report.note("imports: %,d rows from a cold start took %.1f s", rows, bench.byFile(bench.files.vins(rows)));
            bench.byPut(bench.files.vins(rows / 10), 1);
            bench.byPut(bench.files.vins(rows / 5), CONNECTIONS);
            var whole = new ArrayList<Double>();
            var tenth = new ArrayList<Double>();
            var inTurn = new ArrayList<Double>();
            var atOnce = new ArrayList<Double>();
            for (int round = 0; round < ROUNDS; round++) {
                lab.settle();
                tenth.add(bench.byFile(bench.files.vins(rows / 10)));
                lab.settle();
                whole.add(bench.byFile(bench.files.vins(rows)));
                lab.settle();
                inTurn.add(bench.byPut(bench.files.vins(rows / 20), 1));
                atOnce.add(bench.byPut(bench.files.vins(rows / 10), CONNECTIONS));
                report.note(
                        "imports: %.2f s, a tenth %.2f s; PUTs %.0f/s in turn, %.0f/s at once",
                        whole.get(round), tenth.get(round), inTurn.get(round), atOnce.get(round));
            }
            double seconds = Report.percentile(whole, 0.5);
            String work = String.format(Locale.ROOT, "Importing %,d rows in a 256 MB heap", rows);
            report.rate(work, rows / seconds, "PUT, one after another", Report.percentile(inTurn, 0.5), 5);
            report.rate("The same", rows / seconds, "PUT, 16 connections", Report.percentile(atOnce, 0.5), 5);
            report.time("The same", seconds * 1000, "A tenth of the rows", Report.percentile(tenth, 0.5) * 1000, 12);
            bench.whileImporting(bench.files.vins(rows), report);
            server.requireAlive();
        }
    }

    private double byFile(List<String> vins) throws IOException, InterruptedException {
        return files.send(vins, StockFiles::everyThird);
    }

    /** Returns the rows a second. */
    private double byPut(List<String> vins, int connections) throws Exception {
        var next = new AtomicInteger();
        long start = System.nanoTime();
        Threads.run(connections, thread -> {
            try (Caller caller = server.connect(token)) {
                for (int i = next.getAndIncrement(); i < vins.size(); i = next.getAndIncrement()) {
                    put(
                            caller,
                            vins.get(i),
                            "\"releaseId\":\"S" + i + "\","
                                    + (StockFiles.everyThird(i)
                                            ? "\"releasable\":false,\"blockers\":[\"Title pending\"]"
                                            : "\"releasable\":true,\"releaseTo\":\"" + carrierId + "\""));
                }
            }
        });
        return vins.size() / Threads.secondsSince(start);
    }

    /** Fails if a hold is refused or lost, or if the gate is refused. */
    private void whileImporting(List<String> vins, Report report) throws Exception {
        var done = new AtomicBoolean();
        var held = new ConcurrentLinkedQueue<String>();
        var gateMillis = new ConcurrentLinkedQueue<Double>();
        var importMillis = new AtomicLong();
        Threads.run(6, thread -> {
            if (thread == 0) {
                try {
                    importMillis.set((long) (byFile(vins) * 1000));
                } finally {
                    done.set(true);
                }
                return;
            }
            var random = new Random(thread);
            try (Caller caller = server.connect(token)) {
                while (!done.get()) {
                    if (thread == 1) {
                        long start = System.nanoTime();
                        caller.send(
                                "POST",
                                "/v1/verifications",
                                "{\"vin\":\"" + files.vins(1).get(0) + "\",\"origin\":\"LOC-YARD-1\"}");
                        gateMillis.add(Threads.secondsSince(start) * 1000);
                    } else {
                        String vin = vins.get(random.nextInt(vins.size()));
                        put(caller, vin, "\"releasable\":false,\"blockers\":[\"Stolen\"]");
                        held.add(vin);
                    }
                    TimeUnit.MILLISECONDS.sleep(50);
                }
            }
        });
        try (Caller caller = server.connect(token)) {
            for (String vin : held) {
                if (!caller.send("GET", "/v1/releasability/" + vin + "?origin=LOC-YARD-1", "")
                        .contains("Stolen")) throw new IOException("The hold on " + vin + " was lost");
            }
        }
        report.note(
                "imports: all %d holds sent meanwhile stand, and the gate answered %d times",
                held.size(), gateMillis.size());
        report.time(
                "The gate's slowest answer meanwhile",
                Collections.max(gateMillis),
                "That import",
                importMillis.doubleValue(),
                0.25);
    }

    private static void put(Caller caller, String vin, String members) throws IOException {
        caller.send("PUT", "/v1/releasability/" + vin, "{\"originAddress\":\"LOC-YARD-1\"," + members + "}");
    }
}
