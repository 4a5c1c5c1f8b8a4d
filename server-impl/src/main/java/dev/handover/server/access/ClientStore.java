package dev.handover.server.access;

import dev.handover.api.model.Carrier;
import dev.handover.api.model.Client;
import dev.handover.api.model.DriverAuthorizationMode;
import dev.handover.api.model.Scope;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Paging;
import dev.handover.server.platform.query.Pipeline;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.namedparam.BeanPropertySqlParameterSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The clients and their settings. */
@Component
public final class ClientStore {
    static final String ADMIN = "admin";
    private static final List<Scope> ORDINARY_SCOPES = List.of(Scope.CUSTODY, Scope.YARD, Scope.GATE, Scope.RELAY);

    private final Pipeline pipeline;
    private final JdbcClient jdbc;
    private final Paging paging;
    private final Clock clock;

    ClientStore(Pipeline pipeline, JdbcClient jdbc, Paging paging, Clock clock) {
        this.pipeline = pipeline;
        this.jdbc = jdbc;
        this.paging = paging;
        this.clock = clock;
    }

    public Optional<Client> find(String clientId) {
        return jdbc.sql("select * from client where id = :id")
                .param("id", storedForm(clientId))
                .query(ClientStore::read)
                .optional();
    }

    public Client get(ClientId clientId) {
        return find(clientId.value()).orElseThrow();
    }

    public Supplier<Client> getLater(ClientId clientId) {
        var found = pipeline.later("select * from client where id = :id", Map.of("id", clientId), ClientStore::read);
        return () -> found.get().get(0);
    }

    /** The names of those that exist, by id. */
    public Map<String, String> names(Collection<String> ids) {
        var names = new HashMap<String, String>();
        if (ids.isEmpty()) return names;
        Where where = new Where().andAnyOf("id", Rows.names(ids));
        jdbc.sql("select id, name from client" + where.sql())
                .params(where.parameters())
                .query(row -> {
                    names.put(row.getString("id"), row.getString("name"));
                });
        return names;
    }

    /** Every company that is not disabled, newest first. */
    public List<Carrier> carriers() {
        return jdbc.sql(
                        "select id, name, usdot_number, phone from client where not disabled and id <> :admin order by seq desc")
                .param("admin", ADMIN)
                .query((row, n) -> new Carrier(row.getString("id"), row.getString("name"))
                        .usdotNumber(row.getString("usdot_number"))
                        .phone(row.getString("phone")))
                .list();
    }

    /** A client is often disabled because its secret was stolen, so its authorizations then release nothing. */
    public boolean isDisabled(ClientId clientId) {
        return get(clientId).getDisabled();
    }

    Optional<Client> lock(String clientId) {
        return jdbc.sql("select * from client where id = :id for no key update")
                .param("id", storedForm(clientId))
                .query(ClientStore::read)
                .optional();
    }

    void lockShared(String clientId) {
        jdbc.sql("select from client where id = :client for share")
                .param("client", clientId)
                .query(row -> {});
    }

    /** A lock that can be had before the row exists. */
    void lockAdmin() {
        jdbc.sql("select pg_advisory_xact_lock(hashtext('admin client'))")
                .query()
                .singleRow();
    }

    Page<Client> list(@Nullable Integer limit, @Nullable String nextToken) {
        return paging.newestFirst("select * from client", new Where(), limit, nextToken, ClientStore::read);
    }

    /** A client with the default settings, not yet saved. */
    Client draft(String clientId, String name) {
        return new Client()
                .clientId(clientId)
                .name(name)
                .scopes(scopesOf(clientId))
                .driverAuthorizationMode(DriverAuthorizationMode.SINGLE_DRIVER)
                .driverListMax(25)
                .firstAcceptCancelsOthers(false)
                .rateLimitPerSecond(200)
                .subscriptionMax(30)
                .disabled(false)
                .version(0)
                .createdAt(OffsetDateTime.now(clock));
    }

    /** Stores the client as its next version. */
    Client save(Client client) {
        client.version(client.getVersion() + 1).updatedAt(OffsetDateTime.now(clock));
        jdbc.sql("""
                insert into client (id, name, driver_authorization_mode, risk_acknowledgment, risk_acknowledged_by,
                    risk_acknowledged_at, driver_list_max, first_accept_cancels_others, rate_limit_per_second,
                    subscription_max, usdot_number, phone, disabled, version, created_at, updated_at)
                values (:clientId, :name, :driverAuthorizationMode.value, :riskAcknowledgment, :riskAcknowledgedBy,
                    :riskAcknowledgedAt, :driverListMax, :firstAcceptCancelsOthers, :rateLimitPerSecond,
                    :subscriptionMax, :usdotNumber, :phone, :disabled, :version, :createdAt, :updatedAt)
                on conflict (id) do update
                set name = :name, driver_authorization_mode = :driverAuthorizationMode.value,
                    risk_acknowledgment = :riskAcknowledgment, risk_acknowledged_by = :riskAcknowledgedBy,
                    risk_acknowledged_at = :riskAcknowledgedAt, driver_list_max = :driverListMax,
                    first_accept_cancels_others = :firstAcceptCancelsOthers, rate_limit_per_second = :rateLimitPerSecond,
                    subscription_max = :subscriptionMax, usdot_number = :usdotNumber, phone = :phone,
                    disabled = :disabled, version = :version, updated_at = :updatedAt""").paramSource(new BeanPropertySqlParameterSource(client)).update();
        return client;
    }

    /** A client id in any of the id forms, as the table has it. */
    private String storedForm(String written) {
        if (written.equals(ADMIN) || Ids.isUuid(written)) return written.toLowerCase(Locale.ROOT);
        return jdbc.sql("select id from client where id = any(:ids)")
                .param("ids", Rows.names(List.of(Ids.candidates(written))))
                .query(String.class)
                .optional()
                .orElse(written);
    }

    private static List<Scope> scopesOf(String clientId) {
        return clientId.equals(ADMIN) ? List.of(Scope.ADMIN) : ORDINARY_SCOPES;
    }

    static Client read(ResultSet row, int number) throws SQLException {
        return new Client()
                .clientId(row.getString("id"))
                .name(row.getString("name"))
                .scopes(scopesOf(row.getString("id")))
                .driverAuthorizationMode(DriverAuthorizationMode.fromValue(row.getString("driver_authorization_mode")))
                .riskAcknowledgment(row.getString("risk_acknowledgment"))
                .riskAcknowledgedBy(row.getString("risk_acknowledged_by"))
                .riskAcknowledgedAt(Rows.time(row, "risk_acknowledged_at"))
                .driverListMax(row.getInt("driver_list_max"))
                .firstAcceptCancelsOthers(row.getBoolean("first_accept_cancels_others"))
                .rateLimitPerSecond(row.getInt("rate_limit_per_second"))
                .subscriptionMax(row.getInt("subscription_max"))
                .usdotNumber(row.getString("usdot_number"))
                .phone(row.getString("phone"))
                .disabled(row.getBoolean("disabled"))
                .version(row.getInt("version"))
                .createdAt(Rows.time(row, "created_at"))
                .updatedAt(Rows.time(row, "updated_at"));
    }
}
