package dev.handover.contract.operations;

import static dev.handover.contract.support.Bodies.anyAddress;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.permit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Dispatchers who fight over a few vehicles. */
final class FaultLoad {
    static final int WORKERS = 3;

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

    private final StubbornCallers callers;
    private final Api client;
    private final String origin = anyAddress();

    FaultLoad(StubbornCallers callers, Api client) {
        this.callers = callers;
        this.client = client;
    }

    void journey(Random random) {
        journey(random, vins.get(random.nextInt(vins.size())));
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
        Answer answer = callers.send(random, client, key, method, path, body);
        if (answer.status() < 300 && !method.equals("GET")) acknowledged.put(key.toString(), method);
        return answer;
    }
}
