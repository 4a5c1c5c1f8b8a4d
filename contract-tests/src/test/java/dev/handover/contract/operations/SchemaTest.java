package dev.handover.contract.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handover.contract.support.ServerProcess;
import dev.handover.contract.support.TestPostgres;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.database.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

@Tag("long")
class SchemaTest {
    private final Map<String, String> variables = Map.of(
            "HANDOVER_DATABASE_URL",
            TestPostgres.newDatabase(),
            "HANDOVER_MASTER_KEY",
            SampleData.ofRelease("1.0.0").masterKey(),
            "HANDOVER_NEW_MASTER_KEY",
            SampleData.ofRelease("1.0.0").masterKey());

    @AutoClose
    private final Database database = Database.open(new Settings(variables));

    private final JdbcClient jdbc = JdbcClient.create(database.unpooled());

    @BeforeEach
    void migrate() {
        database.migrate();
    }

    @Test
    void everyCommandRefusesTheDataOfALaterRelease() {
        jdbc.sql("""
                insert into flyway_schema_history (installed_rank, version, description, type, script, installed_by, execution_time, success)
                values (9000, '9000', 'later', 'SQL', 'V9000__later.sql', 'handover', 1, true)""").update();

        for (List<String> arguments : List.of(
                List.of("serve"),
                List.of("backup", TestPostgres.newFolder().toString()),
                List.of("restore", SampleData.backupOfRelease("1.0.0").toString()),
                List.of("rotate-master-key"))) {
            assertThat(ServerProcess.run(variables, 1, arguments.toArray(String[]::new)))
                    .contains("migration 9000", "Run the newer release");
        }
    }

    /** Otherwise a kill between the two commits would leave a database that no release can migrate. */
    @Test
    void theMigrationsAndTheirHistoryAreOneTransaction() {
        assertThat(jdbc.sql("""
                        select cast(xmin as text) from flyway_schema_history
                        union select cast(xmin as text) from pg_class where relname = 'data_key'""").query(String.class).list()).hasSize(1);
    }

    @Test
    void anEditedOrAFailedMigrationIsNoticed() {
        jdbc.sql("update flyway_schema_history set checksum = ~checksum where version = '3'")
                .update();
        assertThatThrownBy(database::migrate).hasMessageContaining("checksum mismatch for migration version 3");

        jdbc.sql("update flyway_schema_history set checksum = ~checksum, success = false where version = '3'")
                .update();
        assertThatThrownBy(database::migrate).hasMessageContaining("failed migration to version 3");
    }

    @Test
    void aCurrentSchemaIsOpenedWithoutFlyway() throws IOException {
        Path loaded = TestPostgres.newFolder();
        var logged = new HashMap<>(variables);
        logged.put("JAVA_TOOL_OPTIONS", "-Xlog:class+load:file=" + loaded);

        ServerProcess.start(logged).close();

        assertThat(Files.readAllLines(loaded))
                .anyMatch(line -> line.contains("org.postgresql"))
                .noneMatch(line -> line.contains("org.flywaydb"));
    }
}
