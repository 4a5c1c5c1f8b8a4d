package dev.handover.sdk;

import dev.handover.client.api.ReleasesApi;
import dev.handover.client.model.CreateReleaseRequest;
import dev.handover.client.model.Release;
import dev.handover.sdk.internal.Transport;

/** Letting a vehicle out of the gate. */
public final class ReleaseService {
    private final Transport transport;

    ReleaseService(Transport transport) {
        this.transport = transport;
    }

    /** Releases a vehicle, as the site's keeper. It happens once for each authorization. */
    public Release create(CreateReleaseRequest request) {
        return transport.call(ReleasesApi.class, api -> api.createRelease(request, transport.idempotencyKey()));
    }
}
