package dev.handover.server.operations;

import dev.handover.server.platform.Json;
import dev.handover.server.platform.MasterKey;
import dev.handover.server.platform.StartupFailure;
import dev.handover.server.platform.database.Database;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Loads a backup under the schema that it was taken with, all or nothing, and then migrates it like any old data. */
final class Restore implements AutoCloseable {
    private final ZipInputStream zip;
    private final Manifest manifest;

    Restore(InputStream backup) throws IOException {
        zip = new ZipInputStream(new BufferedInputStream(backup));
        advanceTo(Manifest.MEMBER);
        manifest = Json.MAPPER.readValue(zip.readAllBytes(), Manifest.class);
        if (manifest.format() > Manifest.FORMAT || !Database.knows(manifest.schemaVersion())) {
            throw new StartupFailure("The backup comes from Handover " + manifest.handoverVersion()
                    + ". Restore it with that version or a newer one.");
        }
    }

    void requireKey(MasterKey key) {
        if (!key.id().equals(manifest.masterKeyId())) {
            throw new StartupFailure("Wrong master key: the backup needs the key with id %s, not %s."
                    .formatted(manifest.masterKeyId(), key.id()));
        }
    }

    void into(Database database) throws SQLException, IOException {
        database.requireKnownSchema();
        try (Connection connection = database.connect()) {
            var jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
            if (Database.holdsData(jdbc))
                throw new StartupFailure("The database already holds data. Restore into an empty folder or database.");
            database.migrateTo(manifest.schemaVersion());
            connection.setAutoCommit(false);
            for (Manifest.Table table : manifest.tables()) {
                advanceTo(table.member());
                connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn("copy " + table.target() + " from stdin", zip);
            }
            manifest.sequences()
                    .forEach((name, value) -> jdbc.sql("select setval(cast(quote_ident(:name) as regclass), :value)")
                            .param("name", name)
                            .param("value", value)
                            .query()
                            .singleRow());
            for (Manifest.Table table : manifest.tables())
                jdbc.sql("analyze " + Manifest.Table.quoted(table.name())).update();
            connection.commit();
        }
        database.migrate();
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
