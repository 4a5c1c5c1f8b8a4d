package dev.handover.server.platform.database;

import dev.handover.server.platform.StartupFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Copies the embedded database to a newer major version of PostgreSQL, whose files have another format. The old cluster is
 * only read, and stays the one in use until the new one is whole and on disk. So a kill at any point loses nothing.
 */
final class MajorUpgrade {
    private static final String WHOLE = "postgres.upgraded";
    private static final String RETIRED = "postgres.old-";

    private MajorUpgrade() {}

    static void run(DataFolder folder, PostgresPrograms old, PostgresPrograms current) {
        // The log is not set up yet, and a large database keeps the operator waiting.
        System.err.printf(
                "handover: Copying the database from PostgreSQL %d to %d. It is safe to interrupt this.%n",
                old.major(), current.major());
        String draft = Cluster.newDraftName();
        try {
            try {
                copy(new Cluster(folder, Cluster.IN_USE, old), new Cluster(folder, draft, current), folder);
                folder.rename(draft, WHOLE);
            } finally {
                Cluster.removeDrafts(folder, current);
            }
        } catch (IOException | SQLException | RuntimeException e) {
            throw new StartupFailure(
                    "Cannot copy the database to PostgreSQL %d, which needs free space of about twice its size. It is unchanged. The cause: %s"
                            .formatted(current.major(), e.getMessage()),
                    e);
        }
        String retired = RETIRED + old.major();
        while (Files.exists(folder.resolve(retired))) retired += "-again";
        folder.rename(Cluster.IN_USE, retired);
        folder.rename(WHOLE, Cluster.IN_USE);
    }

    /** Whether an upgrade was killed among its last three renames. */
    static boolean isUnfinished(DataFolder folder) {
        return Files.exists(folder.resolve(WHOLE));
    }

    /** While the old cluster is in its place, the old release may have written to it since, so the copy is made anew. */
    static void settle(DataFolder folder) {
        if (!isUnfinished(folder)) return;
        folder.rename(WHOLE, Files.exists(folder.resolve(Cluster.IN_USE)) ? Cluster.newDraftName() : Cluster.IN_USE);
    }

    /** The clusters from before upgrades, which only the operator deletes. */
    static List<Path> retired(DataFolder folder) {
        return folder.startingWith(RETIRED);
    }

    private static void copy(Cluster from, Cluster to, DataFolder folder) throws IOException, SQLException {
        Path backup = folder.resolve(Cluster.newDraftName());
        boolean holdsData;
        try (from) {
            from.start();
            Database source = Database.at(from.url());
            holdsData = Database.holdsData(JdbcClient.create(source.unpooled()));
            if (holdsData) Backup.write(source, Files.newOutputStream(backup), Clock.systemUTC());
        }
        to.initialize();
        if (!holdsData) return;
        try (to;
                var restore = new Restore(Files.newInputStream(backup))) {
            to.start();
            restore.into(Database.at(to.url()), unchanged -> {});
        }
    }
}
