package dev.handover.server.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.handover.server.platform.StartupFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Compares a database's history with this build's migrations. It does without Flyway, which is slow to load. */
final class Schema {
    private static final String NO_SUCH_TABLE = "42P01";

    /** Each migration's checksum, by its version. */
    private static final Map<String, Integer> MIGRATIONS = migrations();

    private Schema() {}

    static boolean knows(String version) {
        return MIGRATIONS.containsKey(version);
    }

    static int latest() {
        return MIGRATIONS.keySet().stream().mapToInt(Integer::parseInt).max().orElseThrow();
    }

    /** The last migration that the database has been through, or 0. */
    static int versionOf(JdbcClient jdbc) {
        if (!jdbc.sql("select to_regclass('flyway_schema_history') is not null")
                .query(Boolean.class)
                .single()) return 0;
        return jdbc.sql("select coalesce(max(cast(version as integer)), 0) from flyway_schema_history where success")
                .query(Integer.class)
                .single();
    }

    /**
     * False if a migration is missing, has failed or was edited since, which Flyway then mends or explains.
     *
     * @throws StartupFailure if a later release has migrated the database. This one would ignore what that one added,
     *     such as a new kind of hold.
     */
    static boolean isCurrent(Connection connection) throws SQLException {
        var applied = new HashMap<String, Integer>();
        boolean failed = false;
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("""
                        select version, checksum, success from flyway_schema_history
                        where version is not null order by installed_rank desc""")) {
            while (row.next()) {
                String version = requireNonNull(row.getString("version"));
                if (!knows(version)) throw newer(version);
                applied.put(version, row.getInt("checksum"));
                failed |= !row.getBoolean("success");
            }
        } catch (SQLException e) {
            if (!NO_SUCH_TABLE.equals(e.getSQLState())) throw e;
        }
        return !failed && applied.equals(MIGRATIONS);
    }

    private static StartupFailure newer(String version) {
        return new StartupFailure("The database belongs to a newer release of Handover: it has migration " + version
                + ", which this one lacks. Run the newer release. To go back, restore a backup from before the upgrade"
                + " into an empty folder or database.");
    }

    private static Map<String, Integer> migrations() {
        try {
            var checksums = new HashMap<String, Integer>();
            for (Resource file :
                    new PathMatchingResourcePatternResolver().getResources("classpath:db/migration/V*.sql")) {
                String name = requireNonNull(file.getFilename());
                checksums.put(name.substring(1, name.indexOf("__")), checksum(file));
            }
            return checksums;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As Flyway computes it: over the lines, without their ends. */
    private static int checksum(Resource file) throws IOException {
        var crc = new CRC32();
        file.getContentAsString(UTF_8).lines().forEach(line -> crc.update(line.getBytes(UTF_8)));
        return (int) crc.getValue();
    }
}
