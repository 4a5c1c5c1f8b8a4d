package dev.handover.contract.access;

import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import dev.handover.server.access.RateLimitStore;
import dev.handover.server.platform.spec.Contract;
import dev.handover.server.platform.spec.Operation;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The default limits. The tests stand as the server's trusted proxy, and each names callers of its own. */
class OpenRouteLimitsTest {
    private static final String PAIR = "/v1/sign-in/tablets";
    private static final Map<String, Object> WRONG = object("code", "2222-2222");

    private final TestServer server = TestServer.withMovingClock();

    @Test
    void wrongCodesCloseThatRouteToThatAddressForAWhile() {
        Api caller = from("192.0.2.1");

        int allowed = allowedTo(() -> caller.post(PAIR, WRONG));

        assertThat(allowed).isBetween(20, 40);
        Answer refusal = await().until(() -> caller.post(PAIR, WRONG), answer -> answer.status() == 429);
        assertThat(refusal.expect(429, "RATE_LIMIT_EXCEEDED").header("Retry-After"))
                .isEqualTo("3");
        from("192.0.2.2").post(PAIR, WRONG).expect(400);
        caller.post("/openid4vci/nonce").expect(200);
        server.clock().advance(Duration.ofSeconds(3));
        caller.post(PAIR, WRONG).expect(400);
    }

    @Test
    void aYardPairsAllItsTabletsFromOneAddress() {
        TestYard yard = TestYard.open(server);
        for (int i = 0; i < 25; i++) {
            Answer pairing = yard.operator()
                    .post("/v1/pairings", object("name", "Tablet " + i, "facilityId", yard.facilityId()));
            from("192.0.2.3")
                    .post(PAIR, object("code", pairing.text("shortCode")))
                    .expect(201);
        }
    }

    @Test
    void everyOpenRouteButTheProbesRefusesAnAddressThatHasUsedItsShare() {
        for (Operation operation : Contract.INSTANCE.operations()) {
            if (!operation.isOpen()) continue;
            String path = operation.path().getPatternString().replaceAll("\\{\\w+}", "0");
            server.bean(RateLimitStore.class).pause("address 4-c0000204 " + operation.id(), Duration.ofMinutes(10));

            Answer answer = from("192.0.2.4").send(operation.method(), path, null);

            assertThat(answer.status()).as(path).isEqualTo(path.startsWith("/v1/health") ? 200 : 429);
        }
    }

    private Api from(String address) {
        return server.anonymous().with("X-Forwarded-For", address);
    }

    private static int allowedTo(Supplier<Answer> call) {
        int allowed = 0;
        while (allowed < 100 && call.get().status() != 429) allowed++;
        return allowed;
    }
}
