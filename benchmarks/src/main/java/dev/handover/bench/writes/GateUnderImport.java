package dev.handover.bench.writes;

import static java.util.stream.Collectors.joining;

import dev.handover.bench.lab.Build;
import dev.handover.bench.lab.Caller;
import dev.handover.bench.lab.Lab;
import dev.handover.bench.lab.Node;
import dev.handover.bench.lab.Report;
import dev.handover.bench.lab.StockFiles;
import dev.handover.bench.lab.Threads;
import dev.handover.server.stage.Phone;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import tools.jackson.databind.JsonNode;

/** Trucks with nine cars pass the gate, by turns while the same yard imports other vehicles and while it does not. */
public final class GateUnderImport {
    private static final int CARS = 9;
    private static final int ROWS = 50_000;
    private static final int WARM_UP_TRUCKS = 200;
    private static final int ROUNDS = 5;

    /** The most that one round can have. */
    private static final int TRUCKS = 60;

    private static final int PAUSE_MILLIS = 100;

    private record Truck(String firstVin, Phone phone) {}

    private final Node node;
    private final Node.Company yard;
    private final Node.Company carrier;
    private final StockFiles files;
    private final Queue<Truck> waiting = new ArrayDeque<>();

    private GateUnderImport(Node node) throws IOException {
        this.node = node;
        yard = node.newClient(Node.UNLIMITED);
        carrier = node.newClient(Node.UNLIMITED);
        files = new StockFiles(node, yard, carrier);
    }

    public static void run(Lab lab, Report report) throws Exception {
        var settings = Map.of("HANDOVER_DATA_DIR", lab.file("gate-data").toString(), "HANDOVER_OPEN_LIMIT", "0");
        try (var node = new Node(lab, Build.today(), settings)) {
            node.start();
            node.awaitClassArchive();
            var gate = new GateUnderImport(node);
            int trucks = lab.scaled(TRUCKS);
            gate.book(lab.scaled(WARM_UP_TRUCKS) + (2 * ROUNDS + 1) * trucks);
            gate.pass(lab.scaled(WARM_UP_TRUCKS), 0, new AtomicBoolean());
            gate.passWhileImporting(trucks, lab.scaled(ROWS));
            var busy = new ArrayList<Double>();
            var idle = new ArrayList<Double>();
            for (int round = 0; round < ROUNDS; round++) {
                List<Double> meanwhile = gate.passWhileImporting(trucks, lab.scaled(ROWS));
                busy.addAll(meanwhile);
                idle.addAll(gate.pass(meanwhile.size(), PAUSE_MILLIS, new AtomicBoolean()));
            }
            report.note(
                    "gate: %d trucks each; the median is %.0f ms during an import, and else %.0f ms",
                    busy.size(), Report.percentile(busy, 0.5), Report.percentile(idle, 0.5));
            report.time(
                    String.format(
                            Locale.ROOT,
                            "Checking and releasing nine cars while %,d are imported, p99",
                            lab.scaled(ROWS)),
                    Report.percentile(busy, 0.99),
                    "With no import",
                    Report.percentile(idle, 0.99),
                    3);
        }
    }

    /** Each load is cleared, and its driver's phone has collected it. */
    private void book(int trucks) throws IOException, InterruptedException {
        List<String> vins = files.vins(trucks * CARS);
        files.send(vins, row -> false);
        try (Caller dispatcher = node.connect(carrier.token())) {
            for (int first = 0; first < vins.size(); first += CARS) {
                String vehicles = vins.subList(first, first + CARS).stream()
                        .map(vin -> "{\"vin\":\"" + vin + "\",\"makeModel\":\"Ford F-150 2022\"}")
                        .collect(joining(","));
                String id = dispatcher
                        .once("POST", "/v1/loads", """
                        {"vehicles":[%s],"origin":"LOC-YARD-1","destination":"2715 Motor Ave, Columbus, OH 43230",\
                        "authorizedBy":"dispatch","personIdentityKey":"driver-%06d"}""".formatted(vehicles, first))
                        .get("loadId")
                        .asString();
                JsonNode invitation = dispatcher.once("POST", "/v1/loads/" + id + "/invitation", "");
                waiting.add(new Truck(vins.get(first), Phone.collecting(node.url(), invitation)));
            }
        }
    }

    private List<Double> passWhileImporting(int most, int rows) throws Exception {
        var imported = new AtomicBoolean();
        var millis = new ArrayList<Double>();
        List<String> vins = files.vins(rows);
        Threads.run(2, thread -> {
            if (thread == 0) {
                millis.addAll(pass(most, PAUSE_MILLIS, imported));
                return;
            }
            try {
                files.send(vins, StockFiles::everyThird);
            } finally {
                imported.set(true);
            }
        });
        return millis;
    }

    /** Returns each truck's time from the guard's question to the last car's release. */
    private List<Double> pass(int most, int pauseMillis, AtomicBoolean enough)
            throws IOException, InterruptedException {
        var millis = new ArrayList<Double>();
        try (Caller guard = node.connect(yard.token())) {
            while (millis.size() < most && !enough.get()) {
                long start = System.nanoTime();
                pass(guard, waiting.remove());
                millis.add(Threads.secondsSince(start) * 1000);
                Thread.sleep(pauseMillis);
            }
        }
        return millis;
    }

    private static void pass(Caller guard, Truck truck) throws IOException {
        JsonNode asked = guard.once(
                "POST", "/v1/verifications", "{\"vin\":\"" + truck.firstVin() + "\",\"origin\":\"LOC-YARD-1\"}");
        truck.phone().present(asked.get("requestUri").asString());
        JsonNode verdicts = guard.json(
                        "GET",
                        "/v1/verifications/" + asked.get("verificationId").asString(),
                        "")
                .path("vehicles");
        if (verdicts.size() != CARS) throw new IOException("The gate answered for " + verdicts);
        for (JsonNode car : verdicts)
            guard.once(
                    "POST",
                    "/v1/releases",
                    "{\"vin\":%s,\"authorizationId\":%s,\"releaseMethod\":\"web_verifier\"}"
                            .formatted(car.get("vin"), car.get("authorizationId")));
    }
}
