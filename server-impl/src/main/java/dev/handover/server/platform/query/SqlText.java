package dev.handover.server.platform.query;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.springframework.jdbc.support.SqlValue;

/** A text with a type of its own, which binds to a statement as the text that it wraps. */
public interface SqlText extends SqlValue {
    String value();

    @Override
    default void setValue(PreparedStatement statement, int index) throws SQLException {
        statement.setString(index, value());
    }

    @Override
    default void cleanup() {}
}
