package dev.handover.bench.journey;

import dev.handover.bench.lab.Build;
import dev.handover.bench.lab.Lab;
import dev.handover.bench.lab.Node;
import dev.handover.bench.lab.Report;
import dev.handover.server.platform.MasterKey;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;

/** Stands between a server and its database, and counts each time that one has asked and the other begins to answer. */
public final class RoundTrips implements AutoCloseable {
    private static final int JOURNEYS = 100;

    private final LongAdder counted = new LongAdder();
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final int databasePort;

    private RoundTrips(int databasePort) throws IOException {
        this.databasePort = databasePort;
        threads.execute(this::accept);
    }

    public static void run(Lab lab, Report report) throws Exception {
        report.count(
                "Round trips to the database for each journey",
                perJourney(lab, Build.today()),
                "Release 1.0.0",
                perJourney(lab, Build.released("1.0.0")));
    }

    private static double perJourney(Lab lab, Build build) throws Exception {
        String url = lab.newDatabase();
        int port = URI.create(url.substring("jdbc:".length())).getPort();
        try (var trips = new RoundTrips(port);
                var node = new Node(
                        lab,
                        build,
                        Map.of(
                                "HANDOVER_DATABASE_URL",
                                        url.replace(":" + port + "/", ":" + trips.listener.getLocalPort() + "/"),
                                "HANDOVER_MASTER_KEY", MasterKey.generate().encoded()))) {
            node.start();
            try (var traffic = new Traffic(node)) {
                long before = trips.counted.sum();
                traffic.journeys(lab.scaled(JOURNEYS));
                return (double) (trips.counted.sum() - before) / lab.scaled(JOURNEYS);
            }
        }
    }

    private void accept() {
        try {
            while (!listener.isClosed()) {
                Socket server = listener.accept();
                var database = new Socket(InetAddress.getLoopbackAddress(), databasePort);
                var asked = new AtomicBoolean();
                threads.execute(() -> pass(server, database, () -> asked.set(true)));
                threads.execute(() -> pass(database, server, () -> {
                    if (asked.getAndSet(false)) counted.increment();
                }));
            }
        } catch (IOException closed) {
            threads.shutdownNow();
        }
    }

    private static void pass(Socket from, Socket to, Runnable onBytes) {
        var buffer = new byte[64 * 1024];
        try (from;
                to) {
            to.setTcpNoDelay(true);
            InputStream in = from.getInputStream();
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                onBytes.run();
                to.getOutputStream().write(buffer, 0, read);
            }
        } catch (IOException ended) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
