package dev.handover.server.platform.query;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.SqlTypeValue;
import org.springframework.jdbc.core.StatementCreatorUtils;
import org.springframework.jdbc.core.namedparam.NamedParameterUtils;
import org.springframework.jdbc.core.namedparam.ParsedSql;
import org.springframework.jdbc.core.namedparam.SqlParameterSource;
import org.springframework.util.ConcurrentLruCache;

/** A statement in JDBC's form, with its values. Each name stands for one value, so a list is bound as an array. */
final class BoundSql {
    interface Reader {
        void read(ResultSet rows) throws SQLException;
    }

    private record Parsed(ParsedSql names, String sql) {}

    private static final ConcurrentLruCache<String, Parsed> PARSED = new ConcurrentLruCache<>(1024, named -> {
        ParsedSql names = NamedParameterUtils.parseSqlStatement(named);
        return new Parsed(names, NamedParameterUtils.substituteNamedParameters(names, null));
    });

    private final String sql;
    private final @Nullable Object[] values;

    private final @Nullable Reader reader;

    BoundSql(String sql, @Nullable Object[] values) {
        this(sql, values, null);
    }

    private BoundSql(String sql, @Nullable Object[] values, @Nullable Reader reader) {
        this.reader = reader;
        this.sql = sql;
        this.values = values;
    }

    static BoundSql of(String named, SqlParameterSource values) {
        Parsed parsed = PARSED.get(named);
        return new BoundSql(parsed.sql(), NamedParameterUtils.buildValueArray(parsed.names(), values, null));
    }

    BoundSql answering(Reader rows) {
        return new BoundSql(sql, values, rows);
    }

    /** Takes the statement while its present result is this one's. */
    void answer(PreparedStatement statement) throws SQLException {
        if (reader != null) reader.read(statement.getResultSet());
    }

    String sql() {
        return sql;
    }

    /** Returns how many of the statement's parameters are bound now. */
    int bind(PreparedStatement statement, int boundBefore) throws SQLException {
        for (int i = 0; i < values.length; i++)
            StatementCreatorUtils.setParameterValue(
                    statement, boundBefore + i + 1, SqlTypeValue.TYPE_UNKNOWN, values[i]);
        return boundBefore + values.length;
    }
}
