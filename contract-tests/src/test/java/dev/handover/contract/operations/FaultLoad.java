package dev.handover.contract.operations;

import static dev.handover.contract.support.Bodies.anyAddress;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.permit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Dispatchers who fight over a few vehicles, on any node, and repeat a request under its key until it is answered. */
final class FaultLoad {
    static final int WORKERS = 4;
    private static final int MAX_JOURNEYS = 20_000;

    /** What a driver hears once the vehicle has been released again, and perhaps picked up, under another permit. */
    private static final List<String> OVERTAKEN = List.of(
            "VEHICLE_ALREADY_RELEASED", "INVALID_TRANSFER_SEQUENCE", "SESSION_ALREADY_CLOSED", "NOT_CURRENT_CUSTODIAN");

    final List<String> vins = List.of(anyVin(), anyVin(), anyVin());
    final Set<String> permits = ConcurrentHashMap.newKeySet();
    final Set<String> released = ConcurrentHashMap.newKeySet();
    final Set<String> delivered = ConcurrentHashMap.newKeySet();
    final Set<String> ledgerIds = ConcurrentHashMap.newKeySet();

    /** The method of each change that was acknowledged, by its correlation id. */
    final Map<String, String> acknowledged = new ConcurrentHashMap<>();

    final AtomicInteger retries = new AtomicInteger();

    private final List<Api> nodes;
    private final String origin = anyAddress();
    private volatile boolean stopped;

    FaultLoad(List<Api> nodes) {
        this.nodes = nodes;
    }

    boolean work(long seed) {
        var random = new Random(seed);
        for (int i = 0; i < MAX_JOURNEYS && !stopped; i++) journey(random, vins.get(random.nextInt(vins.size())));
        return true;
    }

    void stop() {
        stopped = true;
    }

    /** A loser of the create joins the winner's permit, so releases are contested too. Only losing a race excuses a 409. */
    private void journey(Random random, String vin) {
        Answer created = send(random, "POST", "/v1/authorizations", permit(vin, origin));
        if (created.status() != 201) created.expect(409, "DUPLICATE_AUTHORIZATION");
        String id = created.text(created.status() == 201 ? "authorizationId" : "existingAuthorizationId");
        if (created.status() == 201) permits.add(id);
        send(random, "PUT", "/v1/releasability/" + vin, object("originAddress", origin, "releasable", true))
                .expect(200);
        Answer release = send(
                random,
                "POST",
                "/v1/releases",
                object("vin", vin, "authorizationId", id, "releaseMethod", "gate_pass"));
        if (release.status() != 201) {
            release.expect(409, "VEHICLE_ALREADY_RELEASED");
            return;
        }
        assertThat(released.add(id)).as("the only release of %s", id).isTrue();
        ledgerIds.add(release.text("releaseId"));
        drive(random, release);
    }

    private void drive(Random random, Answer release) {
        String vin = release.text("vin");
        for (String step : List.of("PICKUP", "CHECKPOINT", "DELIVERY")) {
            Answer done = send(
                    random,
                    "POST",
                    "/v1/transfers",
                    object(
                            "vin",
                            vin,
                            "transferType",
                            step,
                            "credentialId",
                            release.text("credentialId"),
                            "location",
                            "On the road"));
            if (done.status() != 201) {
                assertThat(done.expect(409).code()).as(done.body()).isIn(OVERTAKEN);
                assertThat(send(random, "GET", "/v1/releases?limit=1&vin=" + vin, null)
                                .text("items/0/releaseId"))
                        .as("the newest release, when %s was refused with %s", step, done.body())
                        .isNotEqualTo(release.text("releaseId"));
                return;
            }
            ledgerIds.add(done.text("transferId"));
        }
        delivered.add(release.text("authorizationId"));
    }

    private Answer send(Random random, String method, String path, Object body) {
        var key = UUID.randomUUID();
        Object outcome = await().atMost(Duration.ofMinutes(2))
                .pollInSameThread()
                .until(
                        () -> attempt(
                                nodes.get(random.nextInt(nodes.size()))
                                        .with("Idempotency-Key", key)
                                        .with("X-Correlation-ID", key),
                                method,
                                path,
                                body),
                        got -> got instanceof Answer answered && answered.status() != 503);
        var answer = (Answer) outcome;
        if (answer.status() < 300 && !method.equals("GET")) acknowledged.put(key.toString(), method);
        return answer;
    }

    /** The answer, or the failure to get one, so that a request that never gets through shows why. */
    private Object attempt(Api node, String method, String path, Object body) {
        try {
            return node.send(method, path, body);
        } catch (UncheckedIOException nodeIsDown) {
            retries.incrementAndGet();
            return nodeIsDown;
        }
    }
}
