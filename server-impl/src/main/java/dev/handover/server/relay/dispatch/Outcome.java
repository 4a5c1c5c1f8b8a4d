package dev.handover.server.relay.dispatch;

import dev.handover.server.relay.dispatch.http.Attempt;
import dev.handover.server.relay.subscription.Subscription;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An attempt that is over and has yet to be recorded. It lets go of the body, since many may wait. */
record Outcome(
        Lane lane,
        Subscription subscription,
        UUID deliveryId,
        @Nullable String vin,
        Attempt attempt,
        Verdict verdict) {
    /** The vehicle in whose order it went, if it did. */
    @Nullable
    String orderedBy() {
        return subscription.policy().ordered() ? vin : null;
    }
}
