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
import org.springframework.boot.Banner;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

/** A running node: its database, and the web server and background work on top of it. */
public final class HandoverServer implements AutoCloseable {
    @SpringBootApplication(
            proxyBeanMethods = false,
            excludeName = "org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration")
    static class Application {}

    private final Database database;
    private final ConfigurableApplicationContext context;

    private HandoverServer(Database database, ConfigurableApplicationContext context) {
        this.database = database;
        this.context = context;
    }

    /** Returns when the server takes requests. The clock is in UTC, and {@code additions} are further bean classes. */
    public static HandoverServer start(Settings settings, Clock clock, Class<?>... additions) {
        Ports.requireFree(settings.bind(), settings.port());
        Database database = Database.open(settings);
        try {
            database.migrate();
            MasterKey masterKey = MasterKeys.find(settings, database);
            var context = new SpringApplicationBuilder(Application.class)
                    .sources(additions)
                    .environment(environment(settings))
                    .bannerMode(Banner.Mode.OFF)
                    .logStartupInfo(false)
                    .registerShutdownHook(false)
                    .initializers((GenericApplicationContext beans) -> {
                        beans.getBeanFactory().registerSingleton("settings", settings);
                        beans.getBeanFactory().registerSingleton("clock", Clock.tick(clock, Duration.ofMillis(1)));
                        beans.getBeanFactory().registerSingleton("database", database);
                        beans.getBeanFactory().registerSingleton("masterKey", masterKey);
                    })
                    .run();
            return new HandoverServer(database, context);
        } catch (RuntimeException e) {
            database.close();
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
        boolean stages =
                settings.choice("HANDOVER_PACT_STAGES", "true", "false").equals("true");
        properties.put(Stages.ENABLED, stages && settings.sandbox());
        var environment = new StandardEnvironment();
        // Only HANDOVER_* variables are settings. A stray SERVER_PORT or DEBUG must change nothing.
        environment.getPropertySources().remove(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME);
        environment.getPropertySources().addFirst(new MapPropertySource("settings", properties));
        return environment;
    }
}
