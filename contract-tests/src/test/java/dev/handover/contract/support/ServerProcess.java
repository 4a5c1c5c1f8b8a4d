package dev.handover.contract.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.server.platform.Ports;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The server's own main class in a child JVM, for what needs a real process: signals, exit codes and kill -9. */
public final class ServerProcess implements Node, AutoCloseable {
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Map<String, String> variables = new HashMap<>();
    private final Path log = TestPostgres.newFolder();
    private final String classPath;
    private final String[] arguments;
    private Process process;

    private ServerProcess(String classPath, Map<String, String> given, String... arguments) {
        this.classPath = classPath;
        variables.put("HANDOVER_PORT", String.valueOf(Ports.free(InetAddress.getLoopbackAddress())));
        variables.put("HANDOVER_DATA_DIR", TestPostgres.newFolder().toString());
        variables.put("HANDOVER_ADMIN_SECRET", ADMIN_SECRET);
        variables.putAll(given);
        this.arguments = arguments.clone();
        TestPostgres.closeAtExit(this);
        launchAgain();
    }

    /** Serves from a new data folder with its embedded PostgreSQL, unless the variables say otherwise. */
    public static ServerProcess start(Map<String, String> variables) {
        return launch(variables, "serve").awaitReady();
    }

    /** Runs any command of the server's, and returns at once. */
    public static ServerProcess launch(Map<String, String> variables, String... arguments) {
        return new ServerProcess(CLASS_PATH, variables, arguments);
    }

    /** Likewise, as a build in which this jar replaces one of today's. */
    public static ServerProcess launchWith(Path jar, Map<String, String> variables, String... arguments) {
        return new ServerProcess(jar + File.pathSeparator + CLASS_PATH, variables, arguments);
    }

    /** Runs a command to its end, and returns what it printed. */
    public static String run(Map<String, String> variables, int expectedStatus, String... arguments) {
        return launch(variables, arguments).expectExit(expectedStatus);
    }

    public String expectExit(int status) {
        assertThat(awaitExit()).as(this::output).isEqualTo(status);
        return output();
    }

    /** Starts again after a kill or a stop, on the same port and data. */
    public ServerProcess restart() {
        launchAgain();
        return awaitReady();
    }

    public ServerProcess awaitReady() {
        await().atMost(PATIENCE).until(() -> output().contains("Handover is ready") || !process.isAlive());
        assertThat(process.isAlive()).as(this::output).isTrue();
        return this;
    }

    public int awaitExit() {
        await().atMost(PATIENCE).until(() -> !process.isAlive());
        return process.exitValue();
    }

    /** SIGKILL. An embedded PostgreSQL lives on, as it would in life. */
    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    /** SIGTERM. */
    public int stop() {
        process.destroy();
        return awaitExit();
    }

    /** What the latest run has printed. */
    public String output() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Map<String, String> variables() {
        return Map.copyOf(variables);
    }

    public Path dataDir() {
        return Path.of(variables.get("HANDOVER_DATA_DIR"));
    }

    @Override
    public URI url() {
        return URI.create("http://127.0.0.1:" + variables.get("HANDOVER_PORT"));
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private void launchAgain() {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                classPath,
                "dev.handover.server.Main"));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("HANDOVER_"));
        builder.environment().putAll(variables);
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
