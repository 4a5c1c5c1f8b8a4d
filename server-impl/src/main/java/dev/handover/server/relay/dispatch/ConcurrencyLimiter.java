package dev.handover.server.relay.dispatch;

import dev.handover.server.relay.subscription.Subscription;
import java.util.HashMap;
import java.util.Map;

/**
 * Shares out this node's requests in flight. A subscription may always have one, so none is ever starved. Further ones
 * come from a budget, of which one client can take a quarter.
 */
final class ConcurrencyLimiter {
    private static final int LARGEST_SUBSCRIPTION = 256;

    private final int byDefault;
    private final int perClient;
    private final int perNode;
    private final Map<String, Integer> byClient = new HashMap<>();
    private int taken;

    ConcurrencyLimiter(int byDefault) {
        this.byDefault = byDefault;
        this.perClient = Math.max(LARGEST_SUBSCRIPTION, 16 * byDefault);
        this.perNode = 4 * perClient;
    }

    /** {@code inFlight} is how many the subscription has without this one. */
    synchronized boolean take(Subscription subscription, int inFlight) {
        if (inFlight == 0) return true;
        String clientId = subscription.clientId();
        if (inFlight >= subscription.policy().concurrencyOr(byDefault)
                || taken >= perNode
                || byClient.getOrDefault(clientId, 0) >= perClient) return false;
        taken++;
        byClient.merge(clientId, 1, Integer::sum);
        return true;
    }

    /** {@code inFlight} is how many the subscription has left. */
    synchronized void giveBack(String clientId, int inFlight) {
        if (inFlight == 0) return;
        taken--;
        byClient.computeIfPresent(clientId, (client, count) -> count == 1 ? null : count - 1);
    }
}
