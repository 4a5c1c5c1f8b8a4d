package dev.handover.server.gate;

import dev.handover.api.model.CreateVerificationRequest;
import dev.handover.server.access.Caller;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import dev.handover.server.vehicle.Vin;
import java.time.Clock;
import org.springframework.stereotype.Component;

/** Turns a gate's request into the question for a phone. */
@Component
final class Questions {
    private final Sites sites;
    private final LiveStates liveStates;
    private final Clock clock;

    Questions(Sites sites, LiveStates liveStates, Clock clock) {
        this.sites = sites;
        this.liveStates = liveStates;
        this.clock = clock;
    }

    /** May ask the geocoder, so call it before the transaction. */
    Question of(Caller gate, CreateVerificationRequest request) {
        Place place = sites.resolve("origin", request.getOrigin(), request.getAllowUnlocated());
        place.requireKeeper(gate.clientId(), gate.clientId());
        return liveStates.aim(Question.ask(gate.author(), new Vin(request.getVin()), place.site(), clock));
    }
}
