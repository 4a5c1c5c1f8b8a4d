package dev.handover.sdk;

import dev.handover.client.api.AuditApi;
import dev.handover.client.model.AuditEntry;
import dev.handover.sdk.internal.Transport;

/** Who made each of the client's changes, and what its gate refused. */
public final class AuditService {
    private final Transport transport;

    AuditService(Transport transport) {
        this.transport = transport;
    }

    /** All that the caller's scopes cover, newest first. */
    public Pager<AuditEntry> list() {
        return list(AuditListParams.all());
    }

    public Pager<AuditEntry> list(AuditListParams params) {
        return new Pager<>((limit, next) -> {
            var page = transport.call(
                    AuditApi.class,
                    api -> api.listAuditEntries(params.vin, params.actorId, params.since, params.until, limit, next));
            return new Page<>(page.getItems(), page.getNextToken());
        });
    }
}
