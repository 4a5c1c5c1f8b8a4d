package dev.handover.sdk;

import dev.handover.client.api.PoolEntriesApi;
import dev.handover.client.model.PoolEntry;
import dev.handover.sdk.internal.Transport;
import java.util.UUID;

/** Each driver's offer of a pickup. */
public final class PoolEntryService {
    private final Transport transport;

    PoolEntryService(Transport transport) {
        this.transport = transport;
    }

    /** An authorization's offers, in the order in which they were made. */
    public Pager<PoolEntry> list(UUID authorizationId) {
        return new Pager<>((limit, next) -> {
            var page = transport.call(
                    PoolEntriesApi.class, api -> api.listPoolEntries(authorizationId.toString(), limit, next));
            return new Page<>(page.getItems(), page.getNextToken());
        });
    }

    /** Accepts for the driver, which issues the custody credential. */
    public PoolEntry accept(UUID id) {
        return transport.call(
                PoolEntriesApi.class, api -> api.acceptPoolEntry(id.toString(), transport.idempotencyKey()));
    }

    /** Withdraws the offer. */
    public PoolEntry cancel(UUID id) {
        return transport.call(
                PoolEntriesApi.class, api -> api.cancelPoolEntry(id.toString(), transport.idempotencyKey()));
    }
}
