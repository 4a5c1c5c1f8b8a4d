package dev.handover.sdk;

import dev.handover.client.api.SubscriptionsApi;
import dev.handover.client.model.CreateSubscriptionRequest;
import dev.handover.client.model.Delivery;
import dev.handover.client.model.ReplayRequest;
import dev.handover.client.model.ReplayResult;
import dev.handover.client.model.RotateSecretRequest;
import dev.handover.client.model.Subscription;
import dev.handover.client.model.TestEventRequest;
import dev.handover.client.model.UpdateSubscriptionRequest;
import dev.handover.sdk.internal.Transport;
import java.util.UUID;
import java.util.function.Function;

/** Where the client's events are sent, and how they are signed. */
public final class SubscriptionService {
    private final Transport transport;

    SubscriptionService(Transport transport) {
        this.transport = transport;
    }

    /** Only this answer shows an HMAC secret. */
    public Subscription create(CreateSubscriptionRequest request) {
        return call(api -> api.createSubscription(request, transport.idempotencyKey()));
    }

    public Subscription get(UUID id) {
        return call(api -> api.getSubscription(id.toString()));
    }

    /** The client's subscriptions, newest first. */
    public Pager<Subscription> list() {
        return new Pager<>((limit, next) -> {
            var page = call(api -> api.listSubscriptions(limit, next));
            return new Page<>(page.getItems(), page.getNextToken());
        });
    }

    /** Merges the fields that were set. Its {@code status} pauses and resumes deliveries. */
    public Subscription update(UUID id, UpdateSubscriptionRequest changes) {
        return call(api -> api.updateSubscription(id.toString(), changes, null));
    }

    /** Merges only if the subscription is still at this version. */
    public Subscription update(UUID id, int version, UpdateSubscriptionRequest changes) {
        return call(api -> api.updateSubscription(id.toString(), changes, Transport.etag(version)));
    }

    /** Its deliveries go with it. */
    public void delete(UUID id) {
        transport.run(SubscriptionsApi.class, api -> api.deleteSubscription(id.toString()));
    }

    /** Replaces the HMAC secret. Only this answer shows the new one. */
    public Subscription rotateSecret(UUID id, RotateSecretRequest request) {
        return call(api -> api.rotateSubscriptionSecret(id.toString(), transport.idempotencyKey(), request));
    }

    /** Queues a test event for this subscription alone. */
    public Delivery test(UUID id) {
        return call(api -> api.testSubscription(id.toString(), transport.idempotencyKey(), new TestEventRequest()));
    }

    /** Queues an example of this type for this subscription alone. {@link Event#isTest} tells it from a real one. */
    public Delivery test(UUID id, String eventType) {
        var request = new TestEventRequest().eventType(eventType);
        return call(api -> api.testSubscription(id.toString(), transport.idempotencyKey(), request));
    }

    /** Queues its dead deliveries again. */
    public ReplayResult replay(UUID id, ReplayRequest request) {
        return call(api -> api.replaySubscription(id.toString(), transport.idempotencyKey(), request));
    }

    private <T> T call(Function<SubscriptionsApi, T> operation) {
        return transport.call(SubscriptionsApi.class, operation);
    }
}
