package dev.handover.server.operations;

import dev.handover.server.platform.Jobs;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.database.Backup;
import dev.handover.server.platform.database.Database;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Takes a backup whenever the plan has one due, and then deletes the oldest of its own. */
@Component
final class ScheduledBackups {
    private static final Logger LOG = LoggerFactory.getLogger(ScheduledBackups.class);
    private static final Duration RETRY_AFTER = Duration.ofMinutes(5);
    private static final DateTimeFormatter NAME =
            DateTimeFormatter.ofPattern("'handover-'uuuuMMdd'T'HHmmss'Z.zip'").withZone(ZoneOffset.UTC);

    private final ScheduledBackupStore store;
    private final Database database;
    private final Clock clock;
    private final Counter failures;
    private volatile @Nullable Instant lastSuccess;
    private Instant lastFailure = Instant.EPOCH;

    ScheduledBackups(
            ScheduledBackupStore store,
            Database database,
            Settings settings,
            Jobs jobs,
            MeterRegistry meters,
            Clock clock) {
        this.store = store;
        this.database = database;
        this.clock = clock;
        failures = meters.counter("handover.backup.failures");
        BackupPlan.of(settings).ifPresent(plan -> {
            lastSuccess = store.lastSuccess().orElse(null);
            Gauge.builder("handover.backup.age", this::secondsSinceSuccess)
                    .baseUnit("seconds")
                    .register(meters);
            jobs.every(Duration.ofSeconds(1), "take backups", () -> takeIfDue(plan));
        });
    }

    /** Infinite before the first, so that an alert on the age covers a schedule that has never worked. */
    private double secondsSinceSuccess() {
        Instant last = lastSuccess;
        return last == null
                ? Double.POSITIVE_INFINITY
                : (double) Duration.between(last, clock.instant()).toSeconds();
    }

    private void takeIfDue(BackupPlan plan) {
        Instant now = clock.instant();
        if (!plan.isDue(lastSuccess, now)
                || Duration.between(lastFailure, now).abs().compareTo(RETRY_AFTER) < 0) return;
        try {
            store.exclusively(() -> {
                // Another node may have taken it.
                lastSuccess = store.lastSuccess().orElse(null);
                if (plan.isDue(lastSuccess, now)) take(plan, now);
            });
        } catch (IOException | SQLException | RuntimeException e) {
            lastFailure = clock.instant();
            failures.increment();
            LOG.error(
                    "The scheduled backup to {} failed: {}. If one is still due, the next try is in {} minutes.",
                    plan.folder(),
                    e.toString(),
                    RETRY_AFTER.toMinutes());
        }
    }

    private void take(BackupPlan plan, Instant now) throws IOException, SQLException {
        Files.createDirectories(plan.folder());
        removeDrafts(plan);
        String name = NAME.format(now);
        Path file = plan.folder().resolve(name);
        if (Files.exists(file)) throw new FileAlreadyExistsException(file.toString());
        store.begin(name, now);
        Backup.write(database, draftOf(plan, name), file, clock);
        store.finish(name);
        lastSuccess = now;
        LOG.info("Wrote the backup {}, of {} bytes", file, Files.size(file));
        prune(plan);
    }

    /** What a node left that failed or was killed. If the file has its name, it is whole. */
    private void removeDrafts(BackupPlan plan) throws IOException {
        for (ScheduledBackupStore.Made made : store.all()) {
            if (made.finished()) continue;
            Files.deleteIfExists(draftOf(plan, made.file()));
            if (!Files.exists(plan.folder().resolve(made.file()))) store.remove(made.file());
        }
    }

    /** Only files that are here count, as others may be on another node's disk or have been carried off. */
    private void prune(BackupPlan plan) throws IOException {
        int found = 0;
        for (ScheduledBackupStore.Made made : store.all()) {
            Path file = plan.folder().resolve(made.file());
            if (!Files.isRegularFile(file) || ++found <= plan.keep()) continue;
            Files.delete(file);
            store.remove(made.file());
        }
    }

    private static Path draftOf(BackupPlan plan, String name) {
        return plan.folder().resolve("." + name + ".tmp");
    }
}
