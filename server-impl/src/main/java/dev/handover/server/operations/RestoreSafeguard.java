package dev.handover.server.operations;

import dev.handover.api.model.Actor;
import dev.handover.server.access.ClientId;
import dev.handover.server.audit.Audit;
import dev.handover.server.platform.StartupStep;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.database.Restored;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/**
 * Has the features end what a restore may have revived. The restore commits its record with the data, and no node gets past
 * this until one of them has committed all of that.
 */
@Component
final class RestoreSafeguard extends StartupStep {
    private static final Logger LOG = LoggerFactory.getLogger(RestoreSafeguard.class);
    private static final Duration PAUSE = Duration.ofMillis(200);

    private final RestorationStore restorations;
    private final Transactions transactions;
    private final ApplicationEventPublisher listeners;
    private final Audit audit;
    private final Clock clock;

    RestoreSafeguard(
            RestorationStore restorations,
            Transactions transactions,
            ApplicationEventPublisher listeners,
            Audit audit,
            Clock clock) {
        // After the keys of sites are made anew.
        super(1);
        this.restorations = restorations;
        this.transactions = transactions;
        this.listeners = listeners;
        this.audit = audit;
        this.clock = clock;
    }

    @Override
    protected void run() {
        while (restorations.unsecured().isPresent()) {
            if (!transactions.write(this::trySecure)) LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    private boolean trySecure() {
        if (!restorations.tryLock()) return false;
        restorations.unsecured().ifPresent(this::secure);
        return true;
    }

    private void secure(OffsetDateTime backupTakenAt) {
        RestorationStore.AtStake atStake = restorations.atStake();
        LOG.warn(
                "This data was restored from a backup of {}. Withdrawing all clearances ({}) and voiding the phones of active permits ({}).",
                backupTakenAt,
                atStake.clearances(),
                atStake.phones());
        var now = OffsetDateTime.now(clock);
        listeners.publishEvent(new Restored(now));
        for (ClientId client : restorations.clients())
            audit.addForManagers(
                    client,
                    new Actor(Restored.ACTOR_ID, Restored.ACTOR_NAME),
                    "restoreBackup",
                    Map.of("backupTakenAt", backupTakenAt.toString()));
        restorations.markSecured(now);
    }
}
