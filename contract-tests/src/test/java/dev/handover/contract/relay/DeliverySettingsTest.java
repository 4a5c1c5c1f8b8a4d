package dev.handover.contract.relay;

import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Receiver.status;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeliverySettingsTest {
    private final TestServer server = TestServer.shared();
    private final Api client = server.newClient();

    @AutoClose
    private final Receiver receiver = new Receiver();

    @Test
    void ownHeadersGoBesideTheSignatureAndAreKeptSecret() {
        receiver.answer(401, "No such user as eWFyZDpzZXNhbWU=");
        var subscription = TestSubscription.of(
                client,
                receiver.url(),
                "headers",
                object("Authorization", "Basic eWFyZDpzZXNhbWU=", "X-Tenant", "south"));

        Answer delivery = subscription.awaitStatus(subscription.test(), "dead");

        var request = receiver.awaitRequest(1);
        assertThat(request.header("Authorization")).isEqualTo("Basic eWFyZDpzZXNhbWU=");
        assertThat(request.header("X-VECU-Signature")).isEqualTo(Hmac.vecu(subscription.secret(), request));
        assertThat(subscription.get().at("headerNames").toString()).isEqualTo("[\"Authorization\",\"X-Tenant\"]");
        String stored = server.jdbc()
                .sql("select encode(sealed_headers, 'escape') from subscription where id = ?::uuid")
                .param(subscription.id())
                .query(String.class)
                .single();
        assertThat(List.of(
                        subscription.created().body(),
                        delivery.body(),
                        stored,
                        client.get("/v1/audit").expect(200).body()))
                .noneMatch(text -> text.contains("eWFyZDpz"));
    }

    @Test
    void headersMergeByNameAndOutliveOtherChanges() {
        var subscription =
                TestSubscription.of(client, receiver.url(), "headers", object("X-A", "1", "X-B", "2", "X-C", "3"));

        subscription.change("headers", object("x-a", null, "x-b", "two"), "authConfig", object("type", "HMAC_SHA256"));
        client.post(subscription.path() + "/rotate-secret").expect(200);
        subscription.test();

        assertThat(Stream.of("X-A", "X-B", "X-C").map(receiver.awaitRequest(1).headers()::get))
                .containsExactly(null, List.of("two"), List.of("3"));
        assertThat(subscription.change("headers", null).at("headerNames")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "X-VECU-Signature,a",
        "Webhook-Id,a",
        "content-type,a",
        "Connection,a",
        "Transfer-Encoding,a",
        "Host,a",
        "Two words,a",
        "X-Key,'a\r\nX-Other: b'",
        "X-Key,é",
        "authorization,a"
    })
    void aHeaderThatIsOursOrCannotBeSentIsRefused(String name, String value) {
        var request = TestSubscription.request(
                receiver.url(), "authConfig", object("type", "BEARER", "token", "t"), "headers", object(name, value));

        assertThat(client.post(TestSubscription.SUBSCRIPTIONS, request)
                        .expect(400)
                        .badFields())
                .containsExactly("headers." + name);
    }

    @Test
    void aNewAuthenticationMayNotCollideWithAHeader() {
        var subscription = TestSubscription.of(client, receiver.url(), "headers", object("X-API-Key", "a"));

        Answer refused =
                client.patch(subscription.path(), object("authConfig", object("type", "API_KEY", "token", "b")));

        assertThat(refused.expect(400).badFields()).containsExactly("headers.X-API-Key");
    }

    @Test
    void theContentTypeCanBeThatOfCloudEvents() {
        TestSubscription.of(client, receiver.url(), "contentType", "application/cloudevents+json")
                .test();

        assertThat(receiver.awaitRequest(1).headers().get("Content-Type"))
                .containsExactly("application/cloudevents+json");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 256})
    void soManyRequestsAreInFlightAsItAllows(int most) {
        var subscription = TestSubscription.of(client, receiver.hang().url(), "maxConcurrency", most);
        new Publisher(server, client).publish(most + 10);

        receiver.awaitRequests(most);
        assertThat(subscription.get().at("maxConcurrency").asInt()).isEqualTo(most);
        assertThat(receiver.requests()).hasSize(most);

        assertThat(subscription
                        .change("maxConcurrency", null)
                        .at("maxConcurrency")
                        .asInt())
                .isEqualTo(16);
        receiver.release();
        subscription.awaitNonePending();
    }

    @Test
    void soManyFailuresInARowDisableItAndASuccessOrAResumeStartsTheCountAgain() {
        receiver.answer(status(503), status(503), status(204), status(503));
        var subscription = TestSubscription.of(
                client, receiver.url(), "disableAfterFailures", 3, "retrySchedule", Collections.nCopies(10, 0));
        subscription.change("eventFilters", object("exclude", List.of("*")));
        subscription.awaitStatus(subscription.test(), "delivered");

        subscription.test();
        awaitDisabled(subscription);
        assertThat(receiver.requests()).hasSize(6);

        subscription.change("status", "active");
        awaitDisabled(subscription);
        assertThat(receiver.requests()).hasSize(9);
        assertThat(server.eventsOf(client, "relay.subscription.disabled")).hasSize(2);
    }

    @Test
    void deliveriesThatFailTogetherDoNotReturnTogether() {
        receiver.answer(status(503));
        var subscription = TestSubscription.of(client, receiver.url(), "retrySchedule", List.of(600));

        var waits = subscription.test(10).stream()
                .map(id -> TestSubscription.waitOf(subscription.awaitAttempts(id, 1))
                        .toSeconds())
                .toList();

        assertThat(waits).allMatch(seconds -> seconds >= 600 && seconds <= 720);
        assertThat(Set.copyOf(waits)).hasSizeGreaterThan(3);
    }

    @Test
    void anIssuerIsSentTheAudienceAndMayGzipItsToken() {
        try (var issuer = new Receiver().answer(AwkwardAnswerTest.gzipped(200, "{\"access_token\":\"abc\"}"))) {
            withOAuth(issuer).test();

            assertThat(receiver.awaitRequest(1).header("Authorization")).isEqualTo("Bearer abc");
            assertThat(issuer.awaitRequest(1).text()).endsWith("&audience=https%3A%2F%2Fapi.example.com%2F");
        }
    }

    @Test
    void anIssuersReasonShowsInTheLogThoughItThenRefusesTheForm() {
        String reason = "{\"error\":\"invalid_scope\",\"error_description\":\"Not for the-client-secret\"}";
        try (var issuer = new Receiver().answer(Receiver.body(400, reason.getBytes(UTF_8)), status(401))) {
            var subscription = withOAuth(issuer);

            assertThat(subscription.awaitAttempts(subscription.test(), 1).text("attempts/0/error"))
                    .isEqualTo("The token endpoint answered 400: invalid_scope (Not for [redacted])");
        }
    }

    private TestSubscription withOAuth(Receiver issuer) {
        return TestSubscription.of(
                client,
                receiver.url(),
                "authConfig",
                object(
                        "type",
                        "OAUTH2",
                        "tokenUrl",
                        issuer.url(),
                        "clientId",
                        "relay",
                        "clientSecret",
                        "the-client-secret",
                        "audience",
                        "https://api.example.com/"));
    }

    private static void awaitDisabled(TestSubscription subscription) {
        await().until(() -> subscription.get().text("status").equals("disabled"));
    }
}
