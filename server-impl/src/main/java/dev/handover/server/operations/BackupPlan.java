package dev.handover.server.operations;

import static java.util.Objects.requireNonNull;

import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.support.CronExpression;

/** Where and when the server backs itself up, and how many of those files it keeps. */
record BackupPlan(Path folder, CronExpression schedule, int keep) {
    private static final String FOLDER = "HANDOVER_BACKUP_DIR";
    private static final String SCHEDULE = "HANDOVER_BACKUP_SCHEDULE";
    private static final String KEEP = "HANDOVER_BACKUP_KEEP";
    /** More than nodes' clocks differ by. */
    private static final Duration FAR_AHEAD = Duration.ofHours(1);

    static Optional<BackupPlan> of(Settings settings) {
        for (String name : List.of(SCHEDULE, KEEP)) {
            if (settings.optional(name).isPresent() && settings.optional(FOLDER).isEmpty())
                throw new StartupFailure(name + " is set, but no backup is taken without " + FOLDER + ".");
        }
        return settings.optional(FOLDER)
                .map(folder -> new BackupPlan(
                        Path.of(folder).toAbsolutePath().normalize(),
                        parse(settings.optional(SCHEDULE).orElse("0 7 * * *")),
                        settings.number(KEEP, 14, 1, 10_000)));
    }

    /** However many times were missed, one backup makes up for them. One that a wrong clock dated ahead holds up none. */
    boolean isDue(@Nullable Instant last, Instant now) {
        if (last == null || last.isAfter(now.plus(FAR_AHEAD))) return true;
        return !requireNonNull(schedule.next(last.atOffset(ZoneOffset.UTC)))
                .toInstant()
                .isAfter(now);
    }

    /** Spring's form has a field for the seconds in front of cron's five. */
    private static CronExpression parse(String text) {
        String problem =
                "%s must be cron's five fields, such as \"0 7 * * *\" for 07:00 UTC, or @hourly, @daily or @weekly, not \"%s\"."
                        .formatted(SCHEDULE, text);
        try {
            var schedule = CronExpression.parse(text.startsWith("@") ? text : "0 " + text);
            if (schedule.next(Instant.EPOCH.atOffset(ZoneOffset.UTC)) == null) throw new StartupFailure(problem);
            return schedule;
        } catch (IllegalArgumentException e) {
            throw new StartupFailure(problem, e);
        }
    }
}
