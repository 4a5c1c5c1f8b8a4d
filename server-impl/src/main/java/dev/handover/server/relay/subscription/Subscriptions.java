package dev.handover.server.relay.subscription;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.Client;
import dev.handover.api.model.CreateSubscriptionRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.RotateSecretRequest;
import dev.handover.api.model.SubscriptionPage;
import dev.handover.api.model.UpdateSubscriptionRequest;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.Versions;
import dev.handover.server.platform.outbound.TargetGuard;
import dev.handover.server.platform.query.Page;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** What a client does with its subscriptions. */
@Component
public final class Subscriptions {
    private final SubscriptionStore store;
    private final TargetGuard guard;
    private final ApplicationEventPublisher listeners;
    private final Transactions transactions;
    private final Clock clock;

    Subscriptions(
            SubscriptionStore store,
            TargetGuard guard,
            ApplicationEventPublisher listeners,
            Transactions transactions,
            Clock clock) {
        this.store = store;
        this.guard = guard;
        this.listeners = listeners;
        this.transactions = transactions;
        this.clock = clock;
    }

    public dev.handover.api.model.Subscription create(Client client, CreateSubscriptionRequest request) {
        var selection = EventSelection.of(request.getEventFilters(), request.getRules());
        var destination = DestinationChange.of(request.getUrl(), request.getAuthType(), request.getAuthConfig(), guard)
                .asNew();
        return transactions.write(() -> {
            int count = store.lockAndCount(client.getClientId()) + 1;
            int max = client.getSubscriptionMax();
            // Saved first, so that a repeated request hears of its duplicate even at the limit.
            Subscription subscription =
                    store.save(Subscription.created(client.getClientId(), destination, selection, request, now()));
            if (count <= max) return subscription.shown(true, now());
            throw new Refusal(
                            ErrorCode.SUBSCRIPTION_LIMIT_EXCEEDED,
                            "The client may have at most " + max + " subscriptions.")
                    .with(problem -> problem.attemptedCount(count).maxAllowed(max));
        });
    }

    public dev.handover.api.model.Subscription get(String clientId, String id) {
        return store.owned(clientId, id).shown(false, now());
    }

    public SubscriptionPage list(String clientId, @Nullable Integer limit, @Nullable String nextToken) {
        Page<Subscription> page = store.list(clientId, limit, nextToken);
        return new SubscriptionPage(page.map(subscription -> subscription.shown(false, now())))
                .nextToken(page.nextToken());
    }

    public dev.handover.api.model.Subscription update(
            String clientId, String id, UpdateSubscriptionRequest patch, @Nullable String ifMatch) {
        // A stranger is turned away before anything is looked up for them.
        store.owned(clientId, id);
        var change = DestinationChange.of(patch.getUrl(), patch.getAuthType(), patch.getAuthConfig(), guard);
        return transactions.write(() -> {
            Subscription present = store.lockOwned(clientId, id);
            Versions.check(ifMatch, present.version());
            return save(present.merged(patch, change.applyTo(present.destination()), now()))
                    .shown(change.replacesAuthOf(present.destination()), now());
        });
    }

    public dev.handover.api.model.Subscription rotateSecret(String clientId, String id, RotateSecretRequest request) {
        var overlap = Duration.ofSeconds(requireNonNullElse(request.getOverlapSeconds(), 0));
        return transactions.write(() -> save(store.lockOwned(clientId, id).rotated(request.getSecret(), overlap, now()))
                .shown(true, now()));
    }

    public void delete(String clientId, String id) {
        transactions.run(() -> {
            Subscription subscription = store.lockOwned(clientId, id);
            store.delete(subscription.id(), now());
            listeners.publishEvent(new SubscriptionModified(subscription.id()));
        });
    }

    private Subscription save(Subscription changed) {
        store.save(changed);
        listeners.publishEvent(new SubscriptionModified(changed.id()));
        return changed;
    }

    private OffsetDateTime now() {
        return OffsetDateTime.now(clock);
    }
}
