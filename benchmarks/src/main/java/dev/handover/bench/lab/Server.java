package dev.handover.bench.lab;

import dev.handover.server.platform.MasterKey;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** This build with its default settings, on a new database of the lab's that the benchmark can reach into. */
public final class Server implements AutoCloseable {
    public final String databaseUrl;
    public final JdbcClient jdbc;
    public final Node node;

    private final SingleConnectionDataSource connection;

    public Server(Lab lab, String... jvmOptions) throws IOException, InterruptedException {
        databaseUrl = lab.newDatabase();
        connection = new SingleConnectionDataSource(databaseUrl, true);
        jdbc = JdbcClient.create(connection);
        node = new Node(
                lab,
                Build.today(),
                Map.of(
                        "HANDOVER_DATABASE_URL",
                        databaseUrl,
                        "HANDOVER_MASTER_KEY",
                        MasterKey.generate().encoded(),
                        "JAVA_OPTS",
                        "-XX:+ExitOnOutOfMemoryError " + String.join(" ", jvmOptions)));
        node.start();
        node.awaitClassArchive();
    }

    /** The token of a new client without a rate limit. */
    public String newClient() throws IOException {
        return node.newClient(Node.UNLIMITED).token();
    }

    public URI url() {
        return node.url();
    }

    public Caller connectAsAdmin() throws IOException {
        return node.connectAsAdmin();
    }

    public Caller connect(String token) throws IOException {
        return node.connect(token);
    }

    public void requireAlive() throws IOException {
        node.requireAlive();
    }

    @Override
    public void close() {
        node.close();
        connection.destroy();
    }
}
