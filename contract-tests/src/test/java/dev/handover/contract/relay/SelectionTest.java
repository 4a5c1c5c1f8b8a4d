package dev.handover.contract.relay;

import static dev.handover.contract.support.Bodies.anyAddress;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.permit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A first authorization emits five events, and each test sees which of them are queued. */
class SelectionTest {
    private static final String VIN = "1FTFW1E58NFA10234";
    private static final Map<String, String> TYPES = Map.of(
            "permit",
            "custody.authorization.created",
            "site",
            "custody.releasability.updated",
            "offer",
            "authorizationpool.authorization.created",
            "user",
            "authorization.user.created",
            "record",
            "authorization.record.created");

    private final Api client = TestServer.shared().newClient();

    @AutoClose
    private final Receiver receiver = new Receiver();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                                                    | permit site offer user record
            {"include":["custody.authorization.created"]}                         | permit
            {"include":["authorization.*"]}                                       | user record
            {"patterns":["custody.*","authorizationpool.*"]}                      | permit site offer
            {"patterns":["*"],"exclude":["authorization.*"]}                      | permit site offer
            {"exclude":["authorization.user.created"]}                            | permit site offer record
            {"include":["authorization.user.created"],"exclude":["*"]}            |
            {"productGroups":["CUSTODY_SDK"]}                                     | permit site offer user record
            {"productGroups":["IDV_SDK"],"include":["authorization.user.created"]} | user""")
    void filtersChooseByType(String filters, String expected) {
        assertQueued(
                TestSubscription.of(client, receiver.url(), "eventFilters", Bodies.JSON.readTree(filters)), expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [{"eventTypes":["custody.*"],"data":{"vin":"1FTFW1E58NFA10234"}}]                  | permit site
            [{"data":{"vin":"1FTFW1E58NFA99999"}},{"eventTypes":["authorization.user.*"]}]     | user
            [{"enabled":false}]                                                                |
            [{"eventTypes":["custody.*"],"data":{"authorizedActions":["PICKUP"],"none":null}}] | permit
            [{"data":{"authorizedActions":["PICKUP","FLY"]}}]                                  |
            [{"data":{"_platform":{"actor":{"actorType":"service"}}}}]                         | permit site offer user record""")
    void rulesChooseByData(String rules, String expected) {
        assertQueued(TestSubscription.of(client, receiver.url(), "rules", Bodies.JSON.readTree(rules)), expected);
    }

    @Test
    void aRuleCannotLetInWhatTheFiltersKeepOut() {
        assertQueued(
                TestSubscription.of(
                        client,
                        receiver.url(),
                        "eventFilters",
                        object("patterns", List.of("custody.*")),
                        "rules",
                        List.of(object())),
                "permit site");
    }

    @Test
    void anUnknownNameIsAcceptedWithAWarning() {
        var subscription = TestSubscription.of(
                client,
                receiver.url(),
                "eventFilters",
                object("include", List.of("credential.expired", "credential.revoked")));

        assertThat(subscription.created().at("warnings"))
                .singleElement()
                .asString()
                .contains("credential.revoked");
    }

    @Test
    void aTestEventPassesTheFiltersAndGoesToOneSubscription() {
        var other = TestSubscription.of(client, receiver.url() + "/other");
        var tested = TestSubscription.of(client, receiver.url(), "eventFilters", object("exclude", List.of("*")));

        String delivery = tested.test();

        assertThat(receiver.awaitRequest(1).type()).isEqualTo("relay.subscription.tested");
        assertThat(receiver.awaitRequest(1).header("X-VECU-Delivery-ID")).isEqualTo(delivery);
        assertThat(other.deliveries("").at("items")).isEmpty();
    }

    @Test
    void theCatalogGivesEachTypesGroups() {
        var groups = client.get("/event-relay/event-types")
                .at("items")
                .valueStream()
                .collect(Collectors.toMap(
                        type -> type.get("type").asString(),
                        type -> type.get("productGroups").toString()));

        assertThat(groups)
                .containsEntry("credential.identity.issued", "[\"CUSTODY_SDK\",\"IDV_SDK\"]")
                .containsEntry("idv.verification.completed", "[\"IDV_SDK\"]")
                .containsEntry("wallet.credential.stored", "[\"CUSTODY_SDK\"]")
                .containsEntry("relay.subscription.disabled", "[]");
    }

    private void assertQueued(TestSubscription subscription, String expected) {
        client.post("/v1/authorizations", permit(VIN, anyAddress())).expect(201);
        subscription.awaitNonePending();

        var types = Stream.ofNullable(expected)
                .flatMap(names -> Stream.of(names.split(" ")))
                .map(TYPES::get)
                .toList();
        assertThat(receiver.requests()).extracting(Receiver.Request::type).containsExactlyInAnyOrderElementsOf(types);
    }
}
