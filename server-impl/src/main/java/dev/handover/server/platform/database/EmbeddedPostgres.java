package dev.handover.server.platform.database;

import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.StartupFailure;
import java.io.IOException;
import java.nio.file.Files;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a durable PostgreSQL running in the data folder. */
final class EmbeddedPostgres implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedPostgres.class);

    private final Cluster cluster;
    private boolean closed;

    /**
     * The caller holds the folder's lock, so a PostgreSQL still running in it was left by a killed server.
     *
     * @param upgrade whether data of an older major version moves to this build's, or is opened with its own programs
     */
    EmbeddedPostgres(DataFolder folder, boolean upgrade) throws IOException {
        PostgresPrograms current = PostgresBinaries.ofThisBuild(folder);
        MajorUpgrade.settle(folder);
        Cluster.removeDrafts(folder, current);
        if (!exists(folder)) create(folder, current);
        PostgresPrograms programs = fitting(folder, current);
        if (upgrade && !programs.equals(current)) {
            MajorUpgrade.run(folder, programs, current);
            programs = current;
        }
        if (programs.equals(current)) PostgresBinaries.keepIn(folder, current.major());
        cluster = new Cluster(folder, Cluster.IN_USE, programs);
        cluster.start();
    }

    static boolean exists(DataFolder folder) {
        return Files.exists(folder.resolve(Cluster.IN_USE)) || MajorUpgrade.isUnfinished(folder);
    }

    String url() {
        return cluster.url();
    }

    /** Starts PostgreSQL again if it has died, on the same port. */
    synchronized void revive() {
        if (closed || cluster.isRunning()) return;
        LOG.warn("The embedded PostgreSQL has stopped; starting it again");
        cluster.start();
    }

    @Override
    public synchronized void close() {
        closed = true;
        cluster.close();
    }

    private static void create(DataFolder folder, PostgresPrograms programs) throws IOException {
        // An old cluster that lies beside it keeps working with the old password.
        if (folder.read(Cluster.PASSWORD_FILE).isEmpty()) folder.save(Cluster.PASSWORD_FILE, Crypto.randomToken());
        String draft = Cluster.newDraftName();
        new Cluster(folder, draft, programs).initialize();
        folder.rename(draft, Cluster.IN_USE);
    }

    /** Only the major version that wrote a cluster can read it. */
    private static PostgresPrograms fitting(DataFolder folder, PostgresPrograms current) throws IOException {
        String file = Cluster.IN_USE + "/PG_VERSION";
        int major = folder.read(file)
                .filter(text -> text.matches("\\d{1,4}"))
                .map(Integer::parseInt)
                .orElseThrow(
                        () -> new StartupFailure(folder.resolve(file) + " is missing or damaged. Restore a backup."));
        if (major == current.major()) return current;
        if (major > current.major())
            throw new StartupFailure(
                    "The data in %s is PostgreSQL %d's, and this release has %d. Run the newer release that wrote it. To go back, restore a backup from before the upgrade into an empty folder."
                            .formatted(folder.resolve(Cluster.IN_USE), major, current.major()));
        return PostgresBinaries.ofMajor(folder, major)
                .orElseThrow(() -> new StartupFailure(
                        "The data in %s is PostgreSQL %d's, whose programs are neither in the data folder nor in the cache. It is unchanged. With the release that wrote it, run `handover backup move.zip`. Then, with this one and an empty HANDOVER_DATA_DIR, run `handover restore move.zip --move --master-key-file %s`."
                                .formatted(folder.resolve(Cluster.IN_USE), major, folder.resolve(MasterKeys.FILE))));
    }
}
