package dev.handover.contract.operations;

import static dev.handover.contract.support.ServerProcess.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.TestPostgres;
import dev.handover.contract.support.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("long")
class ScheduledBackupTest {
    private static final Duration YEAR = Duration.ofDays(366);

    private final Path folder = TestPostgres.newFolder();
    /** Yearly, so that no time comes unless the test moves the clock. */
    private final Map<String, String> settings = Map.of(
            "HANDOVER_BACKUP_DIR",
            folder.toString(),
            "HANDOVER_BACKUP_SCHEDULE",
            "0 7 1 6 *",
            "HANDOVER_BACKUP_KEEP",
            "2");

    @Test
    void ofTwoNodesOneTakesEachBackupAndDeletesOnlyTheOldestOfItsOwn() throws IOException {
        Path foreign = Files.writeString(
                Files.createDirectories(folder).resolve("handover-20010101T070000Z.zip"), "The operator's own");
        try (var first = TestServer.start(settings);
                var second = first.startAnotherNode()) {
            awaitFreshBackup(first, second);
            Path oldest = files().get(1);
            String client = first.newClient().clientId();
            first.clock().advance(YEAR);
            awaitFreshBackup(first, second);
            assertThat(files()).hasSize(3).startsWith(foreign, oldest);

            first.clock().advance(YEAR);
            awaitFreshBackup(first, second);

            await().untilAsserted(() ->
                    assertThat(files()).hasSize(3).startsWith(foreign).doesNotContain(oldest));
            assertThat(metric(first, "failures_total") + metric(second, "failures_total"))
                    .isZero();
            Path newest = files().get(2);
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(newest)))
                    .isEqualTo("rw-------");
            var empty = Map.of(
                    "HANDOVER_DATABASE_URL",
                    TestPostgres.newDatabase(),
                    "HANDOVER_MASTER_KEY",
                    first.variables().get("HANDOVER_MASTER_KEY"));
            run(empty, 0, "restore", newest.toString());
            try (var restored = TestServer.start(empty)) {
                restored.admin().get("/v1/admin/clients/" + client).expect(200);
            }
        }
    }

    @Test
    void aFailureIsCountedDeletesNothingAndIsMadeUpAtTheNextStart() throws IOException {
        var keepingOne = new HashMap<>(settings);
        keepingOne.put("HANDOVER_BACKUP_KEEP", "1");
        Map<String, String> variables;
        List<Path> lastGood;
        try (var server = TestServer.start(keepingOne)) {
            variables = server.variables();
            awaitFreshBackup(server);
            lastGood = files();
            server.jdbc()
                    .sql("alter table data_key rename master_key_id to unreadable")
                    .update();
            server.clock().advance(YEAR);

            await().until(() -> metric(server, "failures_total") == 1);

            assertThat(metric(server, "age_seconds")).isGreaterThanOrEqualTo((double) YEAR.toSeconds());
            assertThat(files()).isEqualTo(lastGood);
            server.jdbc()
                    .sql("alter table data_key rename unreadable to master_key_id")
                    .update();
            // The next server's clock is the real one again.
            server.jdbc()
                    .sql("update scheduled_backup set started_at = started_at - interval '366 days'")
                    .update();
        }

        try (var server = TestServer.start(variables)) {
            awaitFreshBackup(server);
            await().untilAsserted(() -> assertThat(files()).hasSize(1).isNotEqualTo(lastGood));
        }
    }

    private static void awaitFreshBackup(TestServer... nodes) {
        for (TestServer node : nodes)
            await().pollInterval(Duration.ofMillis(100)).until(() -> metric(node, "age_seconds") < 3600);
    }

    private static double metric(TestServer node, String name) {
        return node.admin()
                .get("/metrics")
                .expect(200)
                .body()
                .lines()
                .filter(line -> line.startsWith("handover_backup_" + name + " "))
                .mapToDouble(line ->
                        Double.parseDouble(line.substring(line.indexOf(' ') + 1).replace("+Inf", "Infinity")))
                .findFirst()
                .orElseThrow();
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
