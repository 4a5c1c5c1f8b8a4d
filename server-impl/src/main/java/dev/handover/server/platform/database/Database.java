package dev.handover.server.platform.database;

import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SimpleDriverDataSource;

/** The PostgreSQL that the settings choose, running and reachable. */
public final class Database implements AutoCloseable {
    private static final int OLDEST_POSTGRES = 15;

    private final String url;
    private final @Nullable EmbeddedPostgres embedded;
    private final @Nullable FileChannel folderLock;

    private Database(String url, @Nullable EmbeddedPostgres embedded, @Nullable FileChannel folderLock) {
        this.url = url;
        this.embedded = embedded;
        this.folderLock = folderLock;
    }

    /** For the server, which alone moves an embedded database to a newer major version of PostgreSQL. */
    public static Database open(Settings settings) {
        return outside(settings).orElseGet(() -> {
            var folder = new DataFolder(settings.dataDir());
            return embedded(folder, folder.tryLock().orElseThrow(folder::inUse), true);
        });
    }

    /** For a command that may be the first to use the folder. */
    public static Database openOrCreate(Settings settings) {
        return outside(settings).orElseGet(() -> embedded(new DataFolder(settings.dataDir())));
    }

    /** For a command that works on data that must already be there. */
    public static Database openExisting(Settings settings) {
        return outside(settings).orElseGet(() -> embedded(existingFolder(settings)));
    }

    /** Likewise, but it shares the embedded PostgreSQL of a server that is running. */
    public static Database attach(Settings settings) {
        return outside(settings).orElseGet(() -> {
            DataFolder folder = existingFolder(settings);
            return folder.tryLock()
                    .map(lock -> embedded(folder, lock, false))
                    .orElseGet(() -> at(Cluster.urlOfRunning(folder)));
        });
    }

    public static Database embedded(DataFolder folder) {
        return embedded(folder, folder.tryLock().orElseThrow(folder::inUse), false);
    }

    /** One that someone else keeps running. */
    static Database at(String url) {
        return new Database(url, null, null);
    }

    /** Whether a server has ever started on it. */
    public static boolean holdsData(JdbcClient jdbc) {
        return jdbc.sql("select to_regclass('data_key') is not null")
                        .query(Boolean.class)
                        .single()
                && jdbc.sql("select exists (select from data_key)")
                        .query(Boolean.class)
                        .single();
    }

    private static DataFolder existingFolder(Settings settings) {
        var folder = new DataFolder(settings.dataDir());
        if (EmbeddedPostgres.exists(folder)) return folder;
        throw new StartupFailure("There is no data in " + settings.dataDir()
                + ". Set HANDOVER_DATA_DIR or HANDOVER_DATABASE_URL as for the server.");
    }

    private static Optional<Database> outside(Settings settings) {
        return settings.optional("HANDOVER_DATABASE_URL").map(Database::outside);
    }

    private static Database embedded(DataFolder folder, FileChannel lock, boolean upgrade) {
        try {
            var postgres = new EmbeddedPostgres(folder, upgrade);
            return new Database(postgres.url(), postgres, lock);
        } catch (IOException | RuntimeException e) {
            release(lock);
            throw e instanceof StartupFailure failure
                    ? failure
                    : new StartupFailure("Cannot start the embedded PostgreSQL: " + e, e);
        }
    }

    private static Database outside(String url) {
        if (org.postgresql.Driver.parseURL(url, null) == null) {
            throw new StartupFailure(
                    "HANDOVER_DATABASE_URL must look like jdbc:postgresql://host:5432/name?user=…&password=…");
        }
        Database database = at(url);
        try (Connection connection = database.connect()) {
            int version = connection.getMetaData().getDatabaseMajorVersion();
            if (version < OLDEST_POSTGRES)
                throw new StartupFailure("HANDOVER_DATABASE_URL is PostgreSQL " + version + ", and " + OLDEST_POSTGRES
                        + " or newer is needed.");
        } catch (SQLException e) {
            throw new StartupFailure("Cannot reach the database of HANDOVER_DATABASE_URL: " + e.getMessage(), e);
        }
        return database;
    }

    /** The JDBC URL, with its password. */
    public String url() {
        return url;
    }

    public boolean isEmbedded() {
        return embedded != null;
    }

    /** Connections outside the pool and without its time-outs, for long work and for LISTEN. */
    public DataSource unpooled() {
        return new SimpleDriverDataSource(new org.postgresql.Driver(), url);
    }

    public Connection connect() throws SQLException {
        return unpooled().getConnection();
    }

    public void migrate() {
        if (!isCurrent()) Migrations.run(unpooled());
    }

    /** Refuses data that a later release has migrated, as {@link #migrate} does. */
    public void requireKnownSchema() {
        isCurrent();
    }

    private boolean isCurrent() {
        try (Connection connection = connect()) {
            return Schema.isCurrent(connection);
        } catch (SQLException e) {
            throw new StartupFailure("Cannot read the database's migrations: " + e.getMessage(), e);
        }
    }

    void revive() {
        if (embedded != null) embedded.revive();
    }

    @Override
    public void close() {
        try {
            if (embedded != null) embedded.close();
        } finally {
            if (folderLock != null) release(folderLock);
        }
    }

    private static void release(FileChannel lock) {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
