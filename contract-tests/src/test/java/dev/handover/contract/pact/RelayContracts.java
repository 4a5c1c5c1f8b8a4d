package dev.handover.contract.pact;

import static dev.handover.api.model.ErrorCode.DELIVERY_NOT_FOUND;
import static dev.handover.api.model.ErrorCode.DELIVERY_NOT_REPLAYABLE;
import static dev.handover.api.model.ErrorCode.DUPLICATE_SUBSCRIPTION;
import static dev.handover.api.model.ErrorCode.EVENT_NOT_FOUND;
import static dev.handover.api.model.ErrorCode.INVALID_URL;
import static dev.handover.api.model.ErrorCode.NOT_SUBSCRIPTION_OWNER;
import static dev.handover.api.model.ErrorCode.SECRET_NOT_ROTATABLE;
import static dev.handover.api.model.ErrorCode.SUBSCRIPTION_LIMIT_EXCEEDED;
import static dev.handover.api.model.ErrorCode.SUBSCRIPTION_NOT_FOUND;
import static dev.handover.contract.pact.Call.call;
import static dev.handover.contract.pact.Call.run;
import static dev.handover.contract.pact.Examples.DELIVERY;
import static dev.handover.contract.pact.Examples.EVENT;
import static dev.handover.contract.pact.Examples.SUBSCRIPTION;

import dev.handover.client.model.CreateSubscriptionRequest;
import dev.handover.client.model.DeliveryStatus;
import dev.handover.client.model.ReplayRequest;
import dev.handover.client.model.RotateSecretRequest;
import dev.handover.client.model.UpdateSubscriptionRequest;
import dev.handover.contract.support.Bodies;
import dev.handover.sdk.DeliveryListParams;
import dev.handover.sdk.Event;
import dev.handover.sdk.EventBatch;
import dev.handover.sdk.filter.DeliveryFields;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Subscriptions, deliveries and the feed. */
final class RelayContracts {
    private static final String SUBSCRIBED = "a subscription";
    private static final String DELIVERED = "a test event is delivered";
    private static final String DEAD = "a subscription with a dead delivery";
    private static final String PATH = "/event-relay/subscriptions/${subscriptionId}";

    private RelayContracts() {}

    static List<HttpInteraction> all() {
        return Stream.of(subscriptions(), deliveries(), feed())
                .flatMap(List::stream)
                .toList();
    }

    private static List<HttpInteraction> subscriptions() {
        Call create = create("${receiverUrl}");
        Call get = call("GET " + PATH, sdk -> sdk.subscriptions().get(SUBSCRIPTION));
        Call list = call(
                "GET /event-relay/subscriptions",
                sdk -> sdk.subscriptions().list().firstPage());
        Call pause = call(
                "PATCH " + PATH,
                UpdateSubscriptionRequest.class,
                "{status: 'paused'}",
                (sdk, body) -> sdk.subscriptions().update(SUBSCRIPTION, body));
        Call rotate = call(
                "POST " + PATH + "/rotate-secret",
                RotateSecretRequest.class,
                "{overlapSeconds: 60}",
                (sdk, body) -> sdk.subscriptions().rotateSecret(SUBSCRIPTION, body));
        Call test = call("POST " + PATH + "/test", sdk -> sdk.subscriptions().test(SUBSCRIPTION))
                .sending("{}");
        Call sample = call(
                        "POST " + PATH + "/test",
                        sdk -> sdk.subscriptions().test(SUBSCRIPTION, "custody.vehicle.released"))
                .sending("{eventType: 'custody.vehicle.released'}");
        Call replay = call(
                "POST " + PATH + "/replay",
                ReplayRequest.class,
                "{}",
                (sdk, body) -> sdk.subscriptions().replay(SUBSCRIPTION, body));
        return List.of(
                create.given("a client")
                        .answers(
                                201,
                                "{url: '${receiverUrl}', status: 'active', authConfig: {secret: '*'}, standardWebhooksSecret: '*', eventFilters: {patterns: ['custody.*']}, rules: []}"),
                create("no address").given("a client").isRefused(INVALID_URL),
                create.given(SUBSCRIBED).isRefused(DUPLICATE_SUBSCRIPTION),
                create.given("a client {subscriptionMax: 0}").isRefused(SUBSCRIPTION_LIMIT_EXCEEDED, "{maxAllowed: 0}"),
                get.given(SUBSCRIBED).answers(200, "{subscriptionId: '${subscriptionId}', secretTail: '*'}"),
                get.given("a client").isRefused(SUBSCRIPTION_NOT_FOUND),
                get.given(SUBSCRIBED, "another client is calling").isRefused(NOT_SUBSCRIPTION_OWNER),
                list.given(SUBSCRIBED).answers(200, "{items: [{subscriptionId: '${subscriptionId}'}]}"),
                pause.given(SUBSCRIBED).answers(200, "{status: 'paused', version: 2}"),
                run("DELETE " + PATH, sdk -> sdk.subscriptions().delete(SUBSCRIPTION))
                        .given(SUBSCRIBED)
                        .answers(204, "{}"),
                rotate.given(SUBSCRIBED).answers(200, "{authConfig: {secret: '*'}, previousSecretExpiresAt: '*'}"),
                rotate.given("a subscription {authType: 'NONE'}").isRefused(SECRET_NOT_ROTATABLE),
                test.given(SUBSCRIBED).answers(202, "{eventType: 'relay.subscription.tested'}"),
                sample.given(SUBSCRIBED, DELIVERED).answers(202, "{eventType: 'custody.vehicle.released'}"),
                replay.given(DEAD).answers(202, "{replayed: 1}"));
    }

    private static List<HttpInteraction> deliveries() {
        Call get = call(
                "GET /event-relay/deliveries/${deliveryId}",
                sdk -> sdk.deliveries().get(DELIVERY));
        Call list = call(
                "GET /event-relay/deliveries?subscriptionId=${subscriptionId}&eventId=${eventId}&status=dead",
                sdk -> sdk.deliveries()
                        .list(DeliveryListParams.all()
                                .subscriptionId(SUBSCRIPTION)
                                .eventId(EVENT)
                                .status(DeliveryStatus.DEAD))
                        .firstPage());
        Call filter = call(
                        "POST /event-relay/deliveries/filter",
                        sdk -> sdk.deliveries()
                                .filter(DeliveryFields.ATTEMPT_COUNT.greaterThan(0))
                                .firstPage())
                .sending("{filter: {attemptCount: {greaterThan: 0}}}");
        Call replay = call(
                "POST /event-relay/deliveries/${deliveryId}/replay",
                sdk -> sdk.deliveries().replay(DELIVERY));
        return List.of(
                get.given(SUBSCRIBED, DELIVERED)
                        .answers(
                                200,
                                "{status: 'delivered', attempts: [{number: 1, statusCode: 204}], finishedAt: '*'}"),
                get.given("a client").isRefused(DELIVERY_NOT_FOUND),
                list.given(DEAD).answers(200, "{items: [{deliveryId: '${deliveryId}'}]}"),
                filter.given(DEAD).answers(200, "{items: [{deliveryId: '${deliveryId}'}]}"),
                replay.given(DEAD).answers(202, "{deliveryId: '${deliveryId}', status: 'pending'}"),
                replay.given(SUBSCRIBED, "the subscription is paused with a pending delivery")
                        .isRefused(DELIVERY_NOT_REPLAYABLE));
    }

    private static List<HttpInteraction> feed() {
        String event =
                "{id: '${eventId}', type: 'relay.subscription.tested', data: {subscriptionId: '${subscriptionId}'}}";
        Call get = call(
                "GET /event-relay/events/${eventId}",
                sdk -> members(sdk.events().get(EVENT)));
        Call poll = call("GET /event-relay/events?limit=10", sdk -> {
            EventBatch batch = sdk.events().poll(null, 10);
            return Map.of(
                    "items",
                    batch.items().stream().map(RelayContracts::members).toList(),
                    "nextToken",
                    batch.nextToken());
        });
        return List.of(
                get.given(SUBSCRIBED, DELIVERED).answers(200, event),
                get.given("a client").isRefused(EVENT_NOT_FOUND),
                poll.given(SUBSCRIBED, DELIVERED).answers(200, "{items: [" + event + "]}"),
                call(
                                "GET /event-relay/event-types",
                                sdk -> Map.of("items", sdk.events().types()))
                        .given("a client")
                        .answers(200, "{}"));
    }

    private static Call create(String url) {
        String body = "{url: '" + url + "', authType: 'HMAC_SHA256', eventFilters: {patterns: ['custody.*']}}";
        return call(
                "POST /event-relay/subscriptions",
                CreateSubscriptionRequest.class,
                body,
                (sdk, request) -> sdk.subscriptions().create(request));
    }

    private static Map<?, ?> members(Event event) {
        return Bodies.JSON.readValue(event.json(), Map.class);
    }
}
