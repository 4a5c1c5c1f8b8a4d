package dev.handover.server.yard;

import dev.handover.server.access.ClientId;
import dev.handover.server.site.Place;
import dev.handover.server.vehicle.Vin;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a keeper's word needs of the permits at its site. That package stands on this one, so it supplies the answers. */
public interface YardPermits {
    /**
     * The clients whom a word concerns.
     *
     * @param released the owner of the newest permit there, if that is released, still valid, and not yet at its journey's end
     */
    record Owners(Set<ClientId> active, Set<ClientId> released) {
        static final Owners NONE = new Owners(Set.of(), Set.of());
    }

    /** Vehicles that never had a permit there are left out. */
    Map<Vin, Owners> ownersAt(List<Vin> vins, Place place);

    /** The same, after revoking the active permits of each vehicle that is named for another client. */
    Map<Vin, Owners> ownersAfterRevoking(List<Vin> vins, Map<Vin, ClientId> named, Place place, ClientId keeperId);
}
