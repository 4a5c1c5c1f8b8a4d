package dev.handover.server.yard;

import dev.handover.server.access.ClientId;
import dev.handover.server.site.Place;
import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import org.springframework.stereotype.Component;

/** What the other features ask of a keeper's word. All but {@link #refresh} need the vehicle's lock. */
@Component
public final class Yard {

    private final ClearanceStore store;
    private final ReleasabilityCheck check;
    private final ReleasabilityReports reports;

    Yard(ClearanceStore store, ReleasabilityCheck check, ReleasabilityReports reports) {
        this.store = store;
        this.check = check;
        this.reports = reports;
    }

    /** Asks the site's check URL, if it has one. Call it before the transaction that decides for this client. */
    public void refresh(Vin vin, Place place, ClientId clientId) {
        check.refresh(vin, place, clientId);
    }

    /** What stands for this client's permits of the vehicle at the place. */
    public Clearance standing(Vin vin, Place place, ClientId clientId) {
        return store.standing(vin, place, clientId);
    }

    public void useUp(Vin vin, Place place, Clearance standing, OffsetDateTime releasedAt) {
        store.useUp(vin, place, standing, releasedAt);
    }

    /** Tells a new permit's owner, and the operator, what stood when it was created. */
    public void announce(Vin vin, String origin, Place place, ClientId ownerId, Clearance standing) {
        reports.announce(vin, origin, place, ownerId, standing);
    }
}
