package dev.handover.server.permit;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.access.Author;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientStore;
import dev.handover.server.platform.Refusal;
import dev.handover.server.site.Place;
import dev.handover.server.yard.Standing;
import dev.handover.server.yard.Yard;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Lets a new permit in: one active per vehicle and site across all clients, and none against the yard's word. */
@Component
final class PermitAdmission {

    private final Clock clock;
    private final ClientStore clients;
    private final Permits permits;
    private final PermitView view;
    private final Drivers drivers;
    private final Yard yard;

    PermitAdmission(Clock clock, ClientStore clients, Permits permits, PermitView view, Drivers drivers, Yard yard) {
        this.clock = clock;
        this.clients = clients;
        this.permits = permits;
        this.view = view;
        this.drivers = drivers;
        this.yard = yard;
    }

    /** The caller holds the vehicle's lock. */
    void admit(Permit permit, Place place, boolean allowHold) {
        var active = new ArrayList<>(permits.activeFor(permit.vin()));
        active.removeIf(other -> other.site().isSameAs(permit.site()) && Author.incidentally(() -> yields(other)));
        Standing standing = requireAdmissible(permit, place, active, allowHold);
        drivers.admit(permit, active);
        permits.add(permit, place);
        yard.announce(permit.vin(), place, permit.clientId(), standing);
    }

    /** Refuses what {@link #admit} would, and changes nothing. */
    void rehearse(Permit permit, Place place, boolean allowHold) {
        List<Permit> active = permits.peekActive(permit.vin()).stream()
                .filter(other -> !other.spent() && !clients.isDisabled(other.clientId()))
                .toList();
        requireAdmissible(permit, place, active, allowHold);
    }

    private Standing requireAdmissible(Permit permit, Place place, List<Permit> active, boolean allowHold) {
        requireAlone(permit, active);
        Standing standing = yard.standing(permit.vin(), place, permit.clientId());
        if (!allowHold) standing.requireNoHold();
        standing.requireNotForAnother();
        return standing;
    }

    /** Ends a rival that no one will ever collect with, and returns whether it was one. */
    private boolean yields(Permit rival) {
        var now = OffsetDateTime.now(clock);
        if (rival.spent()) {
            permits.end(rival, rival.cancel(new Permit.Ending(PermitEvents.SERVICE, "JOURNEY_MOVED_ON"), now));
        } else if (clients.isDisabled(rival.clientId())) {
            permits.end(
                    rival,
                    rival.revoke(
                            new Permit.Ending(
                                    PermitEvents.SERVICE,
                                    "Its owner was disabled, so it yielded to a new authorization."),
                            now));
        } else {
            return false;
        }
        return true;
    }

    private void requireAlone(Permit permit, List<Permit> active) {
        List<Permit> rivals = active.stream()
                .filter(other -> other.site().isSameAs(permit.site()))
                .toList();
        if (rivals.isEmpty()) return;
        var refusal = new Refusal(
                        ErrorCode.DUPLICATE_AUTHORIZATION,
                        "The vehicle already has an active authorization at this site.")
                .with(problem -> problem.effectiveScope(PermitView.UNIQUENESS_SCOPE));
        rivals.stream()
                .filter(rival -> rival.clientId().equals(permit.clientId()))
                .findFirst()
                .ifPresent(own -> refusal.header(HttpHeaders.LOCATION, PermitView.path(own))
                        .with(problem -> problem.existingAuthorizationId(own.id())
                                .existingAuthorization(view.of(own, Caller.current()))));
        throw refusal;
    }
}
