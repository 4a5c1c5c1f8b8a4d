package dev.handover.sdk;

import dev.handover.client.api.AccessKeysApi;
import dev.handover.client.model.AccessKey;
import dev.handover.client.model.CreateAccessKeyRequest;
import dev.handover.sdk.internal.Transport;
import java.util.UUID;

/** Further ids and secrets for the client, one per program. Only its primary secret manages them. */
public final class AccessKeyService {
    private final Transport transport;

    AccessKeyService(Transport transport) {
        this.transport = transport;
    }

    /** Only this answer shows the key's secret. */
    public AccessKey create(CreateAccessKeyRequest request) {
        return transport.call(AccessKeysApi.class, api -> api.createAccessKey(request, transport.idempotencyKey()));
    }

    /** The client's keys, newest first. */
    public Pager<AccessKey> list() {
        return new Pager<>((limit, next) -> {
            var page = transport.call(AccessKeysApi.class, api -> api.listAccessKeys(limit, next));
            return new Page<>(page.getItems(), page.getNextToken());
        });
    }

    /** The key's tokens stop working at once. */
    public void delete(UUID id) {
        transport.run(AccessKeysApi.class, api -> api.deleteAccessKey(id.toString(), (Boolean) null));
    }

    /** As {@link #delete}, and the drivers whom the key invited to active authorizations must be invited again. */
    public void deleteAndVoidInvitations(UUID id) {
        transport.run(AccessKeysApi.class, api -> api.deleteAccessKey(id.toString(), true));
    }
}
