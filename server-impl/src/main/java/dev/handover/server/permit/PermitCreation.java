package dev.handover.server.permit;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.AuthorizationRole;
import dev.handover.api.model.AuthorizationStatus;
import dev.handover.api.model.AuthorizedDriver;
import dev.handover.api.model.Client;
import dev.handover.api.model.CreateAuthorizationRequest;
import dev.handover.api.model.DriverAuthorizationMode;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.SandboxFault;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.site.Geocoding;
import dev.handover.server.site.Place;
import dev.handover.server.site.Site;
import dev.handover.server.site.Sites;
import dev.handover.server.vehicle.VehicleLocks;
import dev.handover.server.yard.Clearance;
import dev.handover.server.yard.ClearanceStore;
import dev.handover.server.yard.ReleasabilityCheck;
import dev.handover.server.yard.ReleasabilityReports;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Creates permits: one active per vehicle and site, across all clients. */
@Component
final class PermitCreation {
    private final Permits permits;
    private final PermitView view;
    private final Drivers drivers;
    private final Sites sites;
    private final VehicleLocks vehicles;
    private final ClearanceStore clearances;
    private final ReleasabilityCheck check;
    private final ReleasabilityReports reports;
    private final Transactions transactions;
    private final Clock clock;

    PermitCreation(
            Permits permits,
            PermitView view,
            Drivers drivers,
            Sites sites,
            VehicleLocks vehicles,
            ClearanceStore clearances,
            ReleasabilityCheck check,
            ReleasabilityReports reports,
            Transactions transactions,
            Clock clock) {
        this.permits = permits;
        this.view = view;
        this.drivers = drivers;
        this.sites = sites;
        this.vehicles = vehicles;
        this.clearances = clearances;
        this.check = check;
        this.reports = reports;
        this.transactions = transactions;
        this.clock = clock;
    }

    Permit create(Client owner, CreateAuthorizationRequest request, @Nullable SandboxFault fault) {
        String vin = request.getVin();
        var now = OffsetDateTime.now(clock);
        Roster roster = Roster.EMPTY.change(
                drivers.of(owner.getClientId(), namedDrivers(owner, request)), Set.of(), owner.getDriverListMax(), now);
        Terms terms = terms(request, now);
        if (fault == SandboxFault.GEOCODING_SERVICE_UNAVAILABLE) throw Geocoding.unavailable();
        Place resolved = sites.resolve("origin", request.getOrigin());
        check.refresh(vin, resolved, owner.getClientId());
        return transactions.write(() -> {
            vehicles.lock(vin);
            Place place = sites.current(resolved.site());
            var permit = new Permit(
                    fixedTerms(owner, request, place.site(), now),
                    terms,
                    roster,
                    AuthorizationStatus.PENDING,
                    1,
                    now,
                    request.getActorIdentifier(),
                    null);
            List<Permit> active = permits.activeFor(vin);
            requireAlone(permit, active);
            Clearance standing = clearances.standing(vin, place, permit.clientId());
            if (!Boolean.TRUE.equals(request.getAllowHold())) standing.requireNoHold();
            standing.requireNotForAnotherThan(permit.clientId());
            drivers.admit(permit, active);
            if (fault == SandboxFault.POOL_FANOUT_FAILURE) throw fanOutFailure(permit);
            permits.add(permit, place);
            reports.announce(vin, request.getOrigin(), place, permit.clientId(), standing);
            return permit;
        });
    }

    private static List<AuthorizedDriver> namedDrivers(Client owner, CreateAuthorizationRequest request) {
        List<AuthorizedDriver> roster = requireNonNullElse(request.getAuthorizedDrivers(), List.of());
        String single = request.getPersonIdentityKey();
        if (single != null && !roster.isEmpty())
            throw new Refusal(
                    ErrorCode.CONFLICTING_DRIVER_FIELDS, "Send personIdentityKey or authorizedDrivers, not both.");
        if (single != null) return List.of(new AuthorizedDriver(single).name(request.getDriverName()));
        if (request.getDriverName() != null && !roster.isEmpty())
            throw Refusal.invalid(
                    "driverName", "goes with personIdentityKey, as each of authorizedDrivers has its own name");
        if (roster.isEmpty())
            throw new Refusal(ErrorCode.MISSING_DRIVER, "Name a driver in personIdentityKey or authorizedDrivers.");
        if (owner.getDriverAuthorizationMode() != DriverAuthorizationMode.MULTI_DRIVER) {
            throw new Refusal(
                    ErrorCode.MULTI_DRIVER_MODE_REQUIRED,
                    "authorizedDrivers needs multi_driver mode, which an administrator sets for the client.");
        }
        return roster;
    }

    private static Terms terms(CreateAuthorizationRequest request, OffsetDateTime now) {
        var terms = new Terms(
                request.getDestination(),
                request.getMakeModel(),
                request.getTransportOrderId(),
                requireNonNullElse(request.getValidUntil(), now.plus(Terms.DEFAULT_VALIDITY)),
                request.getKey(),
                requireNonNullElse(request.getMetadata(), Map.of()));
        terms.requireValid(now, now);
        return terms;
    }

    private FixedTerms fixedTerms(Client owner, CreateAuthorizationRequest request, Site site, OffsetDateTime now) {
        AuthorizationRole role = requireNonNullElse(request.getRole(), AuthorizationRole.DRIVER);
        String buyer = request.getBuyerIdentityKey();
        return new FixedTerms(
                UUID.randomUUID(),
                owner.getClientId(),
                request.getVin(),
                request.getOrigin(),
                site,
                owner.getDriverAuthorizationMode(),
                role,
                requireNonNullElse(request.getPermittedActions(), FixedTerms.defaultActions(role)).stream()
                        .distinct()
                        .toList(),
                request.getAuthorizedBy(),
                buyer == null ? null : drivers.keyOf(owner.getClientId(), buyer),
                request.getOrganizationId(),
                UUID.randomUUID(),
                now);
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

    /** As if the last driver's offer had failed. */
    private static Refusal fanOutFailure(Permit permit) {
        List<Offer> offers = permit.roster().offers();
        List<String> made = offers.subList(0, offers.size() - 1).stream()
                .map(permit::compositeId)
                .toList();
        return new Refusal(
                        ErrorCode.POOL_FANOUT_FAILURE,
                        "Rehearsal: the offers could not be made, and nothing was kept. Send the request again.")
                .with(problem -> problem.succeededDriverCount(made.size())
                        .rolledBackEntries(made)
                        .rollbackFailures(List.of()));
    }
}
