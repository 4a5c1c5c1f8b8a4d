package dev.handover.server.permit;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Facility;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.query.Where;
import dev.handover.server.site.FacilityArea;
import dev.handover.server.site.FacilityChanged;
import dev.handover.server.site.Place;
import dev.handover.server.vehicle.Vin;
import dev.handover.server.yard.YardPermits;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** What a facility's or a keeper's word does to the permits at the site. */
@Component
final class PermitsAtSites implements YardPermits {
    private static final String ACTIVE_NOW = PermitStore.ACTIVE + " and valid_until > :now";

    private final Permits permits;
    private final PermitStore store;
    private final Clock clock;

    PermitsAtSites(Permits permits, PermitStore store, Clock clock) {
        this.permits = permits;
        this.store = store;
        this.clock = clock;
    }

    @Override
    public Owners ownersAt(Vin vin, Place place) {
        var now = OffsetDateTime.now(clock);
        List<Permit> there = store.oldestFirst(vin).stream()
                .filter(permit -> isAt(permit, place))
                .toList();
        Predicate<Permit> live =
                permit -> !permit.spent() && permit.terms().validUntil().isAfter(now);
        Stream<Permit> newest = there.stream().skip(Math.max(0, there.size() - 1));
        return new Owners(
                owners(there.stream().filter(live).filter(Permit::isActive)),
                owners(newest.filter(live).filter(Permit::isReleased)));
    }

    @Override
    public void revokeAllBut(ClientId clientId, Vin vin, Place place, ClientId keeperId) {
        var why = new Permit.Ending(keeperId.value(), "The yard cleared the vehicle for another client.");
        for (Permit permit : permits.activeFor(vin)) {
            if (isAt(permit, place) && !permit.clientId().equals(clientId))
                permits.end(permit, permit.revoke(why, OffsetDateTime.now(clock)));
        }
    }

    @EventListener
    void follow(FacilityChanged change) {
        FacilityArea area = change.area();
        if (change.isDeleted()) {
            requireIdle(area, "be deleted");
            return;
        }
        ClientId operator = area.operator();
        // Without an operator, the owners of those permits could release the vehicles to themselves.
        if (operator == null && change.endsATenure()) requireIdle(area, "lose its operator");
        adopt(area);
        if (operator != null) store.addOperator(activeNow().andEqual("facility_id", area.id()), operator);
    }

    private void requireIdle(FacilityArea area, String change) {
        if (store.exists(activeNow().andEqual("facility_id", area.id())))
            throw new Refusal(
                    ErrorCode.FACILITY_IN_USE,
                    "The facility cannot " + change + " while authorizations there are active.");
    }

    private static Set<ClientId> owners(Stream<Permit> permits) {
        return permits.map(Permit::clientId).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Makes the facility that of the active permits whose origin belongs to it, unless they have one. */
    private void adopt(FacilityArea area) {
        Facility facility = area.facility();
        Where candidates = activeNow()
                .and("facility_id is null")
                .and(
                        "address_keys && (select address_keys from facility where id = :facility) or abs(latitude - :latitude) < :reach")
                .param("facility", facility.getFacilityId())
                .param("latitude", facility.getLatitude())
                .param("reach", FacilityArea.REACH_DEGREES);
        for (Permit permit : store.list(candidates)) {
            if (!area.contains(permit.site())) continue;
            // Stores the expiry of a lapsed permit there, which would otherwise look like a rival.
            if (!permits.activeFor(permit.vin()).contains(permit)) continue;
            if (!store.moveTo(permit.id(), area.adopt(permit.site()))) {
                throw new Refusal(
                        ErrorCode.FACILITY_IN_USE,
                        "The vehicle " + permit.vin()
                                + " would have two active authorizations at the facility. End one first.");
            }
        }
    }

    private static boolean isAt(Permit permit, Place place) {
        return Objects.equals(permit.site().facilityId(), place.site().facilityId()) && place.covers(permit.site());
    }

    private Where activeNow() {
        return new Where().and(ACTIVE_NOW).param("now", OffsetDateTime.now(clock));
    }
}
