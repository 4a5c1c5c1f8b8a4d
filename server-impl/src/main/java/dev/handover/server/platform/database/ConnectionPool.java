package dev.handover.server.platform.database;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;

/** A pool that gives up after a second when the database is gone, but waits longer when it is only busy. */
final class ConnectionPool extends HikariDataSource {
    private static final int BUSY_SECONDS = 5;

    ConnectionPool(String url, int size) {
        setPoolName("handover");
        setJdbcUrl(url);
        setMaximumPoolSize(size);
        setConnectionTimeout(1000);
        setValidationTimeout(900);
        setInitializationFailTimeout(30_000);
        setExceptionOverride(new ReadOnlyEviction());
        addDataSourceProperty("ApplicationName", "handover");
        addDataSourceProperty("socketTimeout", "30");
        addDataSourceProperty("tcpKeepAlive", "true");
        // An error's detail repeats the values of a row, which must not reach a log.
        addDataSourceProperty("logServerErrorDetail", "false");
        // A node that dies in mid-transaction must not keep a vehicle locked, and a 2xx must mean that it is on disk.
        setConnectionInitSql("""
                select set_config('statement_timeout', '25s', false), set_config('lock_timeout', '15s', false),
                    set_config('idle_in_transaction_session_timeout', '20s', false),
                    set_config('default_transaction_isolation', 'read committed', false),
                    set_config('synchronous_commit', replace(current_setting('synchronous_commit'), 'off', 'on'), false)""");
    }

    @Override
    public Connection getConnection() throws SQLException {
        for (int waited = 1; ; waited++) {
            try {
                return super.getConnection();
            } catch (SQLTransientConnectionException e) {
                // The cause is the last failure to connect. Without one, all connections are merely in use.
                if (e.getCause() != null || waited == BUSY_SECONDS) throw e;
            }
        }
    }
}
