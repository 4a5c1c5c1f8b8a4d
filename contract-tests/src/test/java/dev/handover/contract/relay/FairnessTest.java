package dev.handover.contract.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Api;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import io.micrometer.core.instrument.MeterRegistry;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class FairnessTest {
    private final TestServer server = TestServer.shared();
    private final Api client = server.newClient();

    @AutoClose
    private final Receiver hanging = new Receiver().hang();

    @AutoClose
    private final Receiver healthy = new Receiver();

    @Test
    void aHangingEndpointTiesUpOnlyItsOwnSixteenRequests() {
        var stuck = TestSubscription.of(client, hanging.url());
        var flowing = TestSubscription.of(client, healthy.url());

        var ids = new Publisher(server, client).publish(700);
        flowing.awaitNonePending();

        assertThat(healthy.requests()).extracting(Receiver.Request::eventId).containsExactlyInAnyOrderElementsOf(ids);
        assertThat(hanging.awaitRequests(16)).hasSize(16);
        hanging.release();
        stuck.awaitNonePending();
        assertThat(hanging.requests()).extracting(Receiver.Request::eventId).containsExactlyInAnyOrderElementsOf(ids);
    }

    @Test
    void aClientWithManyHangingEndpointsTakesOnlyItsShare() {
        var stuck = IntStream.range(0, 20)
                .mapToObj(i -> TestSubscription.of(client, hanging.url() + i))
                .toList();
        new Publisher(server, client).publish(16);
        hanging.awaitRequests(20 + 256);

        var own = TestSubscription.of(client, healthy.url());
        own.awaitStatus(own.test(), "delivered");
        healthy.hang();
        TestSubscription.of(server.newClient(), healthy.url()).test(16);

        assertThat(healthy.awaitRequests(1 + 16)).hasSize(17);
        assertThat(hanging.requests()).hasSize(20 + 256);
        hanging.release();
        stuck.forEach(TestSubscription::awaitNonePending);
    }

    @Test
    void theQueueHoldsOnlyWhatIsPendingEvenUnderALongSnapshot() throws SQLException {
        var subscription = TestSubscription.of(client, healthy.url());
        try (Connection report = server.bean(DataSource.class).getConnection();
                var statement = report.createStatement()) {
            report.setAutoCommit(false);
            statement.execute("set transaction isolation level repeatable read; select count(*) from delivery_queue");

            new Publisher(server, client).publish(600);
            subscription.awaitNonePending();
            report.rollback();
        }

        assertThat(healthy.requests()).hasSize(600);
        assertThat(rowsOf("delivery_queue", subscription)).isZero();
        assertThat(rowsOf("delivery_attempt", subscription)).isEqualTo(600);
    }

    @Test
    void metersShowTheBacklogAndTheAttempts() {
        var registry = server.bean(MeterRegistry.class);
        var delivered = registry.get("handover.relay.attempts")
                .tag("outcome", "delivered")
                .counter();
        double before = delivered.count();
        var subscription = TestSubscription.of(client, hanging.url());
        subscription.test(5);
        hanging.awaitRequests(5);

        assertThat(registry.get("handover.relay.backlog").gauge().value()).isGreaterThanOrEqualTo(5);
        assertThat(registry.get("handover.relay.backlog.age").gauge().value()).isPositive();
        hanging.release();
        await().until(() -> delivered.count() >= before + 5);
    }

    private int rowsOf(String table, TestSubscription subscription) {
        return server.jdbc()
                .sql("select count(*) from " + table + " where subscription_id = ?::uuid")
                .param(subscription.id())
                .query(Integer.class)
                .single();
    }
}
