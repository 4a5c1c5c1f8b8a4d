package dev.handover.server;

import dev.handover.server.access.AdminClient;
import dev.handover.server.demo.DemoData;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import dev.handover.server.platform.http.PlainLoopback;
import dev.handover.server.signin.FirstRun;
import java.time.Clock;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.apache.catalina.LifecycleException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Run the service until it is stopped. HANDOVER_* variables configure it.")
final class ServeCommand implements Callable<Integer> {
    private static final Logger LOG = LoggerFactory.getLogger(ServeCommand.class);

    @Option(
            names = "--demo-data",
            description = "Fill a sandbox with facilities and vehicles, and print how to sign in.")
    private boolean demoData;

    @Override
    public Integer call() throws InterruptedException, LifecycleException {
        var settings = new Settings(System.getenv());
        if (demoData && !settings.sandbox())
            throw new StartupFailure("--demo-data is for a sandbox, and HANDOVER_ENV is production.");
        // Set before the start, so that a signal in mid-start waits for it and leaves no PostgreSQL behind.
        var started = new CompletableFuture<Optional<HandoverServer>>();
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> started.join().ifPresent(ServeCommand::stop), "shutdown"));
        HandoverServer server;
        try {
            server = HandoverServer.start(settings, Clock.systemUTC());
            started.complete(Optional.of(server));
        } finally {
            started.complete(Optional.empty());
        }
        server.bean(AdminClient.class)
                .savedAt()
                .ifPresent(file -> LOG.info("The secret of the client \"admin\" was saved in {}", file));
        Optional<String> advice =
                demoData ? Optional.empty() : server.bean(FirstRun.class).advice();
        LOG.info(
                "Handover is ready at {} ({}). The console is at /console, and the API at /docs.",
                settings.publicUrl(),
                settings.environment());
        advice.ifPresent(LOG::info);
        ClassArchive.makeIfAsked();
        if (demoData) {
            String secret = server.bean(AdminClient.class)
                    .secret()
                    .orElseThrow(() -> new StartupFailure("--demo-data needs HANDOVER_ADMIN_SECRET."));
            server.bean(PlainLoopback.class).lendTo(url -> DemoData.fill(settings, url, secret, System.out));
        }
        Thread.currentThread().join();
        return 0;
    }

    private static void stop(HandoverServer server) {
        server.close();
        LOG.info("Handover has stopped.");
    }
}
