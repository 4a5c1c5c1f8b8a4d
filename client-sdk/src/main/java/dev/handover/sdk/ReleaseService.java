package dev.handover.sdk;

import dev.handover.client.api.ReleasesApi;
import dev.handover.client.model.CreateReleaseRequest;
import dev.handover.client.model.Release;
import dev.handover.client.model.VoidReleaseRequest;
import dev.handover.sdk.internal.Transport;
import java.util.UUID;

/** Letting a vehicle out of the gate, and the record of who took it. */
public final class ReleaseService {
    private final Transport transport;

    ReleaseService(Transport transport) {
        this.transport = transport;
    }

    /** Releases a vehicle, as the site's keeper. It happens once for each authorization. */
    public Release create(CreateReleaseRequest request) {
        return transport.call(ReleasesApi.class, api -> api.createRelease(request, transport.idempotencyKey()));
    }

    public Release get(UUID id) {
        return transport.call(ReleasesApi.class, api -> api.getRelease(id.toString()));
    }

    /** Those that the client made or that used its authorizations, newest first. */
    public Pager<Release> list() {
        return list(ReleaseListParams.all());
    }

    /** An administrator must name a VIN. */
    public Pager<Release> list(ReleaseListParams params) {
        return new Pager<>((limit, next) -> {
            var page = transport.call(
                    ReleasesApi.class, api -> api.listReleases(params.vin, params.facilityId, limit, next));
            return new Page<>(page.getItems(), page.getNextToken());
        });
    }

    /** For a vehicle that did not leave, or came back. It revokes the driver's credential and puts the vehicle on hold. */
    public Release voidRelease(UUID id, VoidReleaseRequest request) {
        return transport.call(
                ReleasesApi.class, api -> api.voidRelease(id.toString(), request, transport.idempotencyKey()));
    }
}
