package dev.handover.contract.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.relay.TestSubscription;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Node;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.ServerProcess;
import dev.handover.contract.support.TestPostgres;
import dev.handover.contract.support.TestYard;
import dev.handover.server.platform.MasterKey;
import dev.handover.server.platform.StartupFailure;
import dev.handover.server.platform.database.DataFolder;
import dev.handover.server.platform.database.Database;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/**
 * Two nodes under load while everything fails in turn. It goes on until {@code -Dfaults.kills} processes have had SIGKILL, in
 * an order that {@code -Dfaults.seed} decides.
 */
@Tag("long")
class FaultRunTest {
    private static final int KILLS = Integer.getInteger("faults.kills", 7);
    private static final long SEED = Long.getLong("faults.seed", 1);

    private final Random random = new Random(SEED);
    private int nodeKills;
    private int databaseKills;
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
                    "HANDOVER_PUBLIC_URL",
                    "http://localhost:1",
                    "HANDOVER_OPEN_LIMIT",
                    "0",
                    "HANDOVER_DATABASE_CONNECTIONS",
                    "8",
                    "HANDOVER_LOG_REQUESTS",
                    "false");
            // Together, on an empty database, so that they race to migrate it.
            try (var first = ServerProcess.launch(settings, "serve");
                    var second = ServerProcess.launch(settings, "serve")) {
                var callers = new StubbornCallers(List.of(first.awaitReady(), second.awaitReady()));
                Api client = first.newClient();
                var yard = TestYard.open(first, "requireVerification", true);
                Api carrier = first.newClient();
                receiver.answer(200, "");
                for (Api party : List.of(client, yard.operator(), carrier))
                    TestSubscription.of(
                            party, receiver.url(), "retrySchedule", List.of(1, 1, 1, 2, 2, 3, 3, 5, 10, 20));
                var load = new FaultLoad(callers, client);
                var trucks = new FaultTrucks(callers, yard, carrier);
                var working = Race.inBackground(
                        FaultLoad.WORKERS + FaultTrucks.WORKERS,
                        worker -> callers.repeat(
                                new Random(SEED + worker), worker < FaultLoad.WORKERS ? load::journey : trucks::truck));
                Runnable progress = () -> {
                    int journeys = load.delivered.size();
                    int steps = trucks.steps.get();
                    await().atMost(Duration.ofMinutes(2))
                            .pollInterval(Duration.ofMillis(10))
                            .until(() -> (load.delivered.size() > journeys && trucks.steps.get() >= steps + 3)
                                    || callers.isStopped());
                };
                var faults = new ArrayList<Runnable>(List.of(
                        () -> killNode(first, callers, progress, () -> {}),
                        () -> killNode(second, callers, progress, () -> {}),
                        () -> killDatabase(wire),
                        () -> killDatabase(wire),
                        () -> killDatabase(wire),
                        () -> killNode(
                                random.nextBoolean() ? first : second, callers, () -> {}, () -> killDatabase(wire)),
                        wire::cut,
                        () -> {
                            receiver.answer(503, "");
                            progress.run();
                            receiver.answer(200, "");
                        }));
                try {
                    progress.run();
                    stopAndStartDatabase(wire, first);
                    while (nodeKills + databaseKills < KILLS && !callers.isStopped()) {
                        Collections.shuffle(faults, random);
                        for (Runnable fault : faults) {
                            progress.run();
                            fault.run();
                        }
                    }
                    progress.run();
                } finally {
                    callers.stop();
                }
                working.join();

                assertThat(callers.retries).hasPositiveValue();
                var jdbc = JdbcClient.create(postgres.unpooled());
                check(load, client, jdbc);
                trucks.check(jdbc);
                int events = awaitEveryEvent(jdbc, receiver);
                System.out.printf(
                        "Fault run: %d kills (%d of a node, %d of the database) and %d repeated requests. All accounted for:%n"
                                + "  %d contested permits, %d deliveries, %d ledger entries, %d audited changes%n  %s%n"
                                + "  %d events, in %d webhooks%n",
                        nodeKills + databaseKills,
                        nodeKills,
                        databaseKills,
                        callers.retries.get(),
                        load.permits.size(),
                        load.delivered.size(),
                        load.ledgerIds.size(),
                        load.acknowledged.size(),
                        trucks.counts(),
                        events,
                        receiver.requestsAnswered(200).size());
            }
        }
    }

    private static int awaitEveryEvent(JdbcClient jdbc, Receiver receiver) {
        Set<String> events = Set.copyOf(jdbc.sql("select convert_from(body, 'UTF8') from event")
                .query(String.class)
                .list());
        await().atMost(Duration.ofMinutes(3))
                .pollInterval(Duration.ofMillis(500))
                .until(() -> events.equals(receiver.requestsAnswered(200).stream()
                        .map(Receiver.Request::text)
                        .collect(Collectors.toSet())));
        return events.size();
    }

    private static void check(FaultLoad load, Api client, JdbcClient jdbc) {
        Function<String, List<String>> column = sql -> jdbc.sql("""
                with permit as (select * from permit where client_id = :client),
                    ledger_entry as (select * from ledger_entry where client_id = :client),
                    custody_session as (select * from custody_session where client_id = :client),
                    event as (select * from event where client_id = :client)
                """ + sql)
                .param("client", client.clientId())
                .query(String.class)
                .list();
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

    /** The callers rest while the node starts, which then has the processor to itself. */
    private void killNode(ServerProcess node, StubbornCallers callers, Runnable survivorWorks, Runnable atOnce) {
        node.kill();
        nodeKills++;
        atOnce.run();
        survivorWorks.run();
        callers.restDuring(node::restart);
    }

    /** Every one of its processes, so that nothing is written that was only in its memory. */
    private void killDatabase(Wire wire) {
        ProcessHandle postmaster = folder.read("postgres/postmaster.pid")
                .flatMap(text -> text.lines().findFirst())
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .orElseThrow();
        List<ProcessHandle> processes =
                Stream.concat(Stream.of(postmaster), postmaster.children()).toList();
        processes.forEach(ProcessHandle::destroyForcibly);
        databaseKills++;
        await().pollInterval(Duration.ofMillis(5))
                .until(() -> processes.stream()
                        .allMatch(process -> process.info().command().isEmpty()));
        postgres.close();
        startDatabase(wire);
    }

    private void stopAndStartDatabase(Wire wire, Node witness) {
        postgres.close();
        await().untilAsserted(() -> witness.anonymous().get("/v1/health/ready").expect(503, "SERVICE_UNAVAILABLE"));
        witness.anonymous().get("/v1/health/live").expect(200);
        startDatabase(wire);
    }

    /** PostgreSQL refuses to start while a process that was born during the kill still has its memory. */
    private void startDatabase(Wire wire) {
        postgres = await().pollInSameThread()
                .ignoreException(StartupFailure.class)
                .until(() -> Database.embedded(folder), started -> true);
        wire.leadTo(postgres);
    }
}
