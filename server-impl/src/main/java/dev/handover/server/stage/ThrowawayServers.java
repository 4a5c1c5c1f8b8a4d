package dev.handover.server.stage;

import dev.handover.server.HandoverServer;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import dev.handover.server.platform.database.DataFolder;
import dev.handover.server.platform.database.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/** Starts further servers in this process, each on an empty embedded database under the data folder. */
final class ThrowawayServers {
    private static final Logger LOG = LoggerFactory.getLogger(ThrowawayServers.class);

    /** The log is the whole process's. No other setting is passed on: not the database, Kafka, Twilio, mail, a geocoder or an issuer. */
    private static final List<String> INHERITED = List.of("HANDOVER_LOG_FORMAT", "HANDOVER_LOG_REQUESTS");

    private final Settings host;
    private final Clock hostClock;
    private final Path root;

    ThrowawayServers(Settings host, Clock hostClock) {
        this.host = host;
        this.hostClock = hostClock;
        root = host.dataDir().resolve("stages");
    }

    Backstage start() {
        Path folder = root.resolve(UUID.randomUUID().toString());
        String adminSecret = Crypto.randomToken();
        var twilio = new StageTwilio();
        var variables = new HashMap<>(twilio.variables());
        INHERITED.forEach(name -> host.optional(name).ifPresent(value -> variables.put(name, value)));
        variables.put("HANDOVER_PORT", "0");
        variables.put("HANDOVER_OPEN_LIMIT", "0");
        variables.put("HANDOVER_DATA_DIR", folder.toString());
        variables.put("HANDOVER_ADMIN_SECRET", adminSecret);
        variables.put("HANDOVER_DATABASE_CONNECTIONS", "8");
        variables.put("HANDOVER_PACT_STAGES", "false");
        var settings = new Settings(variables);
        var clock = new AdvancingClock(hostClock);
        try {
            HandoverServer server = CompletableFuture.supplyAsync(
                            () -> HandoverServer.start(settings, clock), ThrowawayServers::apartFromTheRequest)
                    .join();
            return new Backstage(settings.localUrl(), adminSecret, clock, clock::advance, () -> {
                server.close();
                twilio.close();
                delete(folder);
            });
        } catch (CompletionException e) {
            twilio.close();
            delete(folder);
            throw e;
        }
    }

    /** A server that was killed leaves its stages' folders behind, each with a running PostgreSQL. */
    void removeLeftovers() throws IOException {
        if (!Files.isDirectory(root)) return;
        try (Stream<Path> folders = Files.list(root)) {
            for (Path folder : folders.toList()) {
                try {
                    Database.embedded(new DataFolder(folder)).close();
                    delete(folder);
                } catch (StartupFailure e) {
                    LOG.warn("The stage in {} was left alone: {}", folder, e.getMessage());
                }
            }
        }
    }

    /** A request's thread would lend the new server its own web application's class loader. */
    private static void apartFromTheRequest(Runnable start) {
        var thread = new Thread(start, "stage-start");
        thread.setContextClassLoader(ThrowawayServers.class.getClassLoader());
        thread.start();
    }

    private static void delete(Path folder) {
        try {
            FileSystemUtils.deleteRecursively(folder);
        } catch (IOException e) {
            LOG.warn("The stage in {} could not be deleted", folder, e);
        }
    }
}
