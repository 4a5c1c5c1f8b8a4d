package dev.handover.contract.pact;

import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.sdk.Ids;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** A stage's routes and guards. {@code .ci/checks/partner-pact.sh} tries them with a throwaway server behind them. */
class StageTest {
    private static final String ID = "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8";
    private static final String OTHER_ID = "00000000-0000-0000-0000-000000000001";

    final TestServer host = TestServer.shared();

    @AutoClose
    final TestStage stage = new TestStage();

    final Api caller = stage.bearing("any");

    @Test
    void anAnonymousCallerGetsNoStageAndCannotGuessOne() {
        host.anonymous().post("/sandbox/stages").expect(401, "UNAUTHENTICATED");
        host.anonymous()
                .with("Authorization", "Bearer any")
                .post("/sandbox/stages")
                .expect(401, "UNAUTHENTICATED");
        host.admin().get("/sandbox/stages").expect(405);
        host.admin()
                .post("/sandbox/stages/guess/provider-states", object("state", "a client"))
                .expect(404, "ROUTE_NOT_FOUND");
        host.admin().get("/sandbox/stages/guess/v1/me").expect(404, "ROUTE_NOT_FOUND");
    }

    @Test
    void aScenesAdministratorAndSecretReachNothingOfTheHost() {
        TestPermit real = TestPermit.anywhere(host.newClient());

        Answer values = given("the administrator is calling");
        caller.get(real.path()).expect(404);

        host.as(values.text("clientId"), values.text("clientSecret")).signIn().expect(401);
    }

    @Test
    void aPactsOwnIdsServeInInteractionAfterInteraction() {
        for (int interaction = 0; interaction < 2; interaction++) {
            given("a facility with id LOC-AUCTION-DALLAS and an authorization with id " + ID
                    + " with vin 1FTFW1E58NFA10234");

            Answer permit = caller.get("/v1/authorizations/" + ID).expect(200);

            assertThat(permit.text("authorizationId")).isEqualTo(ID);
            assertThat(permit.text("friendlyId")).isEqualTo(Ids.toBase62(UUID.fromString(ID)));
            assertThat(permit.text("facilityId")).isEqualTo("LOC-AUCTION-DALLAS");
            assertThat(permit.text("vin")).isEqualTo("1FTFW1E58NFA10234");
        }
        caller.get("/v1/authorizations/" + ID).expect(404);
    }

    @Test
    void idsStandInBodiesAndHeadersAndForSeveralOfAKind() {
        String origin = Bodies.anyAddress();
        stage.setUp("an authorization", Map.of("id", OTHER_ID)).expect(200);
        Answer values = stage.setUp("an authorization", Map.of("authorizationId", ID, "origin", origin));
        assertThat(values.text("authorizationId")).isEqualTo(ID);

        Answer duplicate = caller.post("/v1/authorizations", Bodies.permit(values.text("vin"), origin))
                .expect(409, "DUPLICATE_AUTHORIZATION");

        assertThat(duplicate.header("Location")).endsWith("/v1/authorizations/" + ID);
        given("an authorization with id " + OTHER_ID);
        var filter = object("filter", object("id", object("equalTo", OTHER_ID)), "limit", 1);
        assertThat(caller.post("/v1/authorizations/filter", filter).each("authorizationId"))
                .containsExactly(OTHER_ID);
    }

    @Test
    void twoInteractionsMayCreateTheSamePermit() {
        var permit = Bodies.permit(Bodies.anyVin(), Bodies.anyAddress());

        caller.post("/v1/authorizations", permit).expect(201);
        caller.post("/v1/authorizations", permit).expect(201);
    }

    @Test
    void aTokenThatIsMeantToFailDoes() {
        stage.bearing("9bad1c").get("/v1/me").expect(200);
        stage.bearing("expired-token").get("/v1/me").expect(401, "UNAUTHENTICATED");
        stage.bearing("invalidToken").get("/v1/me").expect(401, "UNAUTHENTICATED");
        stage.anonymous().get("/v1/me").expect(401, "UNAUTHENTICATED");
        given("the token is invalid");
        caller.get("/v1/me").expect(401, "UNAUTHENTICATED");
    }

    @Test
    void aStateThatFailsSaysWhyAndLeavesNothingToTheNextInteraction() {
        assertThat(refusal("the car is washed")).contains("no such state", "the vehicle is cleared");
        assertThat(refusal("an authorization with id 42")).contains("id must be a UUID");
        assertThat(refusal("a facility with id DALLAS-AUCTION")).contains("start like LOC");
        assertThat(refusal("the vehicle is on hold with id " + ID)).contains("nothing that has an id");
        assertThat(refusal("a gate key is calling and the authorization is cancelled"))
                .contains("the authorization is cancelled", "answered 404", "such as \"an authorization\"");

        assertThat(caller.get("/v1/me").texts("scopes")).contains("custody");
        assertThat(caller.post("/provider-states", "{").expect(400).badFields()).containsExactly("body");
        assertThat(caller.post("/provider-states", "{}").expect(400).badFields())
                .containsExactly("state");
    }

    @Test
    void stagesAreFewAndAClientReplacesOnlyItsOwn() {
        List<String> closed = new ArrayList<>();
        String greedy = UUID.randomUUID().toString();
        try (var first = new TestStage(greedy, () -> closed.add("first"));
                var second = new TestStage(greedy, () -> closed.add("second"));
                var third = new TestStage(greedy, () -> closed.add("third"));
                var fourth = new TestStage()) {
            assertThat(closed).containsExactly("first");
            first.anonymous().get("/v1/health").expect(404, "ROUTE_NOT_FOUND");
            for (TestStage open : List.of(stage, second, third, fourth))
                open.anonymous().get("/v1/health").expect(200);

            assertThatThrownBy(TestStage::new).hasMessageContaining("All 4 stages are in use");
            host.newClient().post("/sandbox/stages").expect(503, "SERVICE_UNAVAILABLE");
        }
        assertThat(closed).containsExactlyInAnyOrder("first", "second", "third");
    }

    @Test
    void anIdleStageGivesUpItsPlace() {
        TestServer ageing = TestServer.withMovingClock();
        List<String> closed = new ArrayList<>();
        try (var idle = new TestStage(ageing, "idle", () -> closed.add("idle"));
                var busy = new TestStage(ageing, "busy", () -> closed.add("busy"))) {
            ageing.clock().advance(Duration.ofMinutes(6));
            busy.tearDown();
            ageing.clock().advance(Duration.ofMinutes(6));

            new TestStage(ageing, "next", () -> {}).close();

            assertThat(closed).containsExactly("idle");
            idle.anonymous().get("/v1/health").expect(404, "ROUTE_NOT_FOUND");
        }
    }

    private Answer given(String states) {
        return stage.setUp(states, Map.of()).expect(200);
    }

    private String refusal(String states) {
        return stage.setUp(states, Map.of()).expect(400, "VALIDATION_ERROR").text("message");
    }
}
