package dev.handover.sdk;

import dev.handover.client.api.ReleasabilityApi;
import dev.handover.client.model.Releasability;
import dev.handover.client.model.SetReleasabilityRequest;
import dev.handover.sdk.internal.Transport;

/** The yard's word on whether a vehicle may leave. */
public final class ReleasabilityService {
    private final Transport transport;

    ReleasabilityService(Transport transport) {
        this.transport = transport;
    }

    /** Clears or holds a vehicle, as the site's keeper. */
    public Releasability set(String vin, SetReleasabilityRequest request) {
        return transport.call(
                ReleasabilityApi.class, api -> api.setReleasability(vin, request, transport.sandboxFault(), null));
    }

    /** The origin is a facility id, {@code lat,lng} or a street address. */
    public Releasability get(String vin, String origin) {
        return transport.call(ReleasabilityApi.class, api -> api.getReleasability(vin, origin));
    }
}
