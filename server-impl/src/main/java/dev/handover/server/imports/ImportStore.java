package dev.handover.server.imports;

import dev.handover.api.model.ImportProgress;
import dev.handover.server.access.ClientId;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What an import asks of its own database session. It keeps no table: its rows' effects are all that lasts. */
@Component
final class ImportStore {
    private static final Pattern PROGRESS = Pattern.compile(" (\\d+)/(\\d+)$");

    private final JdbcClient jdbc;

    ImportStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** A client's imports take turns, since two could meet the same new drivers or keys in opposite orders. */
    void takeTurn(ClientId client) {
        jdbc.sql("select pg_advisory_xact_lock(hashtext('import'), hashtext(:client))")
                .param("client", client)
                .query()
                .singleRow();
    }

    /** A plan that was made for a small table would read all of it for each row, as the import makes it large. */
    void forgetPlans() {
        jdbc.sql("discard plans").update();
    }

    /** A session's name is the one thing that other nodes see before its commit, and it ends with the transaction. */
    void showProgress(String keyId, int done, int total) {
        jdbc.sql("select set_config('application_name', :name, true)")
                .param("name", prefix(keyId) + done + "/" + total)
                .query()
                .singleRow();
    }

    ImportProgress progressOf(String keyId) {
        return jdbc.sql("""
                        select application_name from pg_stat_activity
                        where datname = current_database() and starts_with(application_name, :prefix)
                        order by xact_start limit 1""")
                .param("prefix", prefix(keyId))
                .query((row, n) -> PROGRESS.matcher(row.getString(1)))
                .optional()
                .filter(Matcher::find)
                .map(shown ->
                        new ImportProgress(true, Integer.valueOf(shown.group(1)), Integer.valueOf(shown.group(2))))
                .orElseGet(() -> new ImportProgress(false, 0, 0));
    }

    private static String prefix(String keyId) {
        return "import " + keyId + " ";
    }
}
