package dev.handover.server.relay.delivery;

import static dev.handover.server.platform.query.Column.field;
import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.Delivery;
import dev.handover.api.model.DeliveryAttempt;
import dev.handover.api.model.DeliveryPage;
import dev.handover.api.model.DeliveryQuery;
import dev.handover.api.model.DeliveryStatus;
import dev.handover.api.model.ErrorCode;
import dev.handover.server.event.Event;
import dev.handover.server.event.EventIds;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.query.Column;
import dev.handover.server.platform.query.FilterSql;
import dev.handover.server.platform.query.Paging;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads a client's deliveries: the pending ones from the queue, and the others from their last attempts. */
@Component
final class DeliveryLogStore {
    /**
     * Each subscription gives its newest matches from its own index range, and those few are then sorted. Events are
     * fetched one by one, since a join could walk those of every client.
     */
    private static final String SELECT = """
            select page.*, (
                select coalesce(jsonb_agg(jsonb_build_object('number', number, 'attemptedAt', attempted_at,
                    'durationMs', duration_ms, 'statusCode', status_code, 'responseExcerpt', response_excerpt,
                    'error', error) order by number), '[]')
                from delivery_attempt a
                where a.subscription_id = page.subscription_id and a.event_seq = page.event_seq
                    and a.number > page.attempt_count - 50) as attempts
            from (
                select s.seq as subscription_seq, found.*
                from subscription s cross join lateral (
                    select d.*, e.id as event_id, e.type, e.created_at
                    from (
                        select id, subscription_id, event_seq, 'pending'::text as status, attempt_count, due_at,
                            null::timestamptz as finished_at
                        from delivery_queue
                        union all
                        select delivery_id, subscription_id, event_seq, ended_as, number, null::timestamptz,
                            attempted_at + duration_ms * interval '1 millisecond'
                        from delivery_attempt) d
                    cross join lateral (select id, type, created_at from event where seq = d.event_seq limit 1) e
                    %s
                    order by d.event_seq desc limit :rows) found
                where s.client_id = :client and s.deleted_at is null
                order by found.event_seq desc, s.seq desc limit :rows) page
            order by event_seq desc, subscription_seq desc""";

    private static final Map<String, Column> COLUMNS = Map.ofEntries(
            field("deliveryId", "d.id", Column.Type.UUID),
            field("subscriptionId", "s.id", Column.Type.UUID),
            field("eventId", "('evt_' || replace(e.id::text, '-', ''))", Column.Type.TEXT),
            field("eventType", "e.type", Column.Type.TEXT),
            field("status", "d.status", Column.Type.TEXT),
            field("attemptCount", "d.attempt_count", Column.Type.INTEGER),
            field("nextAttemptAt", "d.due_at", Column.Type.TIME),
            field("finishedAt", "d.finished_at", Column.Type.TIME),
            field("createdAt", "e.created_at", Column.Type.TIME));

    private record KeyedDelivery(long eventSeq, long subscriptionSeq, Delivery delivery) {}

    private final JdbcClient jdbc;
    private final Paging paging;

    DeliveryLogStore(JdbcClient jdbc, Paging paging) {
        this.jdbc = jdbc;
        this.paging = paging;
    }

    Delivery get(String clientId, String id) {
        var where = new Where().and("d.id = any(:ids)").param("ids", Ids.candidates(id));
        return rows(clientId, where, 1).stream()
                .map(KeyedDelivery::delivery)
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(ErrorCode.DELIVERY_NOT_FOUND, "The client has no delivery with this id."));
    }

    DeliveryPage list(
            String clientId,
            @Nullable String subscriptionId,
            @Nullable String eventId,
            @Nullable DeliveryStatus status,
            @Nullable Integer limit,
            @Nullable String nextToken) {
        var where = new Where();
        if (subscriptionId != null) where.and("s.id = any(" + where.bind(Ids.candidates(subscriptionId)) + ")");
        if (eventId != null) {
            where.and("d.event_seq = (select seq from event where id = any(" + where.bind(EventIds.candidates(eventId))
                    + ") limit 1)");
        }
        // As a literal, so that every plan can leave out a table or use the index of dead deliveries.
        if (status != null) where.and("d.status = '" + status.getValue() + "'");
        return page(clientId, where, limit, nextToken);
    }

    DeliveryPage search(String clientId, DeliveryQuery query) {
        return page(
                clientId,
                FilterSql.apply(query.getFilter(), COLUMNS, new Where()),
                query.getLimit(),
                query.getNextToken());
    }

    /** The key is the event and the subscription, which stay the same as a delivery moves between the tables. */
    private DeliveryPage page(String clientId, Where where, @Nullable Integer limit, @Nullable String nextToken) {
        if (nextToken != null) {
            int dot = nextToken.indexOf('.');
            where.and("d.event_seq <= :event and (d.event_seq < :event or s.seq < :subscription)")
                    .param("event", paging.position(nextToken.substring(0, Math.max(dot, 0))))
                    .param("subscription", paging.position(nextToken.substring(dot + 1)));
        }
        int size = requireNonNullElse(limit, Paging.DEFAULT_LIMIT);
        List<KeyedDelivery> rows = rows(clientId, where, size + 1);
        var page = new DeliveryPage(
                rows.stream().limit(size).map(KeyedDelivery::delivery).toList());
        if (rows.size() <= size) return page;
        KeyedDelivery last = rows.get(size - 1);
        return page.nextToken(paging.token(last.eventSeq()) + "." + paging.token(last.subscriptionSeq()));
    }

    private List<KeyedDelivery> rows(String clientId, Where where, int limit) {
        where.and("d.subscription_id = s.id and d.status is not null");
        return jdbc.sql(SELECT.formatted(where.sql()))
                .params(where.parameters())
                .param("client", clientId)
                .param("rows", limit)
                .query((row, n) ->
                        new KeyedDelivery(row.getLong("event_seq"), row.getLong("subscription_seq"), read(row)))
                .list();
    }

    private static Delivery read(ResultSet row) throws SQLException {
        var attempts = List.of(Json.MAPPER.readValue(row.getString("attempts"), DeliveryAttempt[].class));
        attempts.forEach(
                attempt -> attempt.attemptedAt(attempt.getAttemptedAt().withOffsetSameInstant(ZoneOffset.UTC)));
        return new Delivery()
                .deliveryId(Rows.uuid(row, "id"))
                .subscriptionId(Rows.uuid(row, "subscription_id"))
                .eventId(Event.wireId(Rows.uuid(row, "event_id")))
                .eventType(row.getString("type"))
                .status(DeliveryStatus.fromValue(row.getString("status")))
                .attemptCount(row.getInt("attempt_count"))
                .attempts(attempts)
                .nextAttemptAt(Rows.time(row, "due_at"))
                .finishedAt(Rows.time(row, "finished_at"))
                .createdAt(Rows.time(row, "created_at"));
    }
}
