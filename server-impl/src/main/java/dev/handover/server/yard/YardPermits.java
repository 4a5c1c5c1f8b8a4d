package dev.handover.server.yard;

import dev.handover.server.access.ClientId;
import dev.handover.server.site.Place;
import dev.handover.server.vehicle.Vin;
import java.util.Set;

/** What a keeper's word needs of the permits at its site. That package stands on this one, so it supplies the answers. */
public interface YardPermits {
    /** The owners of active authorizations, and of the newest if it is released and could still pick up. */
    Set<ClientId> concernedOwners(Vin vin, Place place);

    /** Revokes the vehicle's active authorizations there, except this client's. */
    void revokeAllBut(ClientId clientId, Vin vin, Place place, ClientId keeperId);
}
