package dev.handover.server.platform.query;

import static java.util.Objects.requireNonNull;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.PreparedStatementCallback;
import org.springframework.jdbc.core.ResultSetExtractor;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.RowMapperResultSetExtractor;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.core.namedparam.SqlParameterSource;

/** Runs statements with named parameters, each in one round trip with those that its thread has queued. */
final class Statements extends NamedParameterJdbcTemplate {
    /** Each run of statements is prepared as one, so long runs would fill the driver's cache with variants. */
    private static final int MAX_QUEUED = 12;

    /** Set while the thread has a transaction. */
    private final ThreadLocal<List<BoundSql>> queued;

    Statements(DataSource source) {
        this(source, new ThreadLocal<>());
    }

    private Statements(DataSource source, ThreadLocal<List<BoundSql>> queued) {
        super(new JdbcTemplate(source) {
            /** Every statement passes here before it runs, so one that takes another way still comes after the queue. */
            @Override
            protected void applyStatementSettings(Statement statement) throws SQLException {
                super.applyStatementSettings(statement);
                flush(this, queued);
            }
        });
        this.queued = queued;
    }

    void begin() {
        queued.set(new ArrayList<>());
    }

    void queue(BoundSql statement) {
        List<BoundSql> waiting = queued.get();
        if (waiting == null || waiting.size() == MAX_QUEUED) run(statement, PreparedStatement::getUpdateCount);
        else waiting.add(statement);
    }

    void flush() {
        flush(getJdbcTemplate(), queued);
    }

    void commitIfQueued() {
        if (!queued.get().isEmpty()) run(new BoundSql("commit", new Object[0]), PreparedStatement::getUpdateCount);
        end();
    }

    /** Drops what a rollback has left unsent. */
    void end() {
        queued.remove();
    }

    @Override
    public int update(String sql, SqlParameterSource values) {
        return run(BoundSql.of(sql, values), PreparedStatement::getUpdateCount);
    }

    @Override
    public <T extends @Nullable Object> T query(
            String sql, SqlParameterSource values, ResultSetExtractor<T> extractor) {
        return run(BoundSql.of(sql, values), statement -> {
            try (ResultSet rows = requireNonNull(statement.getResultSet(), "The statement returns no rows")) {
                return extractor.extractData(rows);
            }
        });
    }

    @Override
    public <T extends @Nullable Object> List<T> query(String sql, SqlParameterSource values, RowMapper<T> mapper) {
        return query(sql, values, new RowMapperResultSetExtractor<>(mapper));
    }

    @Override
    public void query(String sql, SqlParameterSource values, RowCallbackHandler handler) {
        query(sql, values, (ResultSetExtractor<Boolean>) rows -> {
            while (rows.next()) handler.processRow(rows);
            return true;
        });
    }

    private <T extends @Nullable Object> T run(BoundSql last, PreparedStatementCallback<T> result) {
        List<BoundSql> all = take(queued);
        all.add(last);
        return send(getJdbcTemplate(), all, result);
    }

    private static void flush(JdbcTemplate jdbc, ThreadLocal<List<BoundSql>> queued) {
        List<BoundSql> waiting = take(queued);
        if (!waiting.isEmpty()) send(jdbc, waiting, PreparedStatement::getUpdateCount);
    }

    private static List<BoundSql> take(ThreadLocal<List<BoundSql>> queued) {
        List<BoundSql> waiting = queued.get();
        if (waiting == null) return new ArrayList<>(1);
        var taken = new ArrayList<>(waiting);
        waiting.clear();
        return taken;
    }

    /** The driver splits the text, and sends each statement with its own snapshot and its own cached plan. */
    private static <T extends @Nullable Object> T send(
            JdbcTemplate jdbc, List<BoundSql> all, PreparedStatementCallback<T> ofLast) {
        String sql = all.size() == 1
                ? all.get(0).sql()
                : String.join("\n;", all.stream().map(BoundSql::sql).toList());
        return jdbc.execute(sql, (PreparedStatementCallback<T>) statement -> {
            int bound = 0;
            for (BoundSql each : all) bound = each.bind(statement, bound);
            statement.execute();
            for (int i = 0; i < all.size(); i++) {
                if (i > 0) statement.getMoreResults();
                all.get(i).answer(statement);
            }
            return ofLast.doInPreparedStatement(statement);
        });
    }
}
