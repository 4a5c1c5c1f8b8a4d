package dev.handover.sdk;

import dev.handover.client.api.LoadsApi;
import dev.handover.client.model.CancelAuthorizationRequest;
import dev.handover.client.model.CreateLoadRequest;
import dev.handover.client.model.Invitation;
import dev.handover.client.model.Load;
import dev.handover.client.model.LoadDriverRequest;
import dev.handover.client.model.Message;
import dev.handover.sdk.internal.Transport;
import java.util.UUID;

/** The authorizations of one truck. A change concerns only the vehicles that have not left. */
public final class LoadService {
    private final Transport transport;

    LoadService(Transport transport) {
        this.transport = transport;
    }

    /** Makes one authorization for each vehicle, all or none. A refusal's details name every vehicle at fault. */
    public Load create(CreateLoadRequest request) {
        return transport.call(LoadsApi.class, api -> api.createLoad(request, transport.idempotencyKey()));
    }

    public Load get(UUID id) {
        return transport.call(LoadsApi.class, api -> api.getLoad(id.toString()));
    }

    /** Newest first. */
    public Pager<Load> list() {
        return list(LoadListParams.all());
    }

    public Pager<Load> list(LoadListParams params) {
        return new Pager<>((limit, next) -> {
            var page = transport.call(LoadsApi.class, api -> api.listLoads(params.state, params.vin, limit, next));
            return new Page<>(page.getItems(), page.getNextToken());
        });
    }

    /** One link and one code for the whole truck. It voids the earlier ones and their device. */
    public Invitation invite(UUID id) {
        return transport.call(
                LoadsApi.class, api -> api.createLoadInvitation(id.toString(), transport.idempotencyKey()));
    }

    /** Has the server text the link to the saved driver's phone. Its code follows to that phone when the link is opened. */
    public Message sendInvitation(UUID id) {
        return transport.call(LoadsApi.class, api -> api.sendLoadInvitation(id.toString(), transport.idempotencyKey()));
    }

    /** It voids the old driver's phone, so invite the new one. */
    public Load setDriver(UUID id, LoadDriverRequest request) {
        return transport.call(LoadsApi.class, api -> api.setLoadDriver(id.toString(), request));
    }

    public Load cancel(UUID id) {
        return cancel(id, new CancelAuthorizationRequest());
    }

    public Load cancel(UUID id, CancelAuthorizationRequest request) {
        return transport.call(
                LoadsApi.class, api -> api.cancelLoad(id.toString(), transport.idempotencyKey(), request));
    }
}
