package dev.handover.contract.support;

import dev.handover.server.HandoverServer;
import dev.handover.server.platform.MasterKey;
import dev.handover.server.platform.Settings;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** The real server in this JVM. Every response and event of it is checked against the spec. */
public final class TestServer implements Node, AutoCloseable {
    /** The limit of each client of {@link #withMovingClock}. */
    public static final int MESSAGES_PER_HOUR = 8;

    private static TestServer shared;
    private static TestServer withMovingClock;

    private final Map<String, String> variables;
    private final MovableClock clock;
    private final Settings settings;
    private final HandoverServer server;
    private final Api admin;
    private final AtomicBoolean closed = new AtomicBoolean();

    private TestServer(Map<String, String> variables, MovableClock clock) {
        this.variables = variables;
        this.clock = clock;
        settings = new Settings(variables);
        server = HandoverServer.start(settings, clock, Conformance.class);
        TestPostgres.closeAtExit(this);
        admin = Node.super.admin();
        admin.patch("/v1/admin/clients/admin", Bodies.object("rateLimitPerSecond", 0))
                .expect(200);
    }

    /** The server that most tests share, each with clients, VINs and sites of its own. Leave its clock alone. */
    public static synchronized TestServer shared() {
        if (shared == null) shared = start(messaging());
        return shared;
    }

    /** A second shared server, whose clock any test may advance. Read the time from {@link #clock()}. */
    public static synchronized TestServer withMovingClock() {
        if (withMovingClock == null) {
            // As on a stage, there are texts but no e-mail.
            var variables = new HashMap<>(TestTwilio.shared().variables());
            variables.put("HANDOVER_MESSAGES_PER_HOUR", String.valueOf(MESSAGES_PER_HOUR));
            withMovingClock = start(variables);
        }
        return withMovingClock;
    }

    /** The variables that send texts to {@link TestTwilio#shared} and e-mail to {@link TestMail#shared}, without a limit. */
    public static Map<String, String> messaging() {
        var variables = new HashMap<>(TestTwilio.shared().variables());
        variables.putAll(TestMail.shared().variables());
        variables.put("HANDOVER_MESSAGES_PER_HOUR", "1000000");
        return variables;
    }

    /** A server of the caller's own, on a new database unless the variables name one. Close it. */
    public static TestServer start(Map<String, String> variables) {
        var all = new HashMap<>(Map.of(
                "HANDOVER_PORT",
                "0",
                "HANDOVER_DATA_DIR",
                TestPostgres.newFolder().toString(),
                "HANDOVER_MASTER_KEY",
                MasterKey.generate().encoded(),
                "HANDOVER_ADMIN_SECRET",
                ADMIN_SECRET,
                "HANDOVER_DATABASE_CONNECTIONS",
                "12",
                // A test of the limits speaks as a proxy, for an address of its own.
                "HANDOVER_TRUSTED_PROXIES",
                "127.0.0.1",
                "HANDOVER_OPEN_LIMIT_EXEMPT",
                "127.0.0.1",
                "HANDOVER_LOG_REQUESTS",
                "false"));
        all.putAll(variables);
        all.computeIfAbsent("HANDOVER_DATABASE_URL", name -> TestPostgres.newDatabase());
        return new TestServer(all, new MovableClock());
    }

    /** Another node on the same database, clock and public URL. Close it. */
    public TestServer startAnotherNode() {
        var all = new HashMap<>(variables);
        all.put("HANDOVER_PUBLIC_URL", settings.publicUrl().toString());
        return new TestServer(all, clock);
    }

    @Override
    public URI url() {
        return settings.localUrl();
    }

    @Override
    public Api admin() {
        return admin;
    }

    public MovableClock clock() {
        return clock;
    }

    public Map<String, String> variables() {
        return Map.copyOf(variables);
    }

    public <T> T bean(Class<T> type) {
        return server.bean(type);
    }

    public JdbcClient jdbc() {
        return bean(JdbcClient.class);
    }

    /** A client's committed events, oldest first, straight from the log. */
    public List<JsonNode> eventsOf(Api client) {
        return jdbc().sql("select body from event where client_id = :client order by seq")
                .param("client", client.clientId())
                .query((row, n) -> Bodies.JSON.readTree(row.getBytes("body")))
                .list();
    }

    /** The data of a client's events of one type, oldest first. */
    public List<JsonNode> eventsOf(Api client, String type) {
        return eventsOf(client).stream()
                .filter(event -> event.get("type").asString().equals(type))
                .map(event -> event.get("data"))
                .toList();
    }

    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) server.close();
    }
}
