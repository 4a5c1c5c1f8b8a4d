package dev.handover.server.platform.query;

import java.sql.Statement;
import javax.sql.DataSource;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.core.namedparam.SqlParameterSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.DefaultTransactionStatus;

/**
 * Saves round trips. A write whose result no one needs is queued, and goes to the database in front of its transaction's
 * next statement, or of its commit. The database thus sees the same statements in the same order, and only a failure
 * shows later: it comes from the statement that carried the write.
 */
public final class Pipeline {
    private final DataSource source;
    private final Statements statements;
    private final JdbcClient queueing;

    public Pipeline(DataSource source) {
        this.source = source;
        statements = new Statements(source);
        queueing = JdbcClient.create(new NamedParameterJdbcTemplate(statements.getJdbcOperations()) {
            @Override
            public int update(String sql, SqlParameterSource values) {
                statements.queue(sql, values);
                return Statement.SUCCESS_NO_INFO;
            }
        });
    }

    /** Takes one statement. Its {@code update()} gives no count, and outside a transaction it runs at once. */
    public JdbcClient.StatementSpec queue(String sql) {
        return queueing.sql(sql);
    }

    /** The only client that may be used in these transactions, since no other sends what is queued. */
    public JdbcClient client() {
        return JdbcClient.create(statements);
    }

    public PlatformTransactionManager transactionManager() {
        return new JdbcTransactionManager(source) {
            @Override
            protected void doBegin(Object transaction, TransactionDefinition definition) {
                super.doBegin(transaction, definition);
                statements.begin();
            }

            @Override
            protected Object doSuspend(Object transaction) {
                throw new IllegalStateException("A thread has one transaction, and one queue");
            }

            @Override
            protected void doCommit(DefaultTransactionStatus status) {
                statements.commitIfQueued();
                // The driver sends nothing if the transaction has just ended.
                super.doCommit(status);
            }

            @Override
            protected void doCleanupAfterCompletion(Object transaction) {
                statements.end();
                super.doCleanupAfterCompletion(transaction);
            }
        };
    }
}
