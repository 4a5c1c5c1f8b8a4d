package dev.handover.server.relay.dispatch;

import dev.handover.server.relay.dispatch.http.Attempt;
import dev.handover.server.relay.subscription.Subscription;
import java.util.UUID;

/** An attempt that is over and has yet to be recorded. It lets go of the body, since many may wait. */
record Outcome(
        Lane lane, Subscription subscription, UUID deliveryId, long eventSeq, Attempt attempt, Verdict verdict) {}
