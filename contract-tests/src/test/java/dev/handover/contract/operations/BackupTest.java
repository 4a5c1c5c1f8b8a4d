package dev.handover.contract.operations;

import static dev.handover.contract.support.Bodies.JSON;
import static dev.handover.contract.support.ServerProcess.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handover.contract.support.ServerProcess;
import dev.handover.contract.support.TestPostgres;
import dev.handover.contract.support.TestServer;
import dev.handover.server.HandoverServer;
import dev.handover.server.platform.MasterKey;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.spec.Contract;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

@Tag("long")
class BackupTest {
    private static final Path RELEASED = Path.of("src/test/resources/backups");

    @TempDir
    Path files;

    /** With {@code -Dbackup.keep}, it also keeps this version's backup for {@link #everyReleasedVersionsBackupOpens}. */
    @Test
    void aBackupOfARunningServerRestoresIntoAnEmptyFolderAndOutlivesAKeyRotation() throws IOException {
        String backup = files.resolve("backup.zip").toString();
        SampleData sample;
        Path keyFile;
        try (var original = ServerProcess.start(Map.of())) {
            keyFile = original.dataDir().resolve("master-key");
            sample = SampleData.createIn(original, Files.readString(keyFile).strip());
            run(original.variables(), 0, "backup", backup);
            assertThat(run(original.variables(), 1, "backup", backup)).contains("never replaces");
        }
        if (Boolean.getBoolean("backup.keep")) {
            Files.copy(
                    Path.of(backup), Files.createDirectories(RELEASED).resolve(Contract.INSTANCE.version() + ".zip"));
            JSON.writerWithDefaultPrettyPrinter()
                    .writeValue(RELEASED.resolve(Contract.INSTANCE.version() + ".json"), sample);
        }
        Map<String, String> empty =
                Map.of("HANDOVER_DATA_DIR", TestPostgres.newFolder().toString());

        // As PowerShell copies a text file.
        Files.writeString(keyFile, sample.masterKey() + "\r\n", StandardCharsets.UTF_16);
        run(empty, 0, "restore", backup, "--master-key-file", keyFile.toString());
        Files.copy(keyFile, Path.of(empty.get("HANDOVER_DATA_DIR"), "master-key"), StandardCopyOption.REPLACE_EXISTING);
        assertThat(run(empty, 1, "restore", backup, "--master-key-file", keyFile.toString()))
                .contains("already holds data");
        run(empty, 0, "rotate-master-key");

        assertThat(Path.of(empty.get("HANDOVER_DATA_DIR"), "master-key"))
                .content()
                .doesNotContain(sample.masterKey());
        assertThatThrownBy(() -> HandoverServer.start(
                        new Settings(with(empty, "HANDOVER_PORT", "0", "HANDOVER_MASTER_KEY", sample.masterKey())),
                        Clock.systemUTC()))
                .hasMessageContaining("Wrong master key");
        try (var restored = TestServer.start(with(empty, "HANDOVER_DATABASE_URL", "", "HANDOVER_MASTER_KEY", ""))) {
            sample.verifyIn(restored);
        }
    }

    /** Each was taken from an embedded database, so this is also the move to an outside one. */
    @Test
    void everyReleasedVersionsBackupOpens() throws IOException {
        try (Stream<Path> kept = Files.list(RELEASED)) {
            assertThat(kept.filter(file -> file.toString().endsWith(".zip")))
                    .isNotEmpty()
                    .allSatisfy(backup -> {
                        SampleData sample =
                                JSON.readValue(Path.of(backup.toString().replace(".zip", ".json")), SampleData.class);
                        var outside = Map.of(
                                "HANDOVER_DATABASE_URL",
                                TestPostgres.newDatabase(),
                                "HANDOVER_MASTER_KEY",
                                sample.masterKey());
                        byte[] whole = Files.readAllBytes(backup);
                        Path cut = Files.write(files.resolve("cut.zip"), Arrays.copyOf(whole, whole.length / 2));
                        assertThat(run(
                                        with(
                                                outside,
                                                "HANDOVER_MASTER_KEY",
                                                MasterKey.generate().encoded()),
                                        1,
                                        "restore",
                                        backup.toString()))
                                .contains("Wrong master key");
                        assertThat(run(outside, 1, "restore", cut.toString())).contains("Nothing was restored");
                        assertThat(JdbcClient.create(new DriverManagerDataSource(outside.get("HANDOVER_DATABASE_URL")))
                                        .sql("select tablename from pg_tables where schemaname = 'public'")
                                        .query(String.class)
                                        .list())
                                .containsExactly("flyway_schema_history");

                        run(outside, 0, "restore", backup.toString());

                        try (var moved = TestServer.start(outside)) {
                            sample.verifyIn(moved);
                            assertThat(run(
                                            with(
                                                    outside,
                                                    "HANDOVER_NEW_MASTER_KEY",
                                                    MasterKey.generate().encoded()),
                                            1,
                                            "rotate-master-key"))
                                    .contains("Stop every node");
                        }
                    });
        }
    }

    private static Map<String, String> with(Map<String, String> variables, String... namesAndValues) {
        var more = new HashMap<>(variables);
        for (int i = 0; i < namesAndValues.length; i += 2) more.put(namesAndValues[i], namesAndValues[i + 1]);
        return more;
    }
}
