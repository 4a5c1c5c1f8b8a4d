package dev.handover.contract.relay;

import static dev.handover.contract.relay.TestSubscription.SUBSCRIPTIONS;
import static dev.handover.contract.relay.TestSubscription.request;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Receiver.body;
import static dev.handover.contract.support.Receiver.status;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpHandler;
import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuthenticationTest {
    private final TestServer server = TestServer.withMovingClock();
    private final Api client = server.newClient();
    private final AtomicInteger tokensIssued = new AtomicInteger();
    private final HttpHandler nextToken = exchange -> body(
                    200,
                    Bodies.JSON.writeValueAsBytes(
                            object("access_token", "token-" + tokensIssued.incrementAndGet(), "expires_in", 600)))
            .handle(exchange);

    @AutoClose
    private final Receiver receiver = new Receiver();

    @AutoClose
    private final Receiver tokenEndpoint = new Receiver().answer(nextToken);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"type":"BEARER","token":" hidden-value\\n"}                | Authorization | Bearer hidden-value
            {"type":"BASIC","username":"jörg","password":"hidden-value"} | Authorization | Basic asO2cmc6aGlkZGVuLXZhbHVl
            {"type":"API_KEY","token":"hidden-value"}                    | X-API-Key     | hidden-value
            {"type":"API_KEY","header":"X-Token","token":"hidden-value"} | X-Token       | hidden-value
            {"type":"NONE"}                                              | Authorization |""")
    void staticCredentialsAreSentAndNeverShownEvenIfTheReceiverEchoesThem(
            String authConfig, String header, String value) {
        receiver.answer(exchange -> body(
                        200, ("You sent " + exchange.getRequestHeaders().getFirst(header)).getBytes(UTF_8))
                .handle(exchange));
        var subscription = TestSubscription.of(client, receiver.url(), "authConfig", Bodies.JSON.readTree(authConfig));

        Answer delivery = subscription.awaitStatus(subscription.test(), "delivered");

        assertThat(receiver.awaitRequest(1).header(header)).isEqualTo(value);
        assertThat(receiver.awaitRequest(1).header("X-VECU-Signature")).isNull();
        assertThat(subscription.created().body() + subscription.get().body() + delivery.body())
                .contains("You sent")
                .doesNotContain("hidden-value", "asO2cmc6");
    }

    @Test
    void aPasswordOrClientSecretThatIsEchoedInClearIsRedacted() {
        receiver.answer(body(200, "Got pa\"ss.word, as JSON pa\\\"ss.word".getBytes(UTF_8)));
        for (var auth : List.of(
                object("type", "BASIC", "username", "yard", "password", "pa\"ss.word"),
                object(
                        "type",
                        "OAUTH2",
                        "tokenUrl",
                        tokenEndpoint.url(),
                        "clientId",
                        "yard",
                        "clientSecret",
                        "pa\"ss.word"))) {
            var subscription = TestSubscription.of(server.newClient(), receiver.url(), "authConfig", auth);

            assertThat(subscription
                            .awaitStatus(subscription.test(), "delivered")
                            .text("attempts/0/responseExcerpt"))
                    .isEqualTo("Got [redacted], as JSON [redacted]");
        }
    }

    @Test
    void credentialsInAPatchedUrlReplaceSigningOnlyIfBasicIsNamed() {
        var subscription = TestSubscription.of(client, receiver.url());
        String url = receiver.url().replace("://", "://yard:first@");

        assertThat(client.patch(subscription.path(), object("url", url))
                        .expect(400)
                        .badFields())
                .containsExactly("url");
        assertThat(subscription.get().text("authType")).isEqualTo("HMAC_SHA256");

        subscription.change("url", url, "authType", "BASIC");
        subscription.change("url", url.replace("first", "second"));
        subscription.test();
        assertThat(receiver.awaitRequest(1).header("Authorization")).isEqualTo(basic("yard:second"));

        subscription.change("authType", "NONE");
        assertThat(subscription.change("url", url).text("authType")).isEqualTo("BASIC");
    }

    @Test
    void anUnchangedAuthTypeKeepsTheCredentials() {
        var subscription = TestSubscription.of(client, receiver.url());

        assertThat(subscription.change("authType", "HMAC_SHA256").body())
                .doesNotContain(subscription.secret(), "whsec_");
        subscription.test();
        var signed = receiver.awaitRequest(1);
        assertThat(signed.header("X-VECU-Signature")).isEqualTo(Hmac.vecu(subscription.secret(), signed));

        assertThat(client.patch(subscription.path(), object("authType", "BEARER"))
                        .expect(400)
                        .badFields())
                .containsExactly("authConfig.token");
        subscription.change("authConfig", object("type", "BEARER", "token", "kept"));
        subscription.change("authType", "BEARER");
        subscription.test();
        assertThat(receiver.awaitRequest(2).header("Authorization")).isEqualTo("Bearer kept");
    }

    @Test
    void credentialsInAUrlBecomeBasic() {
        String url = receiver.url().replace("://", "://yard%40east:p@ss%2Fw+rd@");
        var subscription = TestSubscription.of(client, url, "authConfig", null);

        subscription.test();

        assertThat(subscription.created().text("url")).isEqualTo(receiver.url());
        assertThat(subscription.created().text("authType")).isEqualTo("BASIC");
        assertThat(receiver.awaitRequest(1).header("Authorization")).isEqualTo(basic("yard@east:p@ss/w+rd"));
        assertThat(client.post(SUBSCRIPTIONS, request(url + "2")).expect(400).badFields())
                .containsExactly("url");
    }

    @Test
    void oneTokenServesUntilJustBeforeItExpires() {
        var subscription = withOAuth();
        subscription.change("status", "paused");
        subscription.test(20);
        subscription.change("status", "active");
        subscription.awaitNonePending();

        assertThat(receiver.requests())
                .hasSize(20)
                .extracting(request -> request.header("Authorization"))
                .containsOnly("Bearer token-1");
        assertThat(tokenEndpoint.requests()).singleElement().satisfies(request -> {
            assertThat(request.text()).isEqualTo("grant_type=client_credentials&scope=events.write+audit");
            assertThat(request.header("Authorization")).isEqualTo(basic("relay:s%3Acret"));
        });

        server.clock().advance(Duration.ofSeconds(580));
        subscription.test();
        assertThat(receiver.awaitRequest(21).header("Authorization")).isEqualTo("Bearer token-2");
    }

    @ParameterizedTest
    @ValueSource(ints = {401, 403})
    void aRefusedTokenIsRenewedOnce(int refusal) {
        receiver.answer(status(refusal), status(204), status(refusal));
        var subscription = withOAuth();

        subscription.awaitStatus(subscription.test(), "delivered");
        subscription.awaitStatus(subscription.test(), "dead");

        assertThat(receiver.requests())
                .extracting(request -> request.header("Authorization"))
                .containsExactly("Bearer token-1", "Bearer token-2", "Bearer token-2", "Bearer token-3");
    }

    @Test
    void anEndpointThatRefusesBasicGetsTheCredentialsInTheForm() {
        tokenEndpoint.answer(status(401), nextToken);
        var subscription = withOAuth();

        subscription.awaitStatus(subscription.test(), "delivered");

        assertThat(tokenEndpoint.awaitRequest(2).text()).endsWith("&client_id=relay&client_secret=s%3Acret");
        assertThat(tokenEndpoint.awaitRequest(2).header("Authorization")).isNull();
    }

    @Test
    void aTokenEndpointInTroubleIsNamedAndTriedAgain() {
        tokenEndpoint.answer(
                status(503),
                body(200, "<html>".getBytes(UTF_8)),
                body(200, "{\"access_token\":7}".getBytes(UTF_8)),
                nextToken);
        var subscription = withOAuth();

        Answer delivery = subscription.awaitStatus(subscription.test(), "delivered");

        assertThat(delivery.at("attempts").findValuesAsString("error"))
                .containsExactly(
                        "The token endpoint answered 503.",
                        "The token endpoint did not answer in JSON.",
                        "The token endpoint gave no usable access_token.");
    }

    private TestSubscription withOAuth() {
        return TestSubscription.of(
                client,
                receiver.url(),
                "retrySchedule",
                List.of(0, 0, 0),
                "authConfig",
                object(
                        "type",
                        "OAUTH2",
                        "tokenUrl",
                        tokenEndpoint.url(),
                        "clientId",
                        "relay",
                        "clientSecret",
                        "s:cret",
                        "scopes",
                        List.of("events.write", "audit")));
    }

    private static String basic(String credentials) {
        return "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8));
    }
}
