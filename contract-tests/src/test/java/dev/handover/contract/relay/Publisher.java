package dev.handover.contract.relay;

import dev.handover.api.model.AuthorizationExpired;
import dev.handover.api.model.SubscriptionDisabled;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestServer;
import dev.handover.server.access.ClientId;
import dev.handover.server.event.Event;
import dev.handover.server.event.EventLog;
import dev.handover.server.platform.Transactions;
import dev.handover.server.vehicle.Vin;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Publishes through the server's own event log, for what requests cannot arrange: bulk, and commits on cue. */
record Publisher(TestServer server, Api client) {
    List<String> publish(int count) {
        return publish(count, () -> {});
    }

    /** Returns the events' ids. {@code beforeCommit} runs when they are stored and queued, and no one can see them yet. */
    List<String> publish(int count, Runnable beforeCommit) {
        return server.bean(Transactions.class).write(() -> {
            var ids = Stream.generate(this::publishOne).limit(count).toList();
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void beforeCommit(boolean readOnly) {
                    beforeCommit.run();
                }
            });
            return ids;
        });
    }

    /** One event about each of these vehicles, in one transaction. */
    void publishAbout(List<String> vins) {
        server.bean(Transactions.class).run(() -> {
            for (String vin : vins) {
                var payload = new AuthorizationExpired()
                        .authorizationId(UUID.randomUUID())
                        .vin(vin)
                        .expiredAt(server.clock().now())
                        .version(2);
                server.bean(EventLog.class).publish(new ClientId(client.clientId()), new Vin(vin), payload);
            }
        });
    }

    private String publishOne() {
        var payload = new SubscriptionDisabled()
                .subscriptionId(UUID.randomUUID())
                .reason("GONE")
                .disabledAt(server.clock().now());
        return Event.wireId(server.bean(EventLog.class).publish(new ClientId(client.clientId()), null, payload));
    }
}
