package dev.handover.server.operations;

import dev.handover.server.platform.database.Database;
import dev.handover.server.platform.database.Restored;
import dev.handover.server.platform.query.Rows;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.stereotype.Component;

/** The record of the files that the schedule has made, by their names. */
@Component
final class ScheduledBackupStore {
    record Made(String file, boolean finished) {}

    interface Work {
        void run() throws IOException, SQLException;
    }

    private final JdbcClient jdbc;
    private final Database database;

    ScheduledBackupStore(JdbcClient jdbc, Database database) {
        this.jdbc = jdbc;
        this.database = database;
    }

    /** Does nothing while another node is at it. The lock ends with its connection, so also with a node that is killed. */
    void exclusively(Work work) throws IOException, SQLException {
        try (Connection connection = database.connect()) {
            if (JdbcClient.create(new SingleConnectionDataSource(connection, true))
                    .sql("select pg_try_advisory_lock(hashtext('scheduled backup'))")
                    .query(Boolean.class)
                    .single()) work.run();
        }
    }

    Optional<Instant> lastSuccess() {
        return jdbc.sql("select started_at from scheduled_backup where finished order by seq desc limit 1")
                .query((row, n) -> Rows.time(row, "started_at").toInstant())
                .optional();
    }

    /** The newest first, whatever the clock said. */
    List<Made> all() {
        return jdbc.sql("select file, finished from scheduled_backup order by seq desc")
                .query((row, n) -> new Made(row.getString("file"), row.getBoolean("finished")))
                .list();
    }

    void begin(String file, Instant now) {
        jdbc.sql("insert into scheduled_backup (file, started_at) values (:file, :now)")
                .param("file", file)
                .param("now", now.atOffset(ZoneOffset.UTC))
                .update();
    }

    void finish(String file) {
        jdbc.sql("update scheduled_backup set finished = true where file = :file")
                .param("file", file)
                .update();
    }

    void remove(String file) {
        jdbc.sql("delete from scheduled_backup where file = :file")
                .param("file", file)
                .update();
    }

    /** The backups from before a disaster may be needed again, and after a drill they are another server's. */
    @EventListener(Restored.class)
    void disownAll() {
        jdbc.sql("delete from scheduled_backup").update();
    }
}
