package dev.handover.contract.operations;

import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Node;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.ServerProcess;
import dev.handover.contract.support.TestPostgres;
import dev.handover.server.platform.MasterKey;
import dev.handover.server.platform.database.DataFolder;
import dev.handover.server.platform.database.Database;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** Two nodes under load while everything fails in turn. {@code -Dfaults.rounds} and {@code -Dfaults.seed} vary it. */
@Tag("long")
class FaultRunTest {
    private static final int ROUNDS = Integer.getInteger("faults.rounds", 1);
    private static final long SEED = Long.getLong("faults.seed", 1);

    private final DataFolder folder = new DataFolder(TestPostgres.newFolder());

    @AutoClose
    private Database postgres = Database.embedded(folder);

    @Test
    void nothingAcknowledgedIsLostAndNoInvariantBreaks() throws Exception {
        try (var wire = new Wire();
                var receiver = new Receiver()) {
            var settings = Map.of(
                    "HANDOVER_DATABASE_URL",
                    wire.leadTo(postgres),
                    "HANDOVER_MASTER_KEY",
                    MasterKey.generate().encoded(),
                    "HANDOVER_LOG_REQUESTS",
                    "false");
            // Together, on an empty database, so that they race to migrate it.
            try (var first = ServerProcess.launch(settings, "serve");
                    var second = ServerProcess.launch(settings, "serve")) {
                Api client = first.awaitReady().newClient();
                receiver.answer(200, "");
                client.post(
                                "/event-relay/subscriptions",
                                object(
                                        "url",
                                        receiver.url(),
                                        "authConfig",
                                        object("type", "HMAC_SHA256"),
                                        "retrySchedule",
                                        List.of(1, 1, 1, 2, 2, 3, 3, 5, 10, 20)))
                        .expect(201);
                var load = new FaultLoad(List.of(client, client.at(second.awaitReady())));
                var working = Race.inBackground(FaultLoad.WORKERS, worker -> load.work(SEED + worker));
                var faults = new ArrayList<Runnable>(List.of(
                        () -> killAndRestart(first),
                        () -> killAndRestart(second),
                        wire::cut,
                        wire::cut,
                        () -> restartPostgres(wire, first, false),
                        () -> restartPostgres(wire, second, true),
                        () -> {
                            receiver.answer(503, "");
                            awaitProgress(load, working);
                            receiver.answer(200, "");
                        }));
                var random = new Random(SEED);
                try {
                    for (int round = 0; round < ROUNDS; round++) {
                        Collections.shuffle(faults, random);
                        for (Runnable fault : faults) {
                            awaitProgress(load, working);
                            fault.run();
                        }
                    }
                    awaitProgress(load, working);
                } finally {
                    load.stop();
                }
                working.join();

                check(load, client, receiver);
            }
        }
    }

    private void check(FaultLoad load, Api client, Receiver receiver) {
        var jdbc = JdbcClient.create(postgres.unpooled());
        Function<String, List<String>> column =
                sql -> jdbc.sql(sql).query(String.class).list();
        assertThat(load.retries).hasPositiveValue();
        assertThat(column.apply("select id from permit")).hasSameElementsAs(load.permits);
        assertThat(column.apply("select id from permit where status = 'RELEASED'"))
                .hasSameElementsAs(load.released);
        // No caller is told the id of the entry that closes an overtaken journey, which has an event instead.
        assertThat(
                        column.apply(
                                "select entry ->> 'transferId' from ledger_entry where entry ->> 'transferType' = 'ABANDONMENT'"))
                .hasSameSizeAs(column.apply("select id from event where type = 'custody.session.abandoned'"));
        assertThat(
                        column.apply(
                                "select entry ->> 'transferId' from ledger_entry where entry ->> 'transferType' <> 'ABANDONMENT'"))
                .hasSameElementsAs(load.ledgerIds)
                .doesNotHaveDuplicates();
        assertThat(column.apply("select authorization_id from custody_session where state = 'DELIVERED'"))
                .isNotEmpty()
                .hasSameElementsAs(load.delivered);
        checkPermitsTookTurns(column.apply("select convert_from(body, 'UTF8') from event order by seq"));
        checkAudit(load, client);
        assertThat(load.vins)
                .allSatisfy(vin -> assertThat(
                                client.get("/v1/transfers/verify/" + vin).text("valid"))
                        .isEqualTo("true"));
        assertThat(column.apply("select id from event where type = 'custody.authorization.created'"))
                .hasSameSizeAs(load.permits);
        assertThat(
                        column.apply(
                                "select id from event where type in ('custody.vehicle.released', 'custody.transfer.completed')"))
                .hasSameSizeAs(load.ledgerIds);
        Set<String> events = Set.copyOf(column.apply("select convert_from(body, 'UTF8') from event"));
        await().pollInterval(Duration.ofMillis(500))
                .until(() -> events.equals(receiver.requestsAnswered(200).stream()
                        .map(Receiver.Request::text)
                        .collect(Collectors.toSet())));
        System.out.printf(
                "Fault run: %d permits, %d deliveries, %d ledger entries, %d audited changes and %d events, all accounted for.%n",
                load.permits.size(),
                load.delivered.size(),
                load.ledgerIds.size(),
                load.acknowledged.size(),
                events.size());
    }

    /** At no time in the run, and not only at its end, did a vehicle have two permits or leave under any but its one. */
    private static void checkPermitsTookTurns(List<String> events) {
        var active = new HashMap<String, String>();
        for (String body : events) {
            JsonNode event = Bodies.JSON.readTree(body);
            String type = event.get("type").asString();
            String vin = event.at("/data/vin").asString("");
            String permit = event.at("/data/authorizationId").asString("");
            if (type.equals("custody.authorization.created"))
                assertThat(active.put(vin, permit))
                        .as("the active permit before %s", body)
                        .isNull();
            if (type.equals("custody.vehicle.released"))
                assertThat(active.remove(vin))
                        .as("the active permit before %s", body)
                        .isEqualTo(permit);
        }
    }

    /** A repeated POST acts once and has one entry. A repeated PUT may act again. */
    private static void checkAudit(FaultLoad load, Api client) {
        var entries = new HashMap<String, Integer>();
        for (String from = ""; from != null; ) {
            JsonNode page = client.get("/v1/audit?limit=100" + from).expect(200).json();
            for (JsonNode entry : page.get("items")) {
                if (!entry.has("vin") || entry.get("refused").asBoolean()) continue;
                assertThat(entry.at("/actor/id").asString()).isEqualTo(client.clientId());
                entries.merge(entry.get("correlationId").asString(), 1, Integer::sum);
            }
            from = page.has("nextToken")
                    ? "&nextToken=" + Api.encode(page.get("nextToken").asString())
                    : null;
        }
        assertThat(entries.keySet()).as("the audited changes").isEqualTo(load.acknowledged.keySet());
        load.acknowledged.forEach((call, method) -> {
            if (method.equals("POST")) assertThat(entries).containsEntry(call, 1);
        });
    }

    private static void awaitProgress(FaultLoad load, CompletableFuture<?> working) {
        int before = load.delivered.size();
        await().until(() -> load.delivered.size() >= before + 3 || working.isDone());
    }

    private static void killAndRestart(ServerProcess node) {
        node.kill();
        node.restart();
    }

    /** A crash is SIGQUIT, on which PostgreSQL stops without a checkpoint and must recover from its log. */
    private void restartPostgres(Wire wire, Node witness, boolean crash) {
        if (crash)
            signalQuit(folder.read("postgres/postmaster.pid")
                    .orElseThrow()
                    .lines()
                    .findFirst()
                    .orElseThrow());
        postgres.close();
        witness.anonymous().get("/v1/health/ready").expect(503, "SERVICE_UNAVAILABLE");
        witness.anonymous().get("/v1/health/live").expect(200);
        postgres = Database.embedded(folder);
        wire.leadTo(postgres);
    }

    private void signalQuit(String pid) {
        try {
            assertThat(new ProcessBuilder("sh", "-c", "kill -QUIT " + Long.parseLong(pid))
                            .start()
                            .onExit()
                            .join()
                            .exitValue())
                    .isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        await().until(() -> folder.read("postgres/postmaster.pid").isEmpty());
    }
}
