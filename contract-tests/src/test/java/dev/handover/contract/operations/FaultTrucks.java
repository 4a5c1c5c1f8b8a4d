package dev.handover.contract.operations;

import static dev.handover.contract.support.Bodies.object;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestLoad;
import dev.handover.contract.support.TestYard;
import dev.handover.contract.wallet.GateCheck;
import dev.handover.contract.wallet.TestWallet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** A yard that imports its stock, and trucks that collect it. Each step needs the one before, so one that is lost fails the next. */
final class FaultTrucks {
    static final int WORKERS = 2;
    private static final int ON_A_TRUCK = 3;
    private static final int HELD_BY_A_FILE = 20;

    final AtomicInteger steps = new AtomicInteger();

    private final Set<String> held = ConcurrentHashMap.newKeySet();
    private final Set<String> cleared = ConcurrentHashMap.newKeySet();
    private final Set<String> loads = ConcurrentHashMap.newKeySet();
    private final Set<String> releases = ConcurrentHashMap.newKeySet();
    private final StubbornCallers callers;
    private final TestYard yard;
    private final Api carrier;

    FaultTrucks(StubbornCallers callers, TestYard yard, Api carrier) {
        this.callers = callers;
        this.yard = yard;
        this.carrier = carrier;
    }

    void truck(Random random) {
        List<String> vins = importStock(random);
        String load = post(random, carrier, "/v1/loads", TestLoad.request(yard.facilityId(), vins))
                .expect(201)
                .text("loadId");
        loads.add(load);
        // A driver whose collection broke off asks for a new invitation, and a guard for a new scan.
        TestWallet phone = callers.insist(
                random,
                node -> new TestWallet(node)
                        .collect(post(random, carrier, "/v1/loads/" + load + "/invitation", null)
                                .expect(201)));
        Answer verdicts = callers.insist(
                random,
                node -> GateCheck.open(yard.operator().at(node), vins.get(0), yard.facilityId())
                        .answeredBy(phone.at(node)));
        assertThat(verdicts.at("vehicles").findValuesAsString("status"))
                .as(verdicts.body())
                .hasSize(ON_A_TRUCK)
                .containsOnly("approved");
        for (JsonNode verdict : verdicts.at("vehicles")) {
            var release = object(
                    "vin",
                    verdict.get("vin"),
                    "authorizationId",
                    verdict.get("authorizationId"),
                    "releaseMethod",
                    "web_verifier");
            releases.add(post(random, yard.operator(), "/v1/releases", release)
                    .expect(201)
                    .text("releaseId"));
        }
    }

    /** Nothing is missing, and nothing that was repeated acted twice. */
    void check(JdbcClient jdbc) {
        Function<String, List<String>> column = sql -> jdbc.sql(sql)
                .param("yard", yard.operator().clientId())
                .param("carrier", carrier.clientId())
                .param("facility", yard.facilityId())
                .query(String.class)
                .list();
        assertThat(releases).isNotEmpty().hasSize(loads.size() * ON_A_TRUCK);
        assertOnceEach(
                held,
                column.apply("select vin from yard_word where facility_id = :facility and status = 'NOT_RELEASABLE'"));
        assertOnceEach(held, column.apply("select vin from yard_history where client_id = :yard and change = 'HOLD'"));
        assertOnceEach(
                cleared, column.apply("select vin from yard_history where client_id = :yard and change = 'CLEARANCE'"));
        assertOnceEach(loads, column.apply("select id from truck_load where client_id = :carrier"));
        assertOnceEach(
                cleared, column.apply("select vin from permit where client_id = :carrier and status = 'RELEASED'"));
        assertOnceEach(releases, column.apply("select id from vehicle_release where keeper_id = :yard"));
        for (String party : List.of(":yard", ":carrier")) {
            assertOnceEach(
                    releases,
                    column.apply("select entry ->> 'transferId' from ledger_entry where client_id = " + party));
            assertOnceEach(
                    cleared,
                    column.apply(
                            "select vin from event where type = 'custody.vehicle.released' and client_id = " + party));
        }
    }

    String counts() {
        return "%d imports with %d holds and %d clearances, %d trucks through the gate, %d releases"
                .formatted(held.size() / HELD_BY_A_FILE, held.size(), cleared.size(), loads.size(), releases.size());
    }

    /** Returns the vehicles that it cleared. */
    private List<String> importStock(Random random) {
        List<String> paid = TestLoad.newVins(ON_A_TRUCK);
        List<String> unpaid = TestLoad.newVins(HELD_BY_A_FILE);
        String file = Stream.concat(
                        paid.stream().map(vin -> vin + ",paid,any"),
                        unpaid.stream().map(vin -> vin + ",unpaid,"))
                .collect(joining("\n", "VIN,Status,Carrier\n", "\n"));
        post(
                        random,
                        yard.operator().with("Content-Type", "text/csv"),
                        "/v1/imports?kind=stock&facilityId=" + yard.facilityId(),
                        file)
                .expect(200);
        held.addAll(unpaid);
        cleared.addAll(paid);
        return paid;
    }

    private Answer post(Random random, Api caller, String path, Object body) {
        Answer answer = callers.send(random, caller, UUID.randomUUID(), "POST", path, body);
        steps.incrementAndGet();
        return answer;
    }

    private static void assertOnceEach(Set<String> acknowledged, List<String> stored) {
        assertThat(stored.stream().sorted().toList())
                .isEqualTo(acknowledged.stream().sorted().toList());
    }
}
