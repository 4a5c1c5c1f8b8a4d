package dev.handover.server.permit;

import dev.handover.api.model.Scope;
import dev.handover.server.access.Caller;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import dev.handover.server.yard.Yard;
import java.time.OffsetDateTime;
import org.springframework.stereotype.Component;

/** Who may revoke a permit, and what a keeper's revocation leaves in its yard. */
@Component
final class Revocations {
    private final Permits permits;
    private final Sites sites;
    private final Yard yard;

    Revocations(Permits permits, Sites sites, Yard yard) {
        this.permits = permits;
        this.sites = sites;
        this.yard = yard;
    }

    /** Takes a permit that the caller has locked. */
    Permit revoke(Caller caller, Permit before, String reason, OffsetDateTime now) {
        Place place = sites.current(before.site());
        boolean asKeeper = !caller.has(Scope.ADMIN);
        if (asKeeper) place.requireKeeper(caller.clientId(), before.clientId());
        Permit after = permits.end(
                before, before.revoke(new Permit.Ending(caller.clientId().value(), reason), now));
        if (asKeeper) yard.revoked(after.vin(), place, after.clientId());
        return after;
    }
}
