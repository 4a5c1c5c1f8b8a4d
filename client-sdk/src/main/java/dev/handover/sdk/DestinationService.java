package dev.handover.sdk;

import dev.handover.client.api.DestinationsApi;
import dev.handover.client.model.Authorization;
import dev.handover.client.model.ChangeDestinationRequest;
import dev.handover.client.model.ChangeLoadDestinationRequest;
import dev.handover.client.model.RedirectedLoad;
import dev.handover.sdk.internal.Transport;
import java.util.UUID;

/** Sends vehicles somewhere else, also after their release. The driver and the receiver read the reason. */
public final class DestinationService {
    private final Transport transport;

    DestinationService(Transport transport) {
        this.transport = transport;
    }

    /** It ends the receiver's links for the old destination. */
    public Authorization change(UUID authorizationId, ChangeDestinationRequest request) {
        return transport.call(DestinationsApi.class, api -> api.changeDestination(authorizationId.toString(), request));
    }

    /** For all of the vehicles that are named, or none. */
    public RedirectedLoad changeForLoad(UUID loadId, ChangeLoadDestinationRequest request) {
        return transport.call(DestinationsApi.class, api -> api.changeLoadDestination(loadId.toString(), request));
    }
}
