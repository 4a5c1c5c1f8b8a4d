package dev.handover.server.relay.dispatch;

import dev.handover.server.relay.delivery.QueuedDelivery;
import dev.handover.server.relay.subscription.Subscription;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A subscription that this node has leased: what it has read ahead, what is in flight, and when more may go. */
final class Lane {
    /** A read that was begun. Its rows count only if nothing has made the lane forget its subscription since. */
    record Reading(Lane lane, int epoch, Subscription subscription, ReadAhead.PageRequest request) {}

    /** Deliveries that are yet to commit. They too count only if the lane has forgotten nothing since. */
    record Reservation(Lane lane, int epoch, List<QueuedDelivery> deliveries) {}

    /** What the runner is to do. */
    sealed interface Step {}

    record Send(Subscription subscription, QueuedDelivery delivery) implements Step {}

    record Wait(long nanos) implements Step {}

    /** Renewing a lease for this long costs about as much as taking it anew. */
    private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(4);

    private final UUID id;
    private final ConcurrencyLimiter concurrency;
    private final ReadAhead readAhead = new ReadAhead();
    private final RateLimiter rate = new RateLimiter(System.nanoTime());
    private @Nullable Subscription subscription;
    private int epoch;
    private int inFlight;
    private long leaseEndsAt = System.nanoTime();
    private long lastSentAt = System.nanoTime();
    private boolean waiting;
    private boolean closed;
    private OffsetDateTime heldUntil = OffsetDateTime.MIN;
    private int heldVersion;

    Lane(UUID id, ConcurrencyLimiter concurrency) {
        this.id = id;
        this.concurrency = concurrency;
    }

    UUID id() {
        return id;
    }

    /** {@code version} is the subscription's, or 0 if it may not be sent to. */
    synchronized void leasedUntil(long nanoTime, int version) {
        // Another node may have sent what was read before the lease lapsed.
        if (System.nanoTime() - leaseEndsAt > 0 || (subscription != null && subscription.version() != version))
            forget();
        leaseEndsAt = nanoTime;
    }

    /** Sends nothing more until the subscription has been read again. */
    synchronized void forget() {
        subscription = null;
        epoch++;
        readAhead.discard();
    }

    /** The present epoch if the lane needs its subscription, to hand back to {@link #use}. */
    synchronized @Nullable Integer epochIfUnloaded() {
        return subscription == null ? epoch : null;
    }

    synchronized void use(Subscription loaded, int askedInEpoch) {
        if (askedInEpoch != epoch) return;
        subscription = loaded;
        if (loaded.version() != heldVersion) heldUntil = OffsetDateTime.MIN;
        heldVersion = loaded.version();
        holdUntil(loaded.state().heldUntil());
    }

    synchronized void noteNewRows() {
        readAhead.noteNewRows();
    }

    synchronized boolean wantsRows() {
        return !closed && readAhead.wantsMore();
    }

    synchronized @Nullable Reading beginReading(int bytes) {
        if (subscription == null || !wantsRows()) return null;
        return new Reading(
                this,
                epoch,
                subscription,
                readAhead.nextRequest(bytes, subscription.policy().ordered(), System.nanoTime()));
    }

    /** Returns the deliveries to put off, as {@link ReadAhead#add} does. */
    synchronized Map<UUID, OffsetDateTime> endReading(Reading reading, List<QueuedDelivery> page) {
        return reading.epoch() == epoch ? readAhead.add(page) : Map.of();
    }

    /** Null if the deliveries must be read. {@code version} is the subscription's, as their transaction saw it. */
    synchronized @Nullable Reservation reserve(int version, List<QueuedDelivery> deliveries) {
        if (closed || subscription == null || subscription.version() != version) return null;
        return readAhead.reserve(deliveries) ? new Reservation(this, epoch, deliveries) : null;
    }

    /** Returns whether the deliveries are now ready to go. */
    synchronized boolean settle(Reservation reservation, boolean committed) {
        boolean ready = committed && !closed && reservation.epoch() == epoch;
        readAhead.settle(reservation.deliveries(), ready);
        return ready;
    }

    /** Null when there is nothing to do until a read, an answer, a timer or the next sweep. */
    synchronized @Nullable Step nextStep(OffsetDateTime now) {
        long nanoTime = System.nanoTime();
        if (subscription == null || closed || waiting || readAhead.isEmpty()) return null;
        if (nanoTime - leaseEndsAt > 0 || now.isBefore(heldUntil)) return null;
        long wait = rate.nanosToWait(nanoTime);
        if (wait > 0) {
            waiting = true;
            return new Wait(wait);
        }
        if (!concurrency.take(subscription, inFlight)) return null;
        inFlight++;
        lastSentAt = nanoTime;
        rate.count(subscription.policy().ratePerSecond(), nanoTime);
        return new Send(subscription, readAhead.next());
    }

    synchronized void waitIsOver() {
        waiting = false;
    }

    synchronized void answered(Outcome outcome) {
        concurrency.giveBack(outcome.subscription().clientId(), --inFlight);
        String vin = outcome.orderedBy();
        if (vin != null) readAhead.answered(vin, outcome.attempt().succeeded());
        if (outcome.subscription().version() == heldVersion)
            holdUntil(outcome.verdict().holdUntil());
    }

    synchronized void recorded(Outcome outcome) {
        readAhead.recorded(outcome.deliveryId(), outcome.orderedBy());
        if (outcome.verdict().isPending()) readAhead.noteNewRows();
    }

    synchronized boolean closeIfIdle() {
        if (!readAhead.hasUnrecorded() && System.nanoTime() - lastSentAt > IDLE_NANOS) closed = true;
        return closed;
    }

    synchronized void close() {
        closed = true;
    }

    synchronized boolean hasUnrecorded() {
        return readAhead.hasUnrecorded();
    }

    private void holdUntil(@Nullable OffsetDateTime time) {
        if (time != null && time.isAfter(heldUntil)) heldUntil = time;
    }
}
