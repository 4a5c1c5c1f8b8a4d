package dev.handover.server.platform.database;

import dev.handover.server.platform.StartupFailure;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** The only user of Flyway, so that a start with nothing to migrate loads none of it. */
final class Migrations {
    private Migrations() {}

    /** All steps commit together or not at all. Flyway holds a lock meanwhile, so nodes may start together. */
    static void run(DataSource source, String target) {
        try {
            Flyway.configure()
                    .dataSource(source)
                    .group(true)
                    .ignoreMigrationPatterns(new String[0])
                    .target(target)
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            throw new StartupFailure("Cannot migrate the database: " + e.getMessage(), e);
        }
    }
}
