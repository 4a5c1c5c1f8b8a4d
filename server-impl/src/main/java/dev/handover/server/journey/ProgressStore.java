package dev.handover.server.journey;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.DestinationChange;
import dev.handover.api.model.Receipt;
import dev.handover.api.model.ReceiptVerdict;
import dev.handover.api.model.VehicleProgress;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.query.Rows;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** How far permits' vehicles have got: by their releases, sessions, changes of destination and receipts. */
@Component
public final class ProgressStore {
    /** What the conditions below speak of. They take the parameter {@code now}. A permit's session is one that it opened or took over. */
    public static final String TABLES = """
            permit left join lateral (
                select session.*, credential.authorization_id as carried_under
                from custody_session session join credential on credential.id = session.custodian
                where session.client_id = permit.client_id and session.vin = permit.vin
                    and permit.id in (session.authorization_id, credential.authorization_id)
                order by session.seq desc limit 1) session on true
            left join receipt on receipt.permit_id = permit.id
            left join vehicle_release release on release.authorization_id = permit.id""";

    /** Still to be collected or delivered. */
    public static final String UNDER_WAY = """
            receipt.verdict is distinct from 'confirmed'
            and coalesce(session.state = 'OPEN', not permit.spent and (permit.status = 'RELEASED' and permit.ended_by is null
                or permit.status in ('PENDING', 'ASSIGNED') and permit.valid_until > :now))""";

    private static final String OVERDUE = "coalesce(permit.deliver_by <= :now and " + UNDER_WAY + ", false)";

    private static final String WARNINGS =
            "(array(select 'RELEASE: ' || unnest(release.warnings)) || coalesce(session.warnings, '{}'))";

    /** Overdue, disputed, or flagged. A void settles a flag, and so does a confirmation that no far delivery followed. */
    public static final String NEEDS_ATTENTION = "(" + OVERDUE
            + " or release.voided_at is null and coalesce(receipt.verdict = 'disputed'"
            + " or session.far_km is not null and session.delivered_at > receipt.recorded_at, cardinality("
            + WARNINGS + ") > 0))";

    /**
     * @param handedOn whether another permit has taken the vehicle over
     * @param shown all that is stored of its progress, which lacks its state
     */
    record Tracking(
            Session.@Nullable State session, int steps, boolean underWay, boolean handedOn, VehicleProgress shown) {}

    private final JdbcClient jdbc;
    private final Clock clock;

    ProgressStore(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    Tracking of(Permit permit) {
        return requireNonNull(of(List.of(permit)).get(permit.id()));
    }

    Map<UUID, Tracking> of(List<Permit> permits) {
        return jdbc
                .sql("""
                        select permit.id, permit.vin, session.state, session.steps, session.carried_under <> permit.id as handed_on,
                            session.started_at, session.delivered_at, session.position_checked, session.far_km, receipt.*,
                            redirection.reason, redirection.changed_at,
                        """ + UNDER_WAY + " as under_way, " + OVERDUE + " as overdue, " + WARNINGS + " as warnings from "
                        + TABLES
                        + " left join redirection on redirection.permit_id = permit.id where permit.id = any(:ids)")
                .param("ids", permits.stream().map(Permit::id).toArray(UUID[]::new))
                .param("now", OffsetDateTime.now(clock))
                .query((row, n) -> new Tracking(
                        Rows.nullable(row, "state", Session.State::valueOf),
                        row.getInt("steps"),
                        row.getBoolean("under_way"),
                        row.getBoolean("handed_on"),
                        progress(row)))
                .list()
                .stream()
                .collect(Collectors.toMap(tracking -> tracking.shown().getAuthorizationId(), tracking -> tracking));
    }

    void save(UUID permitId, Receipt receipt) {
        jdbc.sql("""
                insert into receipt (permit_id, verdict, missing, name, notes, link_made_by, link_sent_to, recorded_at)
                values (:permit, :verdict, :missing, :name, :notes, :madeBy, :sentTo, :at)
                on conflict (permit_id) do update set verdict = :verdict, missing = :missing, name = :name, notes = :notes,
                    link_made_by = :madeBy, link_sent_to = :sentTo, recorded_at = :at""")
                .param("permit", permitId)
                .param("verdict", receipt.getVerdict().getValue())
                .param("missing", receipt.getMissing())
                .param("name", receipt.getName())
                .param("notes", receipt.getNotes())
                .param("madeBy", receipt.getLinkMadeBy())
                .param("sentTo", receipt.getLinkSentTo())
                .param("at", receipt.getRecordedAt())
                .update();
    }

    @EventListener
    void save(Permits.Redirected change) {
        jdbc.sql("""
                insert into redirection (permit_id, reason, changed_at) values (:permit, :reason, :at)
                on conflict (permit_id) do update set reason = :reason, changed_at = :at""")
                .param("permit", change.permitId())
                .param("reason", change.reason())
                .param("at", change.at())
                .update();
    }

    private static VehicleProgress progress(ResultSet row) throws SQLException {
        ReceiptVerdict verdict = Rows.nullable(row, "verdict", ReceiptVerdict::fromValue);
        OffsetDateTime changedAt = row.getObject("changed_at", OffsetDateTime.class);
        return new VehicleProgress()
                .vin(row.getString("vin"))
                .authorizationId(Rows.uuid(row, "id"))
                .overdue(row.getBoolean("overdue"))
                .warnings(Rows.texts(row, "warnings").stream().distinct().toList())
                .pickedUpAt(row.getObject("started_at", OffsetDateTime.class))
                .deliveredAt(row.getObject("delivered_at", OffsetDateTime.class))
                .positionChecked(row.getObject("position_checked", Boolean.class))
                .kmFromDestination(row.getObject("far_km", Double.class))
                .destinationChange(
                        changedAt == null ? null : new DestinationChange(changedAt).reason(row.getString("reason")))
                .receipt(
                        verdict == null
                                ? null
                                : new Receipt()
                                        .verdict(verdict)
                                        .missing(row.getBoolean("missing"))
                                        .name(row.getString("name"))
                                        .notes(row.getString("notes"))
                                        .linkMadeBy(row.getString("link_made_by"))
                                        .linkSentTo(row.getString("link_sent_to"))
                                        .recordedAt(Rows.time(row, "recorded_at")));
    }
}
