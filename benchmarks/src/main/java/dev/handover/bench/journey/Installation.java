package dev.handover.bench.journey;

import dev.handover.bench.lab.Build;
import dev.handover.bench.lab.Lab;
import dev.handover.bench.lab.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A build as a yard runs it, with the embedded database and no settings, and that yard's traffic. */
final class Installation implements AutoCloseable {
    final Node node;
    final Traffic traffic;

    private final Path data;

    Installation(Lab lab, Build build, String... jvmOptions) throws Exception {
        data = Files.createTempDirectory(lab.file(""), "data");
        node = new Node(
                lab, build, Map.of("HANDOVER_DATA_DIR", data.toString(), "JAVA_OPTS", String.join(" ", jvmOptions)));
        node.start();
        traffic = new Traffic(node);
        traffic.journeys(1);
        node.awaitClassArchive();
    }

    double serverCpuMillis() throws IOException {
        return Usage.cpuMillis(node.pid());
    }

    double databaseCpuMillis() throws IOException {
        return Usage.cpuMillis(Long.parseLong(
                Files.readAllLines(data.resolve("postgres/postmaster.pid")).get(0)));
    }

    @Override
    public void close() {
        node.close();
        traffic.close();
    }
}
