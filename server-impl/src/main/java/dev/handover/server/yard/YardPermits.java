package dev.handover.server.yard;

import dev.handover.server.access.ClientId;
import dev.handover.server.site.Place;
import dev.handover.server.vehicle.Vin;
import java.util.Set;

/** What a keeper's word needs of the permits at its site. That package stands on this one, so it supplies the answers. */
public interface YardPermits {
    /**
     * The clients whom a word concerns.
     *
     * @param released the owner of the newest permit there, if that is released, still valid, and not yet at its journey's end
     */
    record Owners(Set<ClientId> active, Set<ClientId> released) {}

    Owners ownersAt(Vin vin, Place place);

    /** Revokes the vehicle's active permits there, except this client's. */
    void revokeAllBut(ClientId clientId, Vin vin, Place place, ClientId keeperId);
}
