package dev.handover.bench.lab;

import static java.util.Objects.requireNonNull;

import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Ports;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** {@code handover serve} in a process of its own. It can be stopped and started again on the same port and data. */
public final class Node implements AutoCloseable {
    public static final String UNLIMITED = "\"rateLimitPerSecond\":0";

    private static final int STARTUP_POLLS = 18_000;

    private final int port = Ports.free(InetAddress.getLoopbackAddress());
    private final String adminSecret = Crypto.randomToken();
    private final Path log;
    private final ProcessBuilder command;
    private @Nullable Process process;

    public Node(Lab lab, Build build, Map<String, String> environment) {
        log = lab.file("server-" + port + ".log");
        command = new ProcessBuilder(build.launcher().toString(), "serve")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.environment().keySet().removeIf(name -> name.startsWith("HANDOVER_") || name.equals("JAVA_OPTS"));
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        command.environment().put("HANDOVER_PORT", String.valueOf(port));
        command.environment().put("HANDOVER_ADMIN_SECRET", adminSecret);
        command.environment().putAll(environment);
    }

    /** Returns the seconds until it answered that it is ready. */
    public double start() throws IOException, InterruptedException {
        long start = System.nanoTime();
        process = command.start();
        for (int polls = 0; !Files.readString(log).contains("Handover is ready"); polls++) {
            if (process.waitFor(10, TimeUnit.MILLISECONDS) || polls == STARTUP_POLLS)
                throw new IOException("The server did not start: " + Files.readString(log));
        }
        try (var probe = new Caller(port, "Accept: application/json")) {
            probe.send("GET", "/v1/health/ready", "");
        }
        return Threads.secondsSince(start);
    }

    /** A build makes its class archive in the background of its first run, which no measurement should share the cores with. */
    public void awaitClassArchive() throws IOException, InterruptedException {
        Process server = requireNonNull(process);
        if (!server.info().commandLine().orElseThrow().contains("handover.class.list")) return;
        // It looks every ten seconds whether the archive lacks much, and then takes a moment to list the classes.
        for (int quietSeconds = 0; quietSeconds < 15; quietSeconds++) {
            Thread.sleep(1000);
            if (server.children()
                    .anyMatch(child -> child.info().commandLine().orElse("").contains("-Xshare:dump")))
                quietSeconds = 0;
        }
        if (!Files.readString(log).contains("The class archive is ready"))
            throw new IOException("No class archive was made: " + Files.readString(log));
    }

    public long pid() {
        return requireNonNull(process).pid();
    }

    public URI url() {
        return URI.create("http://127.0.0.1:" + port);
    }

    /** Makes a client with these further members, and signs it in. */
    public Company newClient(String members) throws IOException {
        try (Caller admin = connectAsAdmin()) {
            JsonNode client = admin.json("POST", "/v1/admin/clients", "{\"name\":\"Bench\"," + members + "}");
            String id = client.get("clientId").asString();
            return new Company(id, signIn(id, client.get("clientSecret").asString()));
        }
    }

    /** Makes the facility LOC-YARD-1, with this operator. */
    public void appoint(Company yard) throws IOException {
        try (Caller admin = connectAsAdmin()) {
            admin.send("POST", "/v1/facilities", """
                    {"facilityId":"LOC-YARD-1","name":"Bench Yard","address":"4120 Commerce St, Dallas, TX 75226",\
                    "latitude":32.7845,"longitude":-96.7712,"operatorClientId":"%s"}""".formatted(yard.id()));
        }
    }

    public Caller connectAsAdmin() throws IOException {
        return connect(signIn("admin", adminSecret));
    }

    public Caller connect(String token) throws IOException {
        return new Caller(port, "Authorization: Bearer " + token + "\r\nContent-Type: application/json");
    }

    public void requireAlive() throws IOException {
        if (!requireNonNull(process).isAlive()) throw new IOException("The server died: " + Files.readString(log));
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

    public void stop() {
        if (process == null) return;
        process.destroy();
        process.onExit().join();
    }

    @Override
    public void close() {
        stop();
    }

    /** A client that has signed in. */
    public record Company(String id, String token) {}
}
