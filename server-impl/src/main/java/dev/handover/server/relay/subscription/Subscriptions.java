package dev.handover.server.relay.subscription;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.Client;
import dev.handover.api.model.CreateSubscriptionRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.RotateSecretRequest;
import dev.handover.api.model.SubscriptionChanged;
import dev.handover.api.model.SubscriptionPage;
import dev.handover.api.model.UpdateSubscriptionRequest;
import dev.handover.server.access.ClientId;
import dev.handover.server.event.EventLog;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.Versions;
import dev.handover.server.platform.outbound.TargetGuard;
import dev.handover.server.platform.query.Page;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** What a client does with its subscriptions. */
@Component
public final class Subscriptions {
    private final SubscriptionStore store;
    private final TargetGuard guard;
    private final ApplicationEventPublisher listeners;
    private final EventLog events;
    private final Transactions transactions;
    private final Clock clock;
    private final int defaultConcurrency;

    Subscriptions(
            SubscriptionStore store,
            TargetGuard guard,
            ApplicationEventPublisher listeners,
            EventLog events,
            Transactions transactions,
            Clock clock,
            Settings settings) {
        this.store = store;
        this.guard = guard;
        this.listeners = listeners;
        this.events = events;
        this.transactions = transactions;
        this.clock = clock;
        this.defaultConcurrency = DeliveryPolicy.defaultConcurrency(settings);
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
            if (count <= max) return shown(subscription, true);
            throw new Refusal(
                            ErrorCode.SUBSCRIPTION_LIMIT_EXCEEDED,
                            "The client may have at most " + max + " subscriptions.")
                    .with(problem -> problem.attemptedCount(count).maxAllowed(max));
        });
    }

    public dev.handover.api.model.Subscription get(String clientId, String id) {
        return shown(store.owned(clientId, id), false);
    }

    public SubscriptionPage list(String clientId, @Nullable Integer limit, @Nullable String nextToken) {
        Page<Subscription> page = store.list(clientId, limit, nextToken);
        return new SubscriptionPage(page.map(subscription -> shown(subscription, false))).nextToken(page.nextToken());
    }

    public dev.handover.api.model.Subscription update(
            String clientId, String id, UpdateSubscriptionRequest patch, @Nullable String ifMatch) {
        // A stranger is turned away before anything is looked up for them.
        store.owned(clientId, id);
        var change = DestinationChange.of(patch.getUrl(), patch.getAuthType(), patch.getAuthConfig(), guard);
        return transactions.write(() -> {
            Subscription present = store.lockOwned(clientId, id);
            Versions.check(ifMatch, present.version());
            Subscription changed = store.save(present.merged(patch, change.applyTo(present.destination()), now()));
            announce(changed, "UPDATED", changed.changesSince(present));
            return shown(changed, change.replacesAuthOf(present.destination()));
        });
    }

    public dev.handover.api.model.Subscription rotateSecret(String clientId, String id, RotateSecretRequest request) {
        var overlap = Duration.ofSeconds(requireNonNullElse(request.getOverlapSeconds(), 0));
        return transactions.write(() -> {
            Subscription rotated =
                    store.save(store.lockOwned(clientId, id).rotated(request.getSecret(), overlap, now()));
            announce(rotated, "SECRET_ROTATED", List.of());
            return shown(rotated, true);
        });
    }

    public void delete(String clientId, String id) {
        transactions.run(() -> {
            Subscription subscription = store.lockOwned(clientId, id);
            store.delete(subscription.id(), now());
            announce(subscription, "DELETED", List.of());
        });
    }

    private void announce(Subscription subscription, String change, List<String> fields) {
        events.publish(
                new ClientId(subscription.clientId()),
                null,
                new SubscriptionChanged()
                        .subscriptionId(subscription.id())
                        .change(change)
                        .fields(fields)
                        .status(subscription.state().status())
                        .version(subscription.version())
                        .changedAt(now()));
        listeners.publishEvent(new SubscriptionModified(subscription.id()));
    }

    private dev.handover.api.model.Subscription shown(Subscription subscription, boolean withSecret) {
        return subscription.shown(withSecret, defaultConcurrency, now());
    }

    private OffsetDateTime now() {
        return OffsetDateTime.now(clock);
    }
}
