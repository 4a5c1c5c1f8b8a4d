package dev.handover.sdk;

import dev.handover.client.api.IssuerApi;
import dev.handover.client.model.IssuerKey;
import dev.handover.sdk.internal.Transport;

/** The keys that sign drivers' credentials. */
public final class IssuerKeyService {
    private final Transport transport;

    IssuerKeyService(Transport transport) {
        this.transport = transport;
    }

    /** Their certificates, newest first. It does not sign in. */
    public Pager<IssuerKey> list() {
        return new Pager<>((limit, next) -> {
            var page = transport.anonymous().call(IssuerApi.class, api -> api.listIssuerKeys(limit, next));
            return new Page<>(page.getItems(), page.getNextToken());
        });
    }

    /** Has a new key sign from now on, as {@code admin}. Credentials that are on phones stay good. */
    public IssuerKey rotate() {
        return transport.call(IssuerApi.class, api -> api.rotateIssuerKey(transport.idempotencyKey()));
    }
}
