package dev.handover.sdk.internal;

import java.util.Iterator;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Hands a lazy list's rows to a subscriber as it asks for them. While it asks for none, no thread is held. */
public final class RowSubscription<T> implements Flow.Subscription {
    private final Iterator<T> rows;
    private final Flow.Subscriber<? super T> subscriber;
    private final Executor executor;
    private final AtomicBoolean ended = new AtomicBoolean();

    /** Whoever raises it from zero starts the sending. It begins at one, so that none starts within {@code onSubscribe}. */
    private final AtomicLong demand = new AtomicLong(1);

    private volatile @Nullable IllegalArgumentException misuse;

    private RowSubscription(Iterator<T> rows, Flow.Subscriber<? super T> subscriber, Executor executor) {
        this.rows = rows;
        this.subscriber = subscriber;
        this.executor = executor;
    }

    public static <T> void begin(Iterator<T> rows, Flow.Subscriber<? super T> subscriber, Executor executor) {
        var subscription = new RowSubscription<>(rows, subscriber, executor);
        subscriber.onSubscribe(subscription);
        if (subscription.demand.decrementAndGet() > 0) subscription.send();
    }

    @Override
    public void request(long count) {
        if (count < 1) misuse = new IllegalArgumentException("Request 1 or more rows, not " + count + " (rule 3.9).");
        long before = demand.getAndAccumulate(
                Math.max(count, 1), (present, more) -> present + more < 0 ? Long.MAX_VALUE : present + more);
        if (before == 0) send();
    }

    /** A page that is being fetched is let finish, since an interrupt might land in the subscriber's own code. */
    @Override
    public void cancel() {
        ended.set(true);
    }

    private void send() {
        try {
            executor.execute(this::sendWhileWanted);
        } catch (RejectedExecutionException e) {
            fail(e);
        }
    }

    private void sendWhileWanted() {
        do {
            try {
                if (ended.get()) return;
                if (misuse != null) throw misuse;
                if (!rows.hasNext()) {
                    if (!ended.getAndSet(true)) subscriber.onComplete();
                    return;
                }
                if (!ended.get()) subscriber.onNext(rows.next());
            } catch (RuntimeException e) {
                fail(e);
                return;
            }
        } while (demand.decrementAndGet() > 0);
    }

    private void fail(RuntimeException failure) {
        if (!ended.getAndSet(true)) subscriber.onError(failure);
    }
}
