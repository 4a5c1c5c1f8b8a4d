package dev.handover.server.platform.database;

import static java.util.Objects.requireNonNull;

import dev.handover.server.platform.Json;
import dev.handover.server.platform.StartupFailure;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.spec.Contract;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Writes one snapshot of every table. It finds them in the catalog, so a new table needs no change here. */
public final class Backup {
    private Backup() {}

    /**
     * The file is readable by its owner alone, and has its name only once it is whole and on disk. It replaces none.
     *
     * @param draft where it is written meanwhile: beside it, and not there yet
     */
    public static Manifest write(Database database, Path draft, Path file, Clock clock)
            throws SQLException, IOException {
        Files.createFile(draft, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        try {
            Manifest manifest;
            try (OutputStream out = Files.newOutputStream(draft)) {
                manifest = write(database, out, clock);
            }
            force(draft);
            Files.move(draft, file);
            force(requireNonNull(file.toAbsolutePath().getParent()));
            return manifest;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void force(Path fileOrFolder) throws IOException {
        try (var channel = FileChannel.open(fileOrFolder)) {
            channel.force(true);
        }
    }

    static Manifest write(Database database, OutputStream out, Clock clock) throws SQLException, IOException {
        database.requireKnownSchema();
        try (Connection connection = database.connect();
                var zip = new ZipOutputStream(new BufferedOutputStream(out))) {
            connection.setAutoCommit(false);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            connection.setReadOnly(true);
            Manifest manifest = describe(JdbcClient.create(new SingleConnectionDataSource(connection, true)), clock);
            zip.putNextEntry(new ZipEntry(Manifest.MEMBER));
            zip.write(Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
            for (Manifest.Table table : manifest.tables()) {
                zip.putNextEntry(new ZipEntry(table.member()));
                connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyOut("copy " + table.target() + " to stdout", zip);
            }
            return manifest;
        }
    }

    private static Manifest describe(JdbcClient jdbc, Clock clock) {
        if (!Database.holdsData(jdbc)) throw new StartupFailure("The database holds no data to back up.");
        String masterKeyId = jdbc.sql("select master_key_id from data_key limit 1")
                .query(String.class)
                .single();
        var sequences = new TreeMap<String, Long>();
        jdbc.sql(
                        "select sequencename, last_value from pg_sequences where schemaname = current_schema() and last_value is not null")
                .query(row -> {
                    sequences.put(row.getString(1), row.getLong(2));
                });
        return new Manifest(
                Manifest.FORMAT,
                Contract.INSTANCE.version(),
                String.valueOf(Schema.versionOf(jdbc)),
                masterKeyId,
                OffsetDateTime.now(clock),
                tables(jdbc),
                sequences);
    }

    /** Each after the tables that it refers to. Unlogged tables hold nothing that must outlive a crash. */
    private static List<Manifest.Table> tables(JdbcClient jdbc) {
        return jdbc.sql("""
                with recursive depth (oid, level) as (
                    select oid, 0 from pg_class
                    where relkind = 'r' and relpersistence = 'p' and relname <> 'flyway_schema_history'
                        and relnamespace = (select oid from pg_namespace where nspname = current_schema())
                    union
                    select conrelid, level + 1 from depth join pg_constraint on contype = 'f' and confrelid = depth.oid
                    where conrelid <> confrelid)
                select relname, array(
                    select cast(attname as text) from pg_attribute
                    where attrelid = oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum) as columns
                from pg_class join (select oid, max(level) as level from depth group by oid) as deepest using (oid)
                where relpersistence = 'p' order by level, relname""")
                .query((row, n) -> new Manifest.Table(row.getString("relname"), Rows.texts(row, "columns")))
                .list();
    }
}
