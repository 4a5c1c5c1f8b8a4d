package dev.handover.server.relay.dispatch;

import com.zaxxer.hikari.HikariDataSource;
import dev.handover.server.platform.database.Database;
import dev.handover.server.platform.database.ReadOnlyEviction;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Connections for the relay's own threads, so that a flood of requests cannot starve them.
 *
 * <p>The queue goes from empty to huge faster than its statistics follow, and a plan that suited an empty table would
 * be kept. So these connections plan nothing but index scans, which is right at every size.
 */
@Component
final class RelayDatabase implements AutoCloseable {
    private final HikariDataSource pool = new HikariDataSource();
    private final JdbcClient jdbc = JdbcClient.create(pool);

    RelayDatabase(Database database) {
        pool.setPoolName("relay");
        pool.setJdbcUrl(database.url());
        pool.setMaximumPoolSize(3);
        pool.setConnectionTimeout(2000);
        pool.setValidationTimeout(1000);
        pool.setExceptionOverride(new ReadOnlyEviction());
        pool.addDataSourceProperty("ApplicationName", "handover-relay");
        pool.addDataSourceProperty("socketTimeout", "30");
        pool.addDataSourceProperty("logServerErrorDetail", "false");
        pool.setConnectionInitSql("""
                set enable_seqscan = off; set enable_bitmapscan = off; set enable_sort = off; set jit = off;
                set plan_cache_mode = force_generic_plan; set default_transaction_isolation = 'read committed';
                set statement_timeout = '25s'; set idle_in_transaction_session_timeout = '20s'""");
    }

    JdbcClient.StatementSpec sql(String sql) {
        return jdbc.sql(sql);
    }

    @Override
    public void close() {
        pool.close();
    }
}
