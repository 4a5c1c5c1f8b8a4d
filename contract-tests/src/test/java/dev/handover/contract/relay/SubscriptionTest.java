package dev.handover.contract.relay;

import static dev.handover.contract.relay.TestSubscription.DELIVERIES;
import static dev.handover.contract.relay.TestSubscription.SUBSCRIPTIONS;
import static dev.handover.contract.relay.TestSubscription.request;
import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubscriptionTest {
    private static final String OWN_SECRET = "a-secret-of-our-own-that-is-long-enough";

    private final TestServer server = TestServer.shared();
    private final Api client = server.newClient();

    @AutoClose
    private final Receiver receiver = new Receiver();

    private final String url = receiver.url();

    @Test
    void aNewOneShowsItsDefaultsAndItsSecretOnce() {
        var subscription = TestSubscription.of(client, url);
        Answer created = subscription.created();

        assertThat(subscription.secret()).matches("[0-9a-f]{64}").endsWith(created.text("secretTail"));
        assertThat(created.header("Location")).isEqualTo(subscription.path());
        assertThat(created.text("status")).isEqualTo("active");
        assertThat(created.at("retrySchedule")).hasToString("[10,60,600,3600,36000]");
        assertThat(created.at("eventFilters"))
                .hasToString("{\"include\":[],\"exclude\":[],\"patterns\":[],\"productGroups\":[]}");
        assertThat(List.of(subscription.get(), subscription.change("description", "Board"), client.get(SUBSCRIPTIONS)))
                .allSatisfy(later -> assertThat(later.body()).doesNotContain(subscription.secret(), "whsec_"));
    }

    @Test
    void aGeneratedClientMaySendNullForAListWithinAValueThatAMergeReplaces() {
        var subscription = TestSubscription.of(client, url);

        Answer changed =
                client.patch(subscription.path(), "{\"rules\":[{\"eventTypes\":[\"custody.*\"],\"data\":null}]}");

        assertThat(changed.expect(200).text("rules/0/eventTypes/0")).isEqualTo("custody.*");
    }

    @Test
    void theSetupGuidesBodyBringsItsOwnSecretWhichIsStoredEncrypted() {
        var subscription =
                TestSubscription.of(client, url, "authType", "HMAC_SHA256", "authConfig", object("secret", OWN_SECRET));

        assertThat(subscription.secret()).isEqualTo(OWN_SECRET);
        assertThat(subscription.created().text("authConfig/type")).isEqualTo("HMAC_SHA256");
        assertThat(server.jdbc()
                        .sql("select s::text || encode(sealed_auth, 'escape') from subscription s where id = ?::uuid")
                        .param(subscription.id())
                        .query(String.class)
                        .single())
                .contains(url)
                .doesNotContain(OWN_SECRET);
    }

    @Test
    void aPatchMerges() {
        var subscription = TestSubscription.of(
                client,
                url,
                "description",
                "Board",
                "timeoutSeconds",
                5,
                "rateLimitPerSecond",
                7,
                "eventFilters",
                object("include", List.of("credential.expired"), "exclude", List.of("wallet.*")));

        Answer merged = subscription.change(
                "description",
                null,
                "timeoutSeconds",
                null,
                "eventFilters",
                object("include", null, "patterns", List.of("idv.*")));

        assertThat(merged.json().has("description")).isFalse();
        assertThat(merged.text("timeoutSeconds")).isEqualTo("30");
        assertThat(merged.text("rateLimitPerSecond")).isEqualTo("7");
        assertThat(merged.at("eventFilters"))
                .hasToString(
                        "{\"include\":[],\"exclude\":[\"wallet.*\"],\"patterns\":[\"idv.*\"],\"productGroups\":[]}");
        assertThat(subscription.change("eventFilters", null).at("eventFilters/exclude"))
                .isEmpty();
        client.with("If-Match", merged.header("ETag"))
                .patch(subscription.path(), object())
                .expect(412, "STALE_ETAG");
        client.patch(subscription.path(), object("status", "disabled")).expect(400, "VALIDATION_ERROR");
    }

    @Test
    void aNewAuthConfigReplacesTheOldWhole() {
        var subscription =
                TestSubscription.of(client, url, "authConfig", object("type", "BEARER", "token", "old-token"));
        client.post(subscription.path() + "/rotate-secret").expect(409, "SECRET_NOT_ROTATABLE");

        String secret =
                subscription.change("authConfig", object("type", "HMAC_SHA256")).text("authConfig/secret");
        subscription.test();

        var request = receiver.awaitRequest(1);
        assertThat(request.header("Authorization")).isNull();
        assertThat(request.header("X-VECU-Signature")).isEqualTo(Hmac.vecu(secret, request));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "description":"no auth"                                                       | authConfig
            "authType":"NONE","status":"disabled"                                         | status
            "authConfig":{}                                                               | authConfig.type
            "authType":"BASIC","authConfig":{"type":"NONE"}                               | authType
            "authConfig":{"type":"HMAC_SHA256","secret":"short"}                          | authConfig.secret
            "authConfig":{"type":"BEARER","username":"x"}                                 | authConfig.token authConfig.username
            "authConfig":{"type":"BEARER","token":"a\\r\\nX-Other: b"}                    | authConfig.token
            "authConfig":{"type":"BASIC","username":"a:b","password":"c"}                 | authConfig.username
            "authConfig":{"type":"API_KEY","header":"Content-Length","token":"1"}         | authConfig.header
            "authConfig":{"type":"OAUTH2","clientId":"a"}                                 | authConfig.tokenUrl authConfig.clientSecret
            "authType":"NONE","eventFilters":{"patterns":["custody.*","*.credential.*"]}  | eventFilters.patterns[1]
            "authType":"NONE","rules":[{"eventTypes":["custody.*.created"]}]              | rules[0].eventTypes[0]
            "authType":"NONE","retrySchedule":[1,1,1,1,1,1,1,1,1,1,1],"timeoutSeconds":31 | retrySchedule timeoutSeconds""")
    void badSettingsAreNamed(String members, String fields) {
        Answer refused = client.post(SUBSCRIPTIONS, "{\"url\":\"" + url + "\"," + members + "}");

        assertThat(refused.expect(400, "VALIDATION_ERROR").badFields()).containsExactlyInAnyOrder(fields.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "localhost/hook, INVALID_URL",
        "https://my_receiver.localhost/, INVALID_URL",
        "ftp://localhost/, NOT_HTTPS",
        "https://127.0.0.1/, BARE_IP_REJECTED",
        "https://receiver.invalid/, DNS_RESOLUTION_FAILED",
        "https://localhost/, BLOCKED_TARGET"
    })
    void everyUrlIsGuardedWhenItIsSaved(String bad, String code) {
        var oauth = object("type", "OAUTH2", "tokenUrl", bad, "clientId", "id", "clientSecret", "secret");

        client.post(SUBSCRIPTIONS, request(bad)).expect(400, code);
        assertThat(client.post(SUBSCRIPTIONS, request(url, "authConfig", oauth))
                        .expect(400, code)
                        .badFields())
                .containsExactly("authConfig.tokenUrl");
        client.patch(TestSubscription.of(client, url).path(), object("url", bad))
                .expect(400, code);
    }

    @Test
    void aUrlIsRegisteredOncePerClientHoweverItIsSpelled() {
        var first = TestSubscription.of(client, url);
        var second = TestSubscription.of(client, url + "/2");

        client.post(SUBSCRIPTIONS, request(" " + url.replace("http", "HTTP") + "#top"))
                .expect(409, "DUPLICATE_SUBSCRIPTION");
        client.patch(second.path(), object("url", url)).expect(409, "DUPLICATE_SUBSCRIPTION");
        TestSubscription.of(server.newClient(), url);
        client.delete(first.path()).expect(204);
        client.get(first.path()).expect(404, "SUBSCRIPTION_NOT_FOUND");
        TestSubscription.of(client, url);
    }

    @Test
    void racingCreationsStopAtTheLimit() {
        Api limited = server.newClient("subscriptionMax", 3);

        var codes =
                Race.of(8, i -> limited.post(SUBSCRIPTIONS, request(url + i)).code());

        assertThat(codes).filteredOn("SUBSCRIPTION_LIMIT_EXCEEDED"::equals).hasSize(5);
        assertThat(limited.get(SUBSCRIPTIONS).at("items")).hasSize(3);
    }

    @Test
    void aPageHoldsTwentyFiveNewestFirst() {
        for (int i = 0; i < 26; i++) TestSubscription.of(client, url + i);

        Answer first = client.get(SUBSCRIPTIONS);

        assertThat(first.each("url")).hasSize(25).startsWith(url + 25);
        assertThat(client.get(SUBSCRIPTIONS + "?nextToken=" + first.text("nextToken"))
                        .each("url"))
                .containsExactly(url + 0);
    }

    @Test
    void aStrangerReadsAndChangesNothing() {
        var subscription = TestSubscription.of(client, url);
        Answer delivery = subscription.awaitStatus(subscription.test(), "delivered");
        Api stranger = server.newClient();
        String path = subscription.path();

        assertThat(List.of(
                        stranger.get(path),
                        stranger.patch(path, object("status", "paused")),
                        stranger.delete(path),
                        stranger.post(path + "/test"),
                        stranger.post(path + "/replay"),
                        stranger.post(path + "/rotate-secret")))
                .allSatisfy(answer -> answer.expect(403, "NOT_SUBSCRIPTION_OWNER"));
        stranger.get(DELIVERIES + "/" + delivery.text("deliveryId")).expect(404, "DELIVERY_NOT_FOUND");
        stranger.post(DELIVERIES + "/" + delivery.text("deliveryId") + "/replay")
                .expect(404, "DELIVERY_NOT_FOUND");
        stranger.get("/event-relay/events/" + delivery.text("eventId")).expect(404, "EVENT_NOT_FOUND");
        assertThat(stranger.get(DELIVERIES + "?subscriptionId=" + subscription.id())
                        .at("items"))
                .isEmpty();
        assertThat(subscription.get().text("version")).isEqualTo("1");
    }
}
