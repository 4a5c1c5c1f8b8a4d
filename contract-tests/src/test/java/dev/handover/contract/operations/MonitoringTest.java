package dev.handover.contract.operations;

import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.relay.TestSubscription;
import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import dev.handover.server.platform.database.Database;
import dev.handover.server.platform.spec.Contract;
import dev.handover.server.platform.spec.Operation;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

class MonitoringTest {
    private static final String END_OTHER_SESSIONS = """
            select pg_terminate_backend(pid, 5000) from pg_stat_activity
            where datname = current_database() and pid <> pg_backend_pid()""";

    private static final String RELAY_SESSIONS =
            "select count(*) from pg_stat_activity where datname = current_database() and application_name = 'handover-relay'";

    @Test
    void aMetricsKeyReadsTheMetricsAndNothingElse() {
        Api prometheus = TestServer.shared().admin().newKey("metrics");

        assertThat(prometheus.get("/metrics").expect(200).body()).contains("handover_requests_seconds");
        for (Operation operation : Contract.INSTANCE.operations()) {
            if (operation.isOpen() || operation.id().equals("getMetrics")) continue;
            String path = operation.path().getPatternString().replaceAll("\\{\\w+}", "0");
            prometheus.send(operation.method(), path, null).expect(403, "INSUFFICIENT_SCOPE");
        }
    }

    @Test
    void onlyAdminGivesThatScope() {
        Answer refused = TestServer.shared().newClient().post("/v1/access-keys", object("scopes", List.of("metrics")));

        assertThat(refused.expect(400).text("message")).contains("must not include metrics");
    }

    @Tag("long")
    @Test
    void aNodeIsNotReadyWhileItsDatabaseIsReadOnly() throws Exception {
        try (var server = TestServer.start(Map.of());
                var connection = server.bean(Database.class).connect();
                var receiver = new Receiver()) {
            var subscription = TestSubscription.of(server.newClient(), receiver.url());
            var owner = JdbcClient.create(new SingleConnectionDataSource(connection, true));
            String alter = "alter database " + connection.getCatalog();

            owner.sql(alter + " set default_transaction_read_only = on").update();
            owner.sql(END_OTHER_SESSIONS).query().listOfRows();

            await().until(() ->
                    server.anonymous().get("/v1/health/ready").body().contains("read-only"));
            server.anonymous().get("/v1/health/ready").expect(503, "SERVICE_UNAVAILABLE");
            server.anonymous().get("/v1/health/live").expect(200);

            owner.sql(alter + " reset default_transaction_read_only").update();

            await().until(() -> server.anonymous().get("/v1/health/ready").status() == 200);
            await().until(() -> server.admin()
                            .post("/v1/admin/clients", object("name", "After"))
                            .status()
                    == 201);

            // The same with no probe to notice it.
            Api admin = server.admin();
            owner.sql(alter + " set default_transaction_read_only = on").update();
            owner.sql(END_OTHER_SESSIONS).query().listOfRows();
            await().until(() -> admin.get("/v1/admin/clients").status() == 200);
            admin.post("/v1/admin/clients", object("name", "During")).expect(503, "SERVICE_UNAVAILABLE");
            await().until(() -> owner.sql(RELAY_SESSIONS).query(Integer.class).single() > 0);

            owner.sql(alter + " reset default_transaction_read_only").update();

            await().until(() ->
                    admin.post("/v1/admin/clients", object("name", "Unprobed")).status() == 201);

            // The relay has connections of its own.
            await().ignoreExceptionsInstanceOf(AssertionError.class)
                    .until(() -> !subscription.test().isEmpty());
            receiver.awaitRequests(1);
        }
    }
}
