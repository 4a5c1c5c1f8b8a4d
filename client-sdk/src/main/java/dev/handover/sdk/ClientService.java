package dev.handover.sdk;

import dev.handover.client.api.ClientsApi;
import dev.handover.client.model.Client;
import dev.handover.client.model.CreateClientRequest;
import dev.handover.client.model.UpdateClientRequest;
import dev.handover.sdk.internal.Transport;

/** The companies that use the service. Only {@code admin} manages them. */
public final class ClientService {
    private final Transport transport;

    ClientService(Transport transport) {
        this.transport = transport;
    }

    /** Only this answer shows the client's secret. */
    public Client create(CreateClientRequest request) {
        return transport.call(ClientsApi.class, api -> api.createClient(request, transport.idempotencyKey()));
    }

    public Client get(String clientId) {
        return transport.call(ClientsApi.class, api -> api.getClient(clientId));
    }

    /**
     * Ends the old secret, its tokens and all the client's access keys and invitations, so the drivers of its active
     * permits must be invited again. Only this answer shows the new secret.
     */
    public Client rotateSecret(String clientId) {
        return transport.call(ClientsApi.class, api -> api.rotateClientSecret(clientId, transport.idempotencyKey()));
    }

    /** All clients, newest first. */
    public Pager<Client> list() {
        return new Pager<>((limit, next) -> {
            var page = transport.call(ClientsApi.class, api -> api.listClients(limit, next));
            return new Page<>(page.getItems(), page.getNextToken());
        });
    }

    /** Merges the fields that were set. They count from the client's next call. */
    public Client update(String clientId, UpdateClientRequest changes) {
        return transport.call(ClientsApi.class, api -> api.updateClient(clientId, changes, null));
    }

    /** Merges only if the client is still at this version. */
    public Client update(String clientId, int version, UpdateClientRequest changes) {
        return transport.call(ClientsApi.class, api -> api.updateClient(clientId, changes, Transport.etag(version)));
    }
}
