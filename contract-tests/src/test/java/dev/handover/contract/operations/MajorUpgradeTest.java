package dev.handover.contract.operations;

import static dev.handover.contract.support.ServerProcess.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.ServerProcess;
import dev.handover.contract.support.TestPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.util.FileSystemUtils;

/** Today's data under a build with the next major version of PostgreSQL, which {@code long-tests.sh} fetches. */
@Tag("long")
class MajorUpgradeTest {
    private static final Path NEXT_POSTGRES = Path.of("target/next-postgres");

    private final Path folder = TestPostgres.newFolder();
    private final Map<String, String> today = Map.of("HANDOVER_DATA_DIR", folder.toString());
    private final Path home = TestPostgres.newFolder();

    @Test
    void serveCopiesTheDataWithoutTheCacheAndOutlivesAKill() throws IOException {
        Files.createDirectories(home);
        SampleData sample;
        try (var server = ServerProcess.start(today)) {
            sample = SampleData.createIn(server, "");
            server.kill();
        }
        String major = majorOf("postgres");
        Path kept = named(".*\\.txz").get(0);

        Path aside = Files.move(kept, TestPostgres.newFolder());
        assertThat(later("serve").expectExit(1)).contains("It is unchanged", "handover backup", "--move");
        Files.move(aside, kept);

        later("backup", TestPostgres.newFolder().toString()).expectExit(0);
        assertThat(majorOf("postgres")).isEqualTo(major);

        ServerProcess interrupted = later("serve");
        await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(10))
                .until(() -> named("postgres\\.new.*").stream()
                        .anyMatch(draft -> Files.exists(draft.resolve("postmaster.opts"))));
        interrupted.kill();
        assertThat(majorOf("postgres")).isEqualTo(major);

        try (var upgraded = later("serve").awaitReady()) {
            assertThat(upgraded.output()).contains("postgres.old-" + major, "Delete it");
        }
        assertThat(Integer.parseInt(majorOf("postgres"))).isGreaterThan(Integer.parseInt(major));
        assertThat(majorOf("postgres.old-" + major)).isEqualTo(major);
        assertThat(named("postgres\\.new.*")).isEmpty();
        assertThat(run(today, 1, "serve")).contains("Run the newer release");

        // As after a kill between the last two renames, which must not pass for an empty folder.
        Files.move(folder.resolve("postgres"), folder.resolve("postgres.upgraded"));
        FileSystemUtils.deleteRecursively(folder.resolve("postgres.old-" + major));
        try (var upgraded = later("serve").awaitReady()) {
            sample.verifyIn(upgraded);
        }
    }

    /** Release 1.0.0 kept no archive in its folder, and its programs in the home folder whatever XDG_CACHE_HOME said. */
    @Test
    void theCacheServesWhereTheFolderHasNoArchive() throws IOException {
        Files.createDirectories(home);
        String key = SampleData.ofRelease("1.0.0").masterKey();
        var variables = withOwnCache();
        variables.put("HANDOVER_MASTER_KEY", key);
        run(variables, 0, "restore", SampleData.backupOfRelease("1.0.0").toString(), "--move");
        Files.delete(named(".*\\.txz").get(0));
        Path chosenCache = home.resolve("my cache");
        variables.put("XDG_CACHE_HOME", chosenCache.toString());

        try (var upgraded =
                ServerProcess.launchWith(nextPostgres(), variables, "serve").awaitReady()) {
            SampleData.ofRelease("1.0.0").verifyIn(upgraded);
        }
        assertThat(chosenCache.resolve("handover")).isDirectoryContaining("glob:**/postgres-*");
    }

    private ServerProcess later(String... arguments) throws IOException {
        return ServerProcess.launchWith(nextPostgres(), withOwnCache(), arguments);
    }

    private Map<String, String> withOwnCache() {
        var variables = new HashMap<>(today);
        variables.put("JAVA_TOOL_OPTIONS", "-Duser.home=" + home);
        variables.put("XDG_CACHE_HOME", "");
        return variables;
    }

    private static Path nextPostgres() throws IOException {
        assertThat(NEXT_POSTGRES).as("what .ci/checks/long-tests.sh fetches").isDirectory();
        try (Stream<Path> jars = Files.list(NEXT_POSTGRES)) {
            return jars.findFirst().orElseThrow();
        }
    }

    private String majorOf(String cluster) throws IOException {
        return Files.readString(folder.resolve(cluster).resolve("PG_VERSION")).strip();
    }

    private List<Path> named(String pattern) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .toList();
        }
    }
}
