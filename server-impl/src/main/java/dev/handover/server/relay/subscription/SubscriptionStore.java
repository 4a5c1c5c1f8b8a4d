package dev.handover.server.relay.subscription;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.AuthConfig;
import dev.handover.api.model.DeliveryContentType;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.EventFilters;
import dev.handover.api.model.EventRule;
import dev.handover.api.model.RetryOn;
import dev.handover.api.model.SubscriptionStatus;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Vault;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Paging;
import dev.handover.server.platform.query.Pipeline;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import java.net.URI;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The table of subscriptions. */
@Component
public final class SubscriptionStore {
    private static final int DEFAULT_LIMIT = 25;

    private final Pipeline pipeline;
    private final JdbcClient jdbc;
    private final Vault vault;
    private final Paging paging;

    SubscriptionStore(Pipeline pipeline, JdbcClient jdbc, Vault vault, Paging paging) {
        this.pipeline = pipeline;
        this.jdbc = jdbc;
        this.vault = vault;
        this.paging = paging;
    }

    public Subscription owned(String clientId, String id) {
        return owned(clientId, id, "");
    }

    Subscription lockOwned(String clientId, String id) {
        return owned(clientId, id, " for no key update");
    }

    Page<Subscription> list(String clientId, @Nullable Integer limit, @Nullable String nextToken) {
        var where = new Where().andEqual("client_id", clientId).and("deleted_at is null");
        return paging.newestFirst(
                "select * from subscription", where, requireNonNullElse(limit, DEFAULT_LIMIT), nextToken, this::read);
    }

    public Supplier<List<Subscriber>> subscribersOf(List<String> clientIds) {
        return pipeline.later(
                """
                        select id, client_id, event_filters, rules,
                            (select version from sending_subscription where id = subscription.id) as sending_version
                        from subscription
                        where client_id = any(:clients) and deleted_at is null""",
                Map.of("clients", clientIds.toArray(String[]::new)),
                (row, n) -> new Subscriber(
                        Rows.uuid(row, "id"),
                        row.getString("client_id"),
                        row.getInt("sending_version"),
                        selection(row)));
    }

    /** Makes a client's creations take turns until the commit, so that two cannot both be the last allowed. */
    int lockAndCount(String clientId) {
        jdbc.sql("select from client where id = :client for no key update")
                .param("client", clientId)
                .query(row -> {});
        return jdbc.sql("select count(*) from subscription where client_id = :client and deleted_at is null")
                .param("client", clientId)
                .query(Integer.class)
                .single();
    }

    Subscription save(Subscription subscription) {
        var secret = subscription.destination().secret();
        var previous = subscription.destination().previous();
        var headers = subscription.destination().headers().byName();
        try {
            jdbc.sql("""
                            with lease as (insert into subscription_lease (subscription_id) values (:id) on conflict do nothing)
                            insert into subscription (id, client_id, url, sealed_auth, sealed_previous_secret,
                                previous_secret_expires_at, event_filters, rules, description, retry_schedule, retry_on,
                                timeout_seconds, rate_limit_per_second, status, version, created_at, updated_at, ordered,
                                content_type, max_concurrency, disable_after_failures, sealed_headers, secret_is_encoded)
                            values (:id, :client, :url, :auth, :previous, :previousExpiresAt, :filters::jsonb, :rules::jsonb,
                                :description, :schedule, :retryOn, :timeout, :rate, :status, :version, :createdAt, :updatedAt,
                                :ordered, :contentType, :concurrency, :disableAfter, :headers, :encoded)
                            on conflict (id) do update
                            set url = :url, sealed_auth = :auth, sealed_previous_secret = :previous,
                                previous_secret_expires_at = :previousExpiresAt, event_filters = :filters::jsonb,
                                rules = :rules::jsonb, description = :description, retry_schedule = :schedule,
                                retry_on = :retryOn, timeout_seconds = :timeout, rate_limit_per_second = :rate,
                                status = :status, disabled_reason = :disabledReason, failing_since = :failingSince,
                                held_until = null, version = :version, updated_at = :updatedAt, ordered = :ordered,
                                content_type = :contentType, max_concurrency = :concurrency,
                                disable_after_failures = :disableAfter, sealed_headers = :headers,
                                secret_is_encoded = :encoded, previous_secret_is_encoded = :previousEncoded,
                                failures_in_a_row = case when :failing then subscription.failures_in_a_row else 0 end""")
                    .param("ordered", subscription.policy().ordered())
                    .param("contentType", subscription.policy().contentType().getValue())
                    .param("concurrency", subscription.policy().maxConcurrency())
                    .param("disableAfter", subscription.policy().disableAfterFailures())
                    .param(
                            "headers",
                            headers.isEmpty()
                                    ? null
                                    : vault.seal(purpose(subscription.id()), Json.MAPPER.writeValueAsBytes(headers)))
                    .param("encoded", secret != null && secret.encoded())
                    .param(
                            "previousEncoded",
                            previous != null && previous.secret().encoded())
                    .param("failing", subscription.state().failingSince() != null)
                    .param("id", subscription.id())
                    .param("client", subscription.clientId())
                    .param("url", subscription.destination().url().toString())
                    .param(
                            "auth",
                            vault.seal(
                                    purpose(subscription.id()),
                                    Json.MAPPER.writeValueAsBytes(
                                            subscription.destination().auth())))
                    .param(
                            "previous",
                            previous == null
                                    ? null
                                    : vault.seal(
                                            purpose(subscription.id()),
                                            previous.secret().text()))
                    .param("previousExpiresAt", previous == null ? null : previous.expiresAt())
                    .param(
                            "filters",
                            Json.MAPPER.writeValueAsString(
                                    subscription.selection().filters()))
                    .param(
                            "rules",
                            Json.MAPPER.writeValueAsString(
                                    subscription.selection().rules()))
                    .param("description", subscription.description())
                    .param("schedule", subscription.policy().retrySchedule().toArray(Integer[]::new))
                    .param("retryOn", subscription.policy().retryOn().getValue())
                    .param("timeout", subscription.policy().timeoutSeconds())
                    .param("rate", subscription.policy().ratePerSecond())
                    .param("status", subscription.state().status().getValue())
                    .param("disabledReason", subscription.state().disabledReason())
                    .param("failingSince", subscription.state().failingSince())
                    .param("version", subscription.version())
                    .param("createdAt", subscription.createdAt())
                    .param("updatedAt", subscription.updatedAt())
                    .update();
            return subscription;
        } catch (DuplicateKeyException e) {
            throw new Refusal(ErrorCode.DUPLICATE_SUBSCRIPTION, "The client already has a subscription for this URL.");
        }
    }

    /** False if the subscription is no longer at this version. */
    boolean disable(Subscription subscription, String reason, OffsetDateTime now) {
        int disabled = jdbc.sql("""
                        update subscription
                        set status = 'disabled', disabled_reason = :reason, version = version + 1, updated_at = :now
                        where id = :id and version = :version and deleted_at is null""")
                .param("id", subscription.id())
                .param("version", subscription.version())
                .param("reason", reason)
                .param("now", now)
                .update();
        return disabled > 0;
    }

    void delete(UUID id, OffsetDateTime now) {
        jdbc.sql("""
                        update subscription set deleted_at = :now, url = '', sealed_auth = '', sealed_previous_secret = null,
                            sealed_headers = null
                        where id = :id""").param("id", id).param("now", now).update();
    }

    public Optional<UUID> anyDeleted(OffsetDateTime before) {
        return jdbc.sql("select id from subscription where deleted_at < :cutoff limit 1")
                .param("cutoff", before)
                .query(UUID.class)
                .optional();
    }

    public Subscription read(ResultSet row, int number) throws SQLException {
        UUID id = Rows.uuid(row, "id");
        return new Subscription(
                id,
                row.getString("client_id"),
                destination(id, row),
                selection(row),
                new DeliveryPolicy(
                        List.of((Integer[]) row.getArray("retry_schedule").getArray()),
                        RetryOn.fromValue(row.getString("retry_on")),
                        row.getInt("timeout_seconds"),
                        row.getInt("rate_limit_per_second"),
                        row.getBoolean("ordered"),
                        DeliveryContentType.fromValue(row.getString("content_type")),
                        row.getObject("max_concurrency", Integer.class),
                        row.getObject("disable_after_failures", Integer.class)),
                row.getString("description"),
                new SubscriptionState(
                        SubscriptionStatus.fromValue(row.getString("status")),
                        row.getString("disabled_reason"),
                        Rows.time(row, "failing_since"),
                        Rows.time(row, "held_until")),
                row.getInt("version"),
                Rows.time(row, "created_at"),
                Rows.time(row, "updated_at"));
    }

    private Destination destination(UUID id, ResultSet row) throws SQLException {
        var auth = Json.MAPPER.readValue(vault.open(purpose(id), row.getBytes("sealed_auth")), AuthConfig.class);
        byte[] previous = row.getBytes("sealed_previous_secret");
        byte[] headers = row.getBytes("sealed_headers");
        return new Destination(
                URI.create(row.getString("url")),
                auth,
                auth.getSecret() == null
                        ? null
                        : new SigningSecret(auth.getSecret(), row.getBoolean("secret_is_encoded")),
                previous == null
                        ? null
                        : new Destination.PreviousSecret(
                                new SigningSecret(
                                        vault.openText(purpose(id), previous),
                                        row.getBoolean("previous_secret_is_encoded")),
                                Rows.time(row, "previous_secret_expires_at")),
                headers == null
                        ? OwnHeaders.NONE
                        : new OwnHeaders(Json.readStrings(vault.openText(purpose(id), headers))));
    }

    private static EventSelection selection(ResultSet row) throws SQLException {
        return new EventSelection(
                Json.MAPPER.readValue(row.getString("event_filters"), EventFilters.class),
                List.of(Json.MAPPER.readValue(row.getString("rules"), EventRule[].class)));
    }

    private Subscription owned(String clientId, String id, String lock) {
        Subscription subscription = jdbc.sql(
                        "select * from subscription where id = any(:ids) and deleted_at is null" + lock)
                .param("ids", Ids.candidates(id))
                .query(this::read)
                .optional()
                .orElseThrow(() -> new Refusal(ErrorCode.SUBSCRIPTION_NOT_FOUND, "Subscription not found."));
        if (subscription.clientId().equals(clientId)) return subscription;
        throw new Refusal(ErrorCode.NOT_SUBSCRIPTION_OWNER, "The subscription belongs to another client.");
    }

    private static String purpose(UUID id) {
        return "secret of subscription " + id;
    }
}
