package dev.handover.server.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handover.server.platform.Settings;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackupPlanTest {
    @ParameterizedTest
    @CsvSource({
        "'',           ,                     2027-03-04T06:00:00Z, true",
        "'',           2027-03-03T07:00:00Z, 2027-03-04T06:59:59Z, false",
        "'',           2027-03-03T07:00:00Z, 2027-03-04T07:00:00Z, true",
        "'',           2027-02-01T07:00:00Z, 2027-03-04T06:00:00Z, true",
        "'',           2027-03-04T07:00:00Z, 2027-03-04T06:59:00Z, false",
        "'',           2031-03-04T07:00:00Z, 2027-03-04T06:00:00Z, true",
        "@hourly,      2027-03-04T07:20:00Z, 2027-03-04T08:00:00Z, true",
        "*/15 * * * *, 2027-03-04T07:15:01Z, 2027-03-04T07:29:00Z, false",
        "30 2 * * 0,   2027-03-04T07:00:00Z, 2027-03-07T02:30:00Z, true"
    })
    void aBackupIsDueOnceATimeHasComeSinceTheLast(String schedule, @Nullable Instant last, Instant now, boolean due) {
        var settings = new Settings(Map.of("HANDOVER_BACKUP_DIR", "backups", "HANDOVER_BACKUP_SCHEDULE", schedule));

        assertThat(BackupPlan.of(settings).orElseThrow().isDue(last, now)).isEqualTo(due);
    }

    @ParameterizedTest
    @CsvSource({
        "backups, HANDOVER_BACKUP_SCHEDULE, nightly,     five fields",
        "backups, HANDOVER_BACKUP_SCHEDULE, 0 0 7 * * *, five fields",
        "backups, HANDOVER_BACKUP_SCHEDULE, 0 7 31 2 *,  five fields",
        "backups, HANDOVER_BACKUP_KEEP,     0,           from 1",
        "'',      HANDOVER_BACKUP_SCHEDULE, @daily,      without HANDOVER_BACKUP_DIR"
    })
    void aSettingThatWouldLeaveNoBackupIsRefused(String folder, String name, String value, String told) {
        assertThatThrownBy(() -> BackupPlan.of(new Settings(Map.of("HANDOVER_BACKUP_DIR", folder, name, value))))
                .hasMessageContainingAll(name, told);
    }

    @Test
    void thereIsNoneWithoutAFolder() {
        assertThat(BackupPlan.of(new Settings(Map.of()))).isEmpty();
    }
}
