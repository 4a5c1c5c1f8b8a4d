package dev.handover.server.permit;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.platform.Refusal;
import dev.handover.server.site.Place;
import dev.handover.server.yard.Clearance;
import dev.handover.server.yard.Yard;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Lets a new permit in: one active per vehicle and site across all clients, and none against the yard's word. */
@Component
final class PermitAdmission {

    private final Permits permits;
    private final PermitView view;
    private final Drivers drivers;
    private final Yard yard;

    PermitAdmission(Permits permits, PermitView view, Drivers drivers, Yard yard) {
        this.permits = permits;
        this.view = view;
        this.drivers = drivers;
        this.yard = yard;
    }

    /** The caller holds the vehicle's lock. */
    void admit(Permit permit, Place place, boolean allowHold) {
        List<Permit> active = permits.activeFor(permit.vin());
        requireAlone(permit, active);
        Clearance standing = yard.standing(permit.vin(), place, permit.clientId());
        if (!allowHold) standing.requireNoHold();
        standing.requireNotForAnotherThan(permit.clientId());
        drivers.admit(permit, active);
        permits.add(permit, place);
        yard.announce(permit.vin(), permit.fixed().origin(), place, permit.clientId(), standing);
    }

    private void requireAlone(Permit permit, List<Permit> active) {
        List<Permit> rivals = active.stream()
                .filter(other -> other.site().isSameAs(permit.site()))
                .toList();
        if (rivals.isEmpty()) return;
        var refusal = new Refusal(
                ErrorCode.DUPLICATE_AUTHORIZATION, "The vehicle already has an active authorization at this site.");
        rivals.stream()
                .filter(rival -> rival.clientId().equals(permit.clientId()))
                .findFirst()
                .ifPresent(own -> refusal.header(HttpHeaders.LOCATION, PermitView.path(own))
                        .with(problem -> problem.existingAuthorizationId(own.id())
                                .existingAuthorization(view.of(own, own.clientId()))));
        throw refusal;
    }
}
