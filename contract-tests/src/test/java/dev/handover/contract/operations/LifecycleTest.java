package dev.handover.contract.operations;

import static dev.handover.contract.support.Bodies.JSON;
import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.relay.TestSubscription;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.ServerProcess;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestPostgres;
import dev.handover.contract.support.TestServer;
import dev.handover.server.platform.MasterKey;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import dev.handover.server.platform.database.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** The server as a process, on its embedded PostgreSQL. */
@Tag("long")
class LifecycleTest {
    @Test
    void afterKillNineEveryAcknowledgedAuthorizationIsThereAndItsEventsArrive() throws Exception {
        try (var receiver = new Receiver();
                var server = ServerProcess.start(Map.of())) {
            receiver.answer(503, "");
            Api client = server.newClient();
            TestSubscription.of(
                    client,
                    receiver.url(),
                    "retrySchedule",
                    List.of(1, 1, 2, 2, 3, 5, 8, 10, 20, 30),
                    "eventFilters",
                    object("include", List.of("custody.authorization.created")));
            var acknowledged = new CopyOnWriteArrayList<TestPermit>();
            var writing = Race.inBackground(4, writer -> {
                for (int i = 0; i < 5000; i++) acknowledged.add(TestPermit.anywhere(client));
                return writer;
            });
            await().until(() -> acknowledged.size() >= 40);

            server.kill();
            assertThatThrownBy(writing::join).hasRootCauseInstanceOf(IOException.class);
            receiver.answer(200, "");
            server.restart();

            assertThat(acknowledged)
                    .allSatisfy(permit -> assertThat(permit.status()).isEqualTo("PENDING"));
            await().untilAsserted(() -> assertThat(receiver.requestsAnswered(200).stream()
                            .map(request ->
                                    request.event().at("/data/authorizationId").asString()))
                    .containsAll(acknowledged.stream().map(TestPermit::id).toList()));
        }
    }

    @Test
    void itIsDurablePrivateAloneInItsFolderAndStopsCleanly() throws Exception {
        try (var server = ServerProcess.start(Map.of("HANDOVER_ADMIN_SECRET", "", "HANDOVER_ENV", "production"))) {
            Path folder = server.dataDir();
            String secret = Files.readString(folder.resolve("admin-secret")).strip();
            Api admin = server.as("admin", secret).with("X-Correlation-ID", "trace-\"77\"");
            admin.with("Sandbox-Fault", "POOL_FANOUT_FAILURE").get("/v1/me").expect(400);
            admin.post("/sandbox/stages").expect(404, "ROUTE_NOT_FOUND");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
                    .isEqualTo("rwx------");
            try (var database = Database.attach(new Settings(Map.of("HANDOVER_DATA_DIR", folder.toString())))) {
                assertThat(JdbcClient.create(database.unpooled())
                                .sql("select current_setting('fsync') || current_setting('synchronous_commit')")
                                .query(String.class)
                                .single())
                        .isEqualTo("onon");
                assertThatThrownBy(() -> DriverManager.getConnection(
                                database.url().replaceFirst("password=.*", "password=guess")))
                        .hasMessageContaining("password");
            }
            assertThat(refusal(server, "HANDOVER_DATA_DIR", TestPostgres.newFolder()))
                    .contains("Cannot listen on port " + server.url().getPort());
            assertThat(refusal(server, "HANDOVER_PORT", 0)).contains("is in use by another server");

            ProcessHandle crashed = postmaster(folder);
            crashed.destroyForcibly();
            await().ignoreExceptions()
                    .until(() -> postmaster(folder).pid() != crashed.pid()
                            && admin.get("/v1/me").status() == 200);
            ProcessHandle postgres = postmaster(folder);
            server.stop();

            await().until(() -> postgres.info().command().isEmpty());
            List<JsonNode> log = server.output().lines().map(JSON::readTree).toList();
            assertThat(log)
                    .extracting(line -> line.get("message").asString())
                    .anyMatch(message ->
                            message.contains(folder.resolve("admin-secret").toString()))
                    .endsWith("Handover has stopped.");
            assertThat(log)
                    .anyMatch(line -> line.path("correlationId").asString("").equals("trace-\"77\""));
            assertThat(server.output())
                    .doesNotContain(
                            secret,
                            Files.readString(folder.resolve("database-password"))
                                    .strip());
            assertThat(refusal(
                            server, "HANDOVER_MASTER_KEY", MasterKey.generate().encoded()))
                    .contains("Wrong master key");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "HANDOVER_PORT, eighty, HANDOVER_PORT must be a number",
        "HANDOVER_ENV, prod, 'must be one of sandbox, production'",
        "HANDOVER_BIND, 0.0.0.0, set HANDOVER_ENV",
        "HANDOVER_PUBLIC_URL, https://handover.example.com, set HANDOVER_ENV",
        "HANDOVER_PUBLIC_URL, handover.example.com, must be an http or https URL",
        "HANDOVER_MASTER_KEY, '', HANDOVER_MASTER_KEY is required",
        "HANDOVER_MASTER_KEY, c2hvcnQ=, 32 bytes",
        "HANDOVER_DATABASE_URL, postgres://localhost/x, must look like jdbc:postgresql:"
    })
    void aBadSettingIsNamed(String name, String value, String told) {
        assertThatThrownBy(() -> TestServer.start(Map.of(name, value)))
                .isInstanceOf(StartupFailure.class)
                .hasMessageContaining(told);
    }

    private static String refusal(ServerProcess like, String name, Object value) {
        var variables = new HashMap<>(like.variables());
        variables.put(name, value.toString());
        var process = ServerProcess.launch(variables, "serve");
        assertThat(process.awaitExit()).isEqualTo(1);
        assertThat(process.output().lines()).hasSize(1);
        return process.output();
    }

    private static ProcessHandle postmaster(Path folder) throws IOException {
        return ProcessHandle.of(Long.parseLong(Files.readAllLines(folder.resolve("postgres/postmaster.pid"))
                        .get(0)))
                .orElseThrow();
    }
}
