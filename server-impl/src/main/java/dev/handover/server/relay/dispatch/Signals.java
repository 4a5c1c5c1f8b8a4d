package dev.handover.server.relay.dispatch;

import dev.handover.server.platform.database.Database;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.relay.subscription.SubscriptionModified;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collection;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcUtils;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Tells whichever node sends for a subscription that it has news. A lost signal costs only the wait for a sweep. */
@Component
final class Signals {
    private static final String QUEUED = "handover_relay_queued";
    private static final String CHANGED = "handover_relay_changed";
    private static final int LISTEN_MS = 250;
    /** A connection that only listens would never notice that its peer has vanished. */
    private static final int LISTENS_PER_CHECK = 120;

    private final Lanes lanes;
    private final JdbcClient jdbc;
    private final RelayDatabase relayDatabase;
    private final Database database;
    private @Nullable Connection listening;
    private int listens;

    Signals(Lanes lanes, JdbcClient jdbc, RelayDatabase relayDatabase, Database database) {
        this.lanes = lanes;
        this.jdbc = jdbc;
        this.relayDatabase = relayDatabase;
        this.database = database;
    }

    /** Changes are rare enough to notify from their transaction. */
    @EventListener
    void changed(SubscriptionModified modified) {
        UUID subscriptionId = modified.subscriptionId();
        jdbc.sql("select pg_notify(:channel, :id)")
                .param("channel", CHANGED)
                .param("id", subscriptionId.toString())
                .query(row -> {});
        afterCommit(() -> {
            lanes.forgetIfLeased(subscriptionId);
            lanes.wake(subscriptionId);
        });
    }

    /** For subscriptions that another node has leased. */
    void passOn(Collection<UUID> subscriptionIds) {
        if (subscriptionIds.isEmpty()) return;
        relayDatabase
                .sql("select pg_notify(:channel, id) from unnest(:ids) id")
                .param("channel", QUEUED)
                .param("ids", Rows.names(subscriptionIds))
                .query(row -> {});
    }

    /** Waits a moment for other nodes' signals. */
    synchronized void listen() throws SQLException {
        try {
            Connection connection = listening != null ? listening : connect();
            if (++listens % LISTENS_PER_CHECK == 0 && !connection.isValid(5))
                throw new SQLException("The database does not answer");
            for (var signal : connection.unwrap(PGConnection.class).getNotifications(LISTEN_MS)) {
                UUID subscriptionId = UUID.fromString(signal.getParameter());
                if (signal.getName().equals(CHANGED)) lanes.forgetIfLeased(subscriptionId);
                else lanes.wakeIfLeased(subscriptionId);
            }
        } catch (SQLException e) {
            stopListening();
            throw e;
        }
    }

    synchronized void stopListening() {
        JdbcUtils.closeConnection(listening);
        listening = null;
    }

    private Connection connect() throws SQLException {
        Connection connection = database.connect();
        listening = connection;
        try (var statement = connection.createStatement()) {
            statement.execute("listen " + QUEUED + "; listen " + CHANGED);
        }
        return connection;
    }

    private static void afterCommit(Runnable action) {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                action.run();
            }
        });
    }
}
