package dev.handover.bench.lab;

import dev.handover.server.platform.database.DataFolder;
import dev.handover.server.platform.database.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.FileSystemUtils;

/** A throwaway PostgreSQL with the embedded one's settings, which the server and every baseline share. */
public final class Lab implements AutoCloseable {
    private final double size;
    private final Path folder = Files.createTempDirectory("handover-bench");
    private final Database postgres = Database.embedded(new DataFolder(folder));
    private int databases;

    public Lab(double size) throws IOException {
        this.size = size;
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    public int scaled(int count) {
        return Math.max(1, (int) (count * size));
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    public String describePostgres() {
        return sql().sql(
                        "select current_setting('server_version') || ' (fsync ' || current_setting('fsync') || ', synchronous_commit ' || current_setting('synchronous_commit') || ')'")
                .query(String.class)
                .single();
    }

    /** Returns its JDBC URL. */
    public String newDatabase() {
        databases++;
        sql().sql("create database bench_" + databases).update();
        return postgres.url().replace("/postgres?", "/bench_" + databases + "?");
    }

    /** So that no measurement pays for the writes before it. */
    public void settle() {
        sql().sql("checkpoint").update();
    }

    private JdbcClient sql() {
        return JdbcClient.create(postgres.unpooled());
    }

    @Override
    public synchronized void close() {
        ProcessHandle.current().children().forEach(ProcessHandle::destroy);
        if (!Files.exists(folder)) return;
        postgres.close();
        FileSystemUtils.deleteRecursively(folder.toFile());
    }
}
