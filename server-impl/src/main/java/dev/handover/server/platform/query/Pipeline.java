package dev.handover.server.platform.query;

import static java.util.Objects.requireNonNull;

import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.RowMapperResultSetExtractor;
import org.springframework.jdbc.core.namedparam.MapSqlParameterSource;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.core.namedparam.SqlParameterSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.DefaultTransactionStatus;

/**
 * Saves round trips. A statement whose result is not needed yet is queued, and goes to the database in front of its transaction's
 * next statement, or of its commit. The database thus sees the same statements in the same order, and only a failure
 * shows later: it comes from the statement that carried the one that failed.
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
                statements.queue(BoundSql.of(sql, values));
                return Statement.SUCCESS_NO_INFO;
            }
        });
    }

    /** Takes one statement. Its {@code update()} gives no count, and outside a transaction it runs at once. */
    public JdbcClient.StatementSpec queue(String sql) {
        return queueing.sql(sql);
    }

    /** Queues a statement whose rows are needed later. Asking for them sends it, unless another statement has carried it. */
    public <T> Supplier<List<T>> later(String sql, Map<String, ?> values, RowMapper<T> mapper) {
        var rows = new AtomicReference<List<T>>();
        statements.queue(BoundSql.of(sql, new MapSqlParameterSource(values))
                .answering(found -> rows.set(new RowMapperResultSetExtractor<>(mapper).extractData(found))));
        return () -> {
            if (rows.get() == null) statements.flush();
            return requireNonNull(rows.get(), "The statement's transaction has failed");
        };
    }

    /** Sends what is queued now. */
    public void flush() {
        statements.flush();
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
