package dev.handover.server.platform.database;

import dev.handover.server.platform.Json;
import dev.handover.server.platform.MasterKey;
import dev.handover.server.platform.StartupFailure;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Loads a backup under the schema that it was taken with, and migrates it like any old data, all in one transaction. */
public final class Restore implements AutoCloseable {
    private final ZipInputStream zip;
    private final Manifest manifest;
    private boolean loaded;

    public Restore(InputStream backup) throws IOException {
        zip = new ZipInputStream(new BufferedInputStream(backup));
        advanceTo(Manifest.MEMBER);
        manifest = Json.MAPPER.readValue(zip.readAllBytes(), Manifest.class);
        if (manifest.format() > Manifest.FORMAT || !Schema.knows(manifest.schemaVersion())) {
            throw new StartupFailure("The backup comes from Handover " + manifest.handoverVersion()
                    + ". Restore it with that version or a newer one.");
        }
    }

    public OffsetDateTime takenAt() {
        return manifest.createdAt();
    }

    public void requireKey(MasterKey key) {
        if (!key.id().equals(manifest.masterKeyId())) {
            throw new StartupFailure("Wrong master key: the backup needs the key with id %s, not %s."
                    .formatted(manifest.masterKeyId(), key.id()));
        }
    }

    /** The {@code last} step runs on the migrated data, in the same transaction. */
    public void into(Database database, Consumer<JdbcClient> last) throws SQLException {
        int taken = Integer.parseInt(manifest.schemaVersion());
        database.requireKnownSchema();
        try (Connection connection = database.connect()) {
            if (Database.holdsData(on(connection)))
                throw new StartupFailure("The database already holds data. Restore into an empty folder or database.");
            // A server that failed to start has left its tables.
            int found = Schema.versionOf(on(connection));
            if (found > taken)
                throw new StartupFailure(
                        "The database has the tables of a later release than the backup's. Restore into an empty folder or database.");
            if (found == Schema.latest()) {
                connection.setAutoCommit(false);
                load(connection);
                last.accept(on(connection));
                connection.commit();
                return;
            }
        }
        Migrations.run(
                database.unpooled(),
                (connection, version) -> {
                    if (version > taken) load(connection);
                },
                (connection, version) -> {
                    if (version != Schema.latest()) return;
                    load(connection);
                    last.accept(on(connection));
                });
        if (!loaded) throw new StartupFailure("Nothing was restored: a server started on the database meanwhile.");
    }

    /** Only the first call does anything. */
    private void load(Connection connection) {
        if (loaded) return;
        loaded = true;
        try {
            for (Manifest.Table table : manifest.tables()) {
                advanceTo(table.member());
                connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn("copy " + table.target() + " from stdin", zip);
            }
        } catch (IOException | SQLException e) {
            throw new StartupFailure("Nothing was restored: " + e.getMessage(), e);
        }
        JdbcClient jdbc = on(connection);
        manifest.sequences()
                .forEach((name, value) -> jdbc.sql("select setval(cast(quote_ident(:name) as regclass), :value)")
                        .param("name", name)
                        .param("value", value)
                        .query()
                        .singleRow());
        for (Manifest.Table table : manifest.tables())
            jdbc.sql("analyze " + Manifest.Table.quoted(table.name())).update();
    }

    private static JdbcClient on(Connection connection) {
        return JdbcClient.create(new SingleConnectionDataSource(connection, true));
    }

    /** Reading a member to its end checks its CRC, so damage shows before the commit. */
    private void advanceTo(String member) throws IOException {
        ZipEntry entry = zip.getNextEntry();
        if (entry == null || !entry.getName().equals(member))
            throw new ZipException("it is cut short or no backup, as it lacks " + member);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
