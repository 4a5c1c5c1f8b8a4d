package dev.handover.server.permit;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Facility;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import dev.handover.server.site.FacilityArea;
import dev.handover.server.site.FacilityChanged;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import dev.handover.server.vehicle.Vin;
import dev.handover.server.yard.YardPermits;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
    private final Sites sites;
    private final Clock clock;

    PermitsAtSites(Permits permits, PermitStore store, Sites sites, Clock clock) {
        this.sites = sites;
        this.permits = permits;
        this.store = store;
        this.clock = clock;
    }

    @Override
    public Map<Vin, Owners> ownersAt(List<Vin> vins, Place place) {
        return ownersByVehicle(permitsAt(vins, place));
    }

    @Override
    public Map<Vin, Owners> ownersAfterRevoking(
            List<Vin> vins, Map<Vin, ClientId> named, Place place, ClientId keeperId) {
        var why = new Permit.Ending(keeperId.value(), "The yard cleared the vehicle for another client.");
        var after = new ArrayList<Permit>();
        for (Permit permit : permitsAt(vins, place)) {
            boolean isRival = permit.isActive()
                    && !named.getOrDefault(permit.vin(), permit.clientId()).equals(permit.clientId());
            Permit present = isRival ? permits.expireIfLapsed(permit) : permit;
            after.add(
                    isRival && present.isActive()
                            ? permits.end(present, present.revoke(why, OffsetDateTime.now(clock)))
                            : present);
        }
        return ownersByVehicle(after);
    }

    private Map<Vin, Owners> ownersByVehicle(List<Permit> oldestFirst) {
        var now = OffsetDateTime.now(clock);
        Predicate<Permit> live =
                permit -> !permit.spent() && permit.terms().validUntil().isAfter(now);
        var owners = new HashMap<Vin, Owners>();
        oldestFirst.stream().collect(Collectors.groupingBy(Permit::vin)).forEach((vin, there) -> {
            Stream<Permit> newest = Stream.of(there.get(there.size() - 1));
            owners.put(
                    vin,
                    new Owners(
                            owners(there.stream().filter(live).filter(Permit::isActive)),
                            owners(newest.filter(live).filter(Permit::isReleased))));
        });
        return owners;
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
        adopt(area, change.byNewRules());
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

    /**
     * Makes the facility that of the active permits whose origin belongs to it, unless they have one. New rules may bring two
     * for one vehicle there. Both then stay, and the keeper's clearance decides between them.
     */
    private void adopt(FacilityArea area, boolean byNewRules) {
        Facility facility = area.facility();
        Where candidates = activeNow()
                .and("facility_id is null")
                .and("address_keys && cast(:keys as text[]) or abs(latitude - :latitude) < :reach")
                .param("keys", Rows.names(area.keysToSearch()))
                .param("latitude", facility.getLatitude())
                .param("reach", FacilityArea.REACH_DEGREES);
        for (Permit permit : store.list(candidates)) {
            if (!area.contains(permit.site())
                    || !area.id().equals(sites.current(permit.site()).site().facilityId())) continue;
            // Stores the expiry of a lapsed permit there, which would otherwise look like a rival.
            if (!permits.activeFor(permit.vin()).contains(permit)) continue;
            if (!store.moveTo(permit.id(), area.adopt(permit.site()), byNewRules)) {
                throw new Refusal(
                        ErrorCode.FACILITY_IN_USE,
                        "The vehicle " + permit.vin()
                                + " would have two active authorizations at the facility. End one first.");
            }
        }
    }

    private List<Permit> permitsAt(Collection<Vin> vins, Place place) {
        return vins.isEmpty()
                ? List.of()
                : store.oldestFirst(vins).stream()
                        .filter(permit -> isAt(permit, place))
                        .toList();
    }

    private static boolean isAt(Permit permit, Place place) {
        return Objects.equals(permit.site().facilityId(), place.site().facilityId()) && place.covers(permit.site());
    }

    private Where activeNow() {
        return new Where().and(ACTIVE_NOW).param("now", OffsetDateTime.now(clock));
    }
}
