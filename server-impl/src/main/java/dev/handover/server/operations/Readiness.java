package dev.handover.server.operations;

import com.zaxxer.hikari.HikariDataSource;
import dev.handover.api.model.ErrorCode;
import dev.handover.server.platform.Jobs;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.database.Database;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.File;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.stereotype.Component;

/** Whether the database would take a change. The log gets the cause once, and a line when it has passed. */
@Component
final class Readiness {
    private static final Logger LOG = LoggerFactory.getLogger(Readiness.class);
    private static final String DISK_FULL = "53100";
    private static final Duration BETWEEN_TRIAL_WRITES = Duration.ofSeconds(5);

    private enum Obstacle {
        NONE(""),
        LITTLE_ROOM("The disk of the data folder is nearly full."),
        FULL("The database's disk is full."),
        READ_ONLY("The database is read-only.");

        private final String cause;

        Obstacle(String cause) {
            this.cause = cause;
        }
    }

    private final HikariDataSource pool;
    /** Null with an outside database. */
    private final @Nullable File dataFolder;

    private final long leastFreeBytes;
    private final AtomicReference<Obstacle> known = new AtomicReference<>(Obstacle.NONE);
    private volatile long nextTrialAt = System.nanoTime();

    Readiness(HikariDataSource pool, Database database, Settings settings, Jobs jobs, MeterRegistry meters) {
        this.pool = pool;
        leastFreeBytes = (long) settings.number("HANDOVER_MIN_FREE_MB", 100, 0, 1_000_000) << 20;
        dataFolder = database.isEmbedded() ? settings.dataDir().toFile() : null;
        if (dataFolder == null) return;
        Gauge.builder("handover.disk.free", dataFolder, File::getUsableSpace)
                .baseUnit("bytes")
                .register(meters);
        // Many a single server has no probe, and its log should still tell.
        jobs.every(Duration.ofSeconds(5), "watch the disk", () -> {
            if (hasLittleRoom()) note(Obstacle.LITTLE_ROOM);
            else if (known.get() == Obstacle.LITTLE_ROOM) note(askDatabase());
        });
    }

    void require() {
        Obstacle obstacle = hasLittleRoom() ? Obstacle.LITTLE_ROOM : askDatabase();
        note(obstacle);
        if (obstacle != Obstacle.NONE)
            throw new Refusal(ErrorCode.SERVICE_UNAVAILABLE, obstacle.cause).header(HttpHeaders.RETRY_AFTER, "5");
    }

    private boolean hasLittleRoom() {
        return dataFolder != null && dataFolder.getUsableSpace() < leastFreeBytes;
    }

    private Obstacle askDatabase() {
        try (Connection connection = pool.getConnection();
                Statement statement = connection.createStatement()) {
            try (ResultSet row = statement.executeQuery("select current_setting('transaction_read_only') = 'on'")) {
                if (row.next() && row.getBoolean(1)) {
                    // A session stays read-only after its database's default has changed, or the primary has moved.
                    pool.getHikariPoolMXBean().softEvictConnections();
                    return Obstacle.READ_ONLY;
                }
            }
            if (dataFolder == null && System.nanoTime() - nextTrialAt >= 0) tryWriting(statement);
            return Obstacle.NONE;
        } catch (SQLException e) {
            if (DISK_FULL.equals(e.getSQLState())) return Obstacle.FULL;
            throw new UncategorizedSQLException("readiness", null, e);
        }
    }

    /**
     * A row would find room in an old page long after the disk has filled up. This makes PostgreSQL spill a megabyte into a
     * new file, which needs no privilege and leaves nothing behind. The statements are one transaction.
     */
    private void tryWriting(Statement statement) throws SQLException {
        statement.execute("""
                select set_config('work_mem', '64kB', true);
                with filler as materialized (select repeat('x', 1000) from generate_series(1, 1000))
                select count(*) from filler""");
        nextTrialAt = System.nanoTime() + BETWEEN_TRIAL_WRITES.toNanos();
    }

    private void note(Obstacle present) {
        if (known.getAndSet(present) == present) return;
        switch (present) {
            case NONE -> LOG.info("The database can be written to again, and the node is ready.");
            case LITTLE_ROOM ->
                LOG.error(
                        "The node is not ready: the disk of {} has less than {} MB free. Make room there.",
                        dataFolder,
                        leastFreeBytes >> 20);
            default -> LOG.error("The node is not ready. {}", present.cause);
        }
    }
}
