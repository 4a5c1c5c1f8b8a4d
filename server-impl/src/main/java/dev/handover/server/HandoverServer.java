package dev.handover.server;

import dev.handover.server.platform.MasterKey;
import dev.handover.server.platform.Ports;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import dev.handover.server.platform.database.Database;
import dev.handover.server.platform.database.MasterKeys;
import dev.handover.server.stage.Stages;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.concurrent.CompletableFuture;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

/** A running node: its database, and the web server and background work on top of it. */
public final class HandoverServer implements AutoCloseable {

    private final Database database;
    private final ConfigurableApplicationContext context;

    private HandoverServer(Database database, ConfigurableApplicationContext context) {
        this.database = database;
        this.context = context;
    }

    /** Returns when the server takes requests. The clock is in UTC, and {@code additions} are further bean classes. */
    public static HandoverServer start(Settings settings, Clock clock, Class<?>... additions) {
        Ports.requireFree(settings.bind(), settings.port());
        StandardEnvironment environment = environment(settings);
        boolean stages =
                settings.choice("HANDOVER_PACT_STAGES", "true", "false").equals("true") && settings.sandbox();
        // The database starts while Spring does, which waits for it at the first bean that needs it.
        var opened = CompletableFuture.supplyAsync(
                () -> Database.open(settings), work -> new Thread(work, "database-start").start());
        var masterKey = opened.thenApply(database -> {
            database.migrate();
            return MasterKeys.find(settings, database);
        });
        try {
            var context = Application.builder()
                    .sources(additions)
                    .environment(environment)
                    .initializers((GenericApplicationContext beans) -> {
                        beans.getBeanFactory().registerSingleton("settings", settings);
                        beans.getBeanFactory().registerSingleton("clock", Clock.tick(clock, Duration.ofMillis(1)));
                        beans.registerBean(MasterKey.class, masterKey::join);
                        beans.registerBean(
                                Database.class,
                                () -> masterKey.thenCompose(migrated -> opened).join(),
                                bean -> bean.setDestroyMethodName(""));
                        if (stages) Stages.addTo(beans);
                    })
                    .run();
            return new HandoverServer(opened.join(), context);
        } catch (RuntimeException e) {
            masterKey.handle((key, failure) -> true).join();
            if (!opened.isCompletedExceptionally()) opened.join().close();
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof StartupFailure failure) throw failure;
            }
            throw e;
        }
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    /** Lets requests in flight finish, and stops the database last. */
    @Override
    public void close() {
        try (database) {
            context.close();
        }
    }

    private static StandardEnvironment environment(Settings settings) {
        var properties = new HashMap<String, Object>();
        properties.put("spring.config.location", "classpath:/handover.properties");
        properties.put("server.address", settings.bind().getHostAddress());
        properties.put("server.port", settings.port());
        properties.put(
                "logging.level.dev.handover.requests",
                settings.choice("HANDOVER_LOG_REQUESTS", "true", "false").equals("true") ? "info" : "off");
        String format = settings.sandbox()
                ? settings.choice("HANDOVER_LOG_FORMAT", "text", "json")
                : settings.choice("HANDOVER_LOG_FORMAT", "json", "text");
        if (format.equals("json")) properties.put("logging.structured.format.console", "logstash");

        var environment = new StandardEnvironment();
        // Only HANDOVER_* variables are settings. A stray SERVER_PORT or DEBUG must change nothing.
        environment.getPropertySources().remove(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME);
        environment.getPropertySources().addFirst(new MapPropertySource("settings", properties));
        return environment;
    }
}
