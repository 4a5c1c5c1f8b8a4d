package dev.handover.server.relay.delivery;

import static java.util.Objects.requireNonNullElseGet;

import dev.handover.api.SubscriptionsApi;
import dev.handover.api.model.CreateSubscriptionRequest;
import dev.handover.api.model.Delivery;
import dev.handover.api.model.ReplayRequest;
import dev.handover.api.model.ReplayResult;
import dev.handover.api.model.RotateSecretRequest;
import dev.handover.api.model.Subscription;
import dev.handover.api.model.SubscriptionPage;
import dev.handover.api.model.TestEventRequest;
import dev.handover.api.model.UpdateSubscriptionRequest;
import dev.handover.server.access.Caller;
import dev.handover.server.platform.Versions;
import dev.handover.server.relay.subscription.Subscriptions;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

/** It lives beside the deliveries because the spec has test events and replays among the operations of a subscription. */
@RestController
class SubscriptionController implements SubscriptionsApi {
    private final Subscriptions subscriptions;
    private final TestEvents testEvents;
    private final Replays replays;

    SubscriptionController(Subscriptions subscriptions, TestEvents testEvents, Replays replays) {
        this.subscriptions = subscriptions;
        this.testEvents = testEvents;
        this.replays = replays;
    }

    @Override
    public ResponseEntity<Subscription> createSubscription(
            CreateSubscriptionRequest request, @Nullable String idempotencyKey) {
        Subscription created = subscriptions.create(Caller.current().client(), request);
        return ResponseEntity.created(URI.create("/event-relay/subscriptions/" + created.getSubscriptionId()))
                .eTag(Versions.etag(created.getVersion()))
                .body(created);
    }

    @Override
    public ResponseEntity<SubscriptionPage> listSubscriptions(@Nullable Integer limit, @Nullable String nextToken) {
        return ResponseEntity.ok(subscriptions.list(clientId(), limit, nextToken));
    }

    @Override
    public ResponseEntity<Subscription> getSubscription(String id) {
        return tagged(subscriptions.get(clientId(), id));
    }

    @Override
    public ResponseEntity<Subscription> updateSubscription(
            String id, UpdateSubscriptionRequest patch, @Nullable String ifMatch) {
        return tagged(subscriptions.update(clientId(), id, patch, ifMatch));
    }

    @Override
    public ResponseEntity<Void> deleteSubscription(String id) {
        subscriptions.delete(clientId(), id);
        return ResponseEntity.noContent().build();
    }

    @Override
    public ResponseEntity<Subscription> rotateSubscriptionSecret(
            String id, @Nullable String idempotencyKey, @Nullable RotateSecretRequest request) {
        return tagged(
                subscriptions.rotateSecret(clientId(), id, requireNonNullElseGet(request, RotateSecretRequest::new)));
    }

    @Override
    public ResponseEntity<Delivery> testSubscription(
            String id, @Nullable String idempotencyKey, @Nullable TestEventRequest request) {
        return ResponseEntity.accepted()
                .body(testEvents.send(clientId(), id, request == null ? null : request.getEventType()));
    }

    @Override
    public ResponseEntity<ReplayResult> replaySubscription(
            String id, @Nullable String idempotencyKey, @Nullable ReplayRequest request) {
        int replayed = replays.replayDead(clientId(), id, requireNonNullElseGet(request, ReplayRequest::new));
        return ResponseEntity.accepted().body(new ReplayResult(replayed));
    }

    private static ResponseEntity<Subscription> tagged(Subscription subscription) {
        return ResponseEntity.ok()
                .eTag(Versions.etag(subscription.getVersion()))
                .body(subscription);
    }

    private static String clientId() {
        return Caller.current().clientId().value();
    }
}
