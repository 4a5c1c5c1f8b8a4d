package dev.handover.server.journey;

import dev.handover.server.permit.Permit;
import dev.handover.server.platform.query.Rows;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads how far permits' vehicles have got, from their releases and sessions. */
@Component
public final class ProgressStore {
    /** What the conditions below speak of. They take the parameter {@code now}. */
    public static final String TABLES = """
            permit left join custody_session session on session.authorization_id = permit.id
            left join vehicle_release release on release.authorization_id = permit.id""";

    /** Still to be collected or delivered. */
    public static final String UNDER_WAY = """
            coalesce(session.state = 'OPEN', not permit.spent and (permit.status = 'RELEASED' and permit.ended_by is null
                or permit.status in ('PENDING', 'ASSIGNED') and permit.valid_until > :now))""";

    private static final String OVERDUE = "coalesce(permit.deliver_by <= :now and " + UNDER_WAY + ", false)";

    private static final String WARNINGS =
            "(array(select 'RELEASE: ' || unnest(release.warnings)) || coalesce(session.warnings, '{}'))";

    /** Overdue, disputed, or flagged. The receiver's confirmation settles a flag, and so does a void. */
    public static final String NEEDS_ATTENTION = "(" + OVERDUE
            + " or session.receipt = 'DISPUTED' or session.receipt is null and release.voided_at is null and cardinality("
            + WARNINGS + ") > 0)";

    record Marks(Session.@Nullable State session, @Nullable String receipt, boolean overdue, List<String> warnings) {}

    private final JdbcClient jdbc;
    private final Clock clock;

    ProgressStore(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    Map<UUID, Marks> of(List<Permit> permits) {
        return jdbc
                .sql("select permit.id, session.state, session.receipt, " + OVERDUE + " as overdue, " + WARNINGS
                        + " as warnings from " + TABLES + " where permit.id = any(:ids)")
                .param("ids", permits.stream().map(Permit::id).toArray(UUID[]::new))
                .param("now", OffsetDateTime.now(clock))
                .query((row, n) -> Map.entry(
                        Rows.uuid(row, "id"),
                        new Marks(
                                Rows.nullable(row, "state", Session.State::valueOf),
                                row.getString("receipt"),
                                row.getBoolean("overdue"),
                                Rows.texts(row, "warnings"))))
                .list()
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
