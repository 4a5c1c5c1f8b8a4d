package dev.handover.server.platform.database;

import dev.handover.server.platform.StartupFailure;
import java.sql.Connection;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.callback.BaseCallback;
import org.flywaydb.core.api.callback.Callback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;

/** The only user of Flyway, so that a start with nothing to migrate loads none of it. */
final class Migrations {
    /** Work that commits with the migrations. It is given their connection and the version of one of them. */
    interface Hook extends BiConsumer<Connection, Integer> {}

    private Migrations() {}

    /** All steps commit together or not at all. Flyway holds a lock meanwhile, so nodes may start together. */
    static void run(DataSource source, Callback... callbacks) {
        try {
            Flyway.configure()
                    .dataSource(source)
                    // With a transaction's lock, Flyway would commit its history apart from the steps.
                    .configuration(Map.of("flyway.postgresql.transactional.lock", "false"))
                    .group(true)
                    .ignoreMigrationPatterns(new String[0])
                    .callbacks(callbacks)
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof StartupFailure failure) throw failure;
            }
            throw new StartupFailure("Cannot migrate the database: " + e.getMessage(), e);
        }
    }

    static void run(DataSource source, Hook beforeEach, Hook afterEach) {
        run(source, new BaseCallback() {
            @Override
            public boolean supports(Event event, Context context) {
                return event == Event.BEFORE_EACH_MIGRATE || event == Event.AFTER_EACH_MIGRATE;
            }

            @Override
            public void handle(Event event, Context context) {
                int version = context.getMigrationInfo().getVersion().getMajor().intValueExact();
                (event == Event.BEFORE_EACH_MIGRATE ? beforeEach : afterEach).accept(context.getConnection(), version);
            }
        });
    }
}
