package dev.handover.contract.relay;

import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Receiver.status;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Api;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import dev.handover.sdk.Event;
import dev.handover.sdk.WebhookVerifier;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The events about the relay itself, and test events. */
class NoticesTest {
    private static final String DEAD = "relay.delivery.dead";
    private static final String CHANGED = "relay.subscription.changed";

    private final TestServer server = TestServer.shared();
    private final Api client = server.newClient();

    @AutoClose
    private final Receiver receiver = new Receiver();

    @Test
    void aDeathIsToldOnlyToThoseWhoNameItAndAFailureToTellCausesNoOther() {
        receiver.answer(status(400));
        var failing =
                TestSubscription.of(client, receiver.url(), "eventFilters", object("include", List.of("*", "relay.*")));
        var watcher = TestSubscription.of(
                client, receiver.origin() + "/watch", "eventFilters", object("include", List.of(DEAD)));

        String first = failing.test();
        var notice = receiver.awaitRequest(2);
        watcher.awaitStatus(notice.header("X-VECU-Delivery-ID"), "dead");
        // Deaths are told in order, so the notice's own would come before this one.
        String second = failing.test();
        receiver.awaitRequests(4);

        assertThat(server.eventsOf(client, DEAD))
                .map(data -> data.get("deliveryId").asString())
                .containsExactly(first, second);
        assertThat(notice.event().at("/data/statusCode").asInt()).isEqualTo(400);
        assertThat(failing.deliveries("").json().findValuesAsString("eventType"))
                .containsOnly("relay.subscription.tested");
    }

    @Test
    void aChangeIsToldWithItsFieldsButNotTheirValues() {
        var changed = TestSubscription.of(client, receiver.url());
        TestSubscription.of(
                client, receiver.origin() + "/watch", "rules", List.of(object("eventTypes", List.of(CHANGED))));

        changed.change(
                "url", receiver.origin() + "/hush", "headers", object("X-Key", "hush-hush"), "timeoutSeconds", 30);
        client.post(changed.path() + "/rotate-secret").expect(200);
        assertThat(changed.deliveries("").at("items")).isEmpty();
        client.delete(changed.path()).expect(204);

        assertThat(receiver.awaitRequests(3)).extracting(Receiver.Request::path).containsOnly("/watch");
        List<JsonNode> told = server.eventsOf(client, CHANGED);
        assertThat(told)
                .map(data -> data.get("change").asString() + data.get("fields"))
                .containsExactly("UPDATED[\"headers\",\"url\"]", "SECRET_ROTATED[]", "DELETED[]");
        assertThat(told.toString()).doesNotContain("hush");
    }

    @Test
    void aPatternThatCoversOnlySuchEventsIsWarnedOf() {
        var subscription = TestSubscription.of(
                client, receiver.url(), "eventFilters", object("patterns", List.of("relay.delivery.*")));

        assertThat(subscription.created().text("warnings/0")).contains("Name relay.delivery.dead in full");
    }

    /** The server's own check holds each of them to its type's schema. */
    @Test
    void everyTypeCanBeSentAsATestThatIsMarkedAndStaysOutOfTheFeed() {
        var subscription = TestSubscription.of(
                client, receiver.url(), "eventFilters", object("include", List.of("credential.expired")));
        var bystander = TestSubscription.of(client, receiver.origin() + "/other");
        var types =
                new ArrayList<>(client.get("/event-relay/event-types").json().findValuesAsString("type"));
        types.remove("relay.subscription.tested");

        for (String type : types)
            client.post(subscription.path() + "/test", object("eventType", type))
                    .expect(202);

        var requests = receiver.awaitRequests(types.size());
        assertThat(requests).extracting(Receiver.Request::type).containsExactlyInAnyOrderElementsOf(types);
        for (var request : requests) {
            Event event = new WebhookVerifier(subscription.secret()).verify(request.body(), request.headers());
            assertThat(event.isTest()).isTrue();
            assertThat(event.sequence()).isEqualTo(event.subject() == null ? null : 0L);
        }
        assertThat(client.get("/event-relay/events/" + requests.get(0).eventId())
                        .body())
                .isEqualTo(requests.get(0).text());
        assertThat(client.get("/event-relay/events").at("items")).isEmpty();
        assertThat(bystander.deliveries("").at("items")).isEmpty();
        assertThat(client.post(subscription.path() + "/test", object("eventType", "custody.*"))
                        .expect(400)
                        .badFields())
                .containsExactly("eventType");
    }
}
