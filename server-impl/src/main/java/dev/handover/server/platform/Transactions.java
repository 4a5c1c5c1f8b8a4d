package dev.handover.server.platform;

import static java.util.Objects.requireNonNull;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * One request, one transaction. It opens at the request's first {@link #write}, so network calls can come before it,
 * and commits when the answer is ready, so the idempotency record commits with the change.
 */
@Component
public final class Transactions {
    private static final ThreadLocal<@Nullable Request> CURRENT = new ThreadLocal<>();

    private final PlatformTransactionManager manager;
    private final TransactionTemplate template;

    Transactions(PlatformTransactionManager manager) {
        this.manager = manager;
        this.template = new TransactionTemplate(manager);
    }

    /**
     * Work that throws rolls the whole transaction back. Work that returns is committed, even if the caller then throws
     * a {@link Refusal}. Outside a request the commit comes when the outermost work returns.
     */
    public <T extends @Nullable Object> T write(Supplier<T> work) {
        Request request = CURRENT.get();
        if (request != null && !isOpen()) request.status = manager.getTransaction(TransactionDefinition.withDefaults());
        return template.execute(status -> work.get());
    }

    public void run(Runnable work) {
        write(() -> {
            work.run();
            return true;
        });
    }

    /** Commits at once, ahead of the request's own transaction, for what stays true if the request fails. */
    public void beforehand(Runnable work) {
        requireNone();
        template.executeWithoutResult(status -> work.run());
    }

    public static boolean isOpen() {
        return TransactionSynchronizationManager.isActualTransactionActive();
    }

    /** Guards a network call, which must not hold locks while it waits. */
    public static void requireNone() {
        if (isOpen()) throw new IllegalStateException("A transaction is open");
    }

    public Request beginRequest() {
        var request = new Request();
        CURRENT.set(request);
        return request;
    }

    @SuppressWarnings("serial")
    private static final class NotAllowed extends RuntimeException {}

    /** The span in which writes share a transaction. Closing it without a commit rolls them back. */
    public final class Request implements AutoCloseable {
        private @Nullable TransactionStatus status;

        private Request() {}

        /** Whether a commit would keep anything. */
        public boolean hasWork() {
            return status != null && !status.isRollbackOnly();
        }

        /** Asks at the last moment, when the events are ready too. Returns the answer, and on a no rolls back. */
        public boolean commitIf(BooleanSupplier allowed) {
            if (!hasWork()) return allowed.getAsBoolean();
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void beforeCommit(boolean readOnly) {
                    if (!allowed.getAsBoolean()) throw new NotAllowed();
                }
            });
            try {
                manager.commit(requireNonNull(status));
                return true;
            } catch (NotAllowed rolledBack) {
                return false;
            }
        }

        @Override
        public void close() {
            CURRENT.remove();
            if (status != null && !status.isCompleted()) manager.rollback(status);
        }
    }
}
