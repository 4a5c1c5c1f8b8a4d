package dev.handover.server.platform.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.handover.server.platform.Ports;
import dev.handover.server.platform.StartupFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.util.FileSystemUtils;

/**
 * One PostgreSQL cluster in the data folder. It asks for a password from its first moment, which is why this class
 * drives the binaries itself: the usual embedding library makes clusters that trust every local user.
 */
final class Cluster implements AutoCloseable {
    static final String IN_USE = "postgres";
    static final String PASSWORD_FILE = "database-password";

    private static final String DRAFT = "postgres.new";
    private static final String OPTIONS = "-c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=on"
            + " -c synchronous_commit=on -c full_page_writes=on -c shared_buffers=512MB -c max_wal_size=2GB -c jit=off"
            + " -c random_page_cost=1.1 -c log_checkpoints=off ";

    private final DataFolder folder;
    private final Path cluster;
    private final PostgresPrograms programs;
    private final int port = Ports.free(InetAddress.getLoopbackAddress());

    Cluster(DataFolder folder, String name, PostgresPrograms programs) {
        this.folder = folder;
        this.cluster = folder.resolve(name);
        this.programs = programs;
    }

    /** Never the same twice, since a program that a killed server started may still be writing to the last. */
    static String newDraftName() {
        return DRAFT + "-" + UUID.randomUUID();
    }

    /** What cannot be removed now is removed at the next start. */
    static void removeDrafts(DataFolder folder, PostgresPrograms programs) {
        for (Path draft : folder.startingWith(DRAFT)) {
            if (Files.isDirectory(draft))
                new Cluster(folder, draft.getFileName().toString(), programs).close();
            FileSystemUtils.deleteRecursively(draft.toFile());
        }
    }

    String url() {
        return url(folder, String.valueOf(port));
    }

    /** Of the PostgreSQL that another process runs in the folder. The fourth line of its file is the port. */
    static String urlOfRunning(DataFolder folder) {
        return url(
                folder,
                folder.read("postgres/postmaster.pid")
                        .flatMap(text -> text.lines().skip(3).findFirst())
                        .orElseThrow(folder::inUse));
    }

    private static String url(DataFolder folder, String port) {
        String password = folder.read(PASSWORD_FILE)
                .orElseThrow(() -> new StartupFailure(folder.resolve(PASSWORD_FILE) + " is missing."));
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=handover&sslmode=disable&password=" + password;
    }

    boolean isRunning() {
        return postmaster().isPresent();
    }

    void initialize() throws IOException {
        programs.run(
                "initdb",
                "-D",
                cluster.toString(),
                "-U",
                "handover",
                "-A",
                "scram-sha-256",
                // Stretching adds nothing to a random password, and would cost each new connection milliseconds.
                "--set=scram_iterations=1",
                "--pwfile",
                folder.resolve(PASSWORD_FILE).toString(),
                "-E",
                "UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8",
                "--data-checksums");
        // An error's detail repeats the values of a row, which must not reach a log.
        Files.writeString(
                cluster.resolve("postgresql.conf"), "log_error_verbosity = terse\n", StandardOpenOption.APPEND);
    }

    /** In place of one that a killed server left running. */
    void start() {
        close();
        programs.runUntil(
                this::isReady,
                "pg_ctl",
                "start",
                "-w",
                "-t",
                "600",
                "-D",
                cluster.toString(),
                "-l",
                folder.resolve("postgres.log").toString(),
                "-o",
                OPTIONS + " -p " + port);
    }

    @Override
    public void close() {
        if (isRunning())
            programs.runUntil(
                    () -> pidFile().isEmpty(),
                    "pg_ctl",
                    "stop",
                    "-w",
                    "-t",
                    "600",
                    "-m",
                    "fast",
                    "-D",
                    cluster.toString());
        try {
            // After a reboot the file may name an unrelated process, which would make PostgreSQL refuse to start.
            Files.deleteIfExists(cluster.resolve("postmaster.pid"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean isReady() {
        return pidFile().stream().skip(7).anyMatch(status -> status.startsWith("ready"));
    }

    /** Its first line is the process, and its eighth the status. PostgreSQL removes it as the last step of a stop. */
    private List<String> pidFile() {
        try {
            return Files.readAllLines(cluster.resolve("postmaster.pid"), ISO_8859_1);
        } catch (NoSuchFileException stopped) {
            return List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The process in {@code postmaster.pid}, if it really is this folder's PostgreSQL. */
    private Optional<ProcessHandle> postmaster() {
        return pidFile().stream()
                .findFirst()
                .filter(pid -> pid.matches("\\d+"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .filter(this::runsInCluster);
    }

    private boolean runsInCluster(ProcessHandle process) {
        if (!process.info().command().orElse("").contains("postgres")) return false;
        try {
            // Its working directory says so even when the folder was reached by another path.
            return Files.isSameFile(Path.of("/proc/" + process.pid() + "/cwd"), cluster);
        } catch (IOException noProcFileSystem) {
            return process.info().commandLine().orElse("").contains(cluster.toString());
        }
    }
}
