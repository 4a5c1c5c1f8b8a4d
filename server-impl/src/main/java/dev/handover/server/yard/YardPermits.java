package dev.handover.server.yard;

import dev.handover.server.site.Place;
import java.util.Set;

/** What a keeper's word needs of the permits at its site. That package stands on this one, so it supplies the answers. */
public interface YardPermits {
    /** The owners of active authorizations, and of the newest if it is released and could still pick up. */
    Set<String> concernedOwners(String vin, Place place);

    /** Revokes the vehicle's active authorizations there, except this client's. */
    void revokeAllBut(String clientId, String vin, Place place, String keeperId);
}
