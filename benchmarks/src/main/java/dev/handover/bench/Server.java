package dev.handover.bench;

import static java.util.Objects.requireNonNull;

import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.MasterKey;
import dev.handover.server.platform.Ports;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import tools.jackson.databind.JsonNode;

/** The built jar with its default settings, in a process of its own on a new database. */
final class Server implements AutoCloseable {
    private static final int STARTUP_POLLS = 1800;

    final String databaseUrl;
    final JdbcClient jdbc;

    private final SingleConnectionDataSource connection;
    private final int port = Ports.free(InetAddress.getLoopbackAddress());
    private final String adminSecret = Crypto.randomToken();
    private final Path log;
    private final Process process;

    Server(Lab lab, String... jvmOptions) throws IOException, InterruptedException {
        databaseUrl = lab.newDatabase();
        connection = new SingleConnectionDataSource(databaseUrl, true);
        jdbc = JdbcClient.create(connection);
        log = lab.file("server-" + port + ".log");
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:+ExitOnOutOfMemoryError"));
        command.addAll(List.of(jvmOptions));
        command.addAll(List.of(
                "-jar", requireNonNull(System.getProperty("handover.server.jar"), "Run ./handover bench"), "serve"));
        var builder = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("HANDOVER_"));
        builder.environment()
                .putAll(Map.of(
                        "HANDOVER_PORT",
                        String.valueOf(port),
                        "HANDOVER_DATABASE_URL",
                        databaseUrl,
                        "HANDOVER_MASTER_KEY",
                        MasterKey.generate().encoded(),
                        "HANDOVER_ADMIN_SECRET",
                        adminSecret));
        process = builder.start();
        for (int polls = 0; !Files.readString(log).contains("Handover is ready"); polls++) {
            if (process.waitFor(100, TimeUnit.MILLISECONDS) || polls == STARTUP_POLLS)
                throw new IOException("The server did not start: " + Files.readString(log));
        }
    }

    /** The token of a new client without a rate limit. */
    String newClient() throws IOException {
        try (Caller admin = connectAsAdmin()) {
            JsonNode client = admin.json("POST", "/v1/admin/clients", "{\"name\":\"Bench\",\"rateLimitPerSecond\":0}");
            return signIn(
                    client.get("clientId").asString(),
                    client.get("clientSecret").asString());
        }
    }

    URI url() {
        return URI.create("http://127.0.0.1:" + port);
    }

    Caller connectAsAdmin() throws IOException {
        return connect(signIn("admin", adminSecret));
    }

    Caller connect(String token) throws IOException {
        return new Caller(port, "Authorization: Bearer " + token + "\r\nContent-Type: application/json");
    }

    void requireAlive() throws IOException {
        if (!process.isAlive()) throw new IOException("The server died: " + Files.readString(log));
    }

    private String signIn(String id, String secret) throws IOException {
        try (var caller = new Caller(port, "Content-Type: application/x-www-form-urlencoded")) {
            return caller.json(
                            "POST",
                            "/oauth2/token",
                            "grant_type=client_credentials&client_id=" + id + "&client_secret=" + secret)
                    .get("access_token")
                    .asString();
        }
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
        connection.destroy();
    }
}
