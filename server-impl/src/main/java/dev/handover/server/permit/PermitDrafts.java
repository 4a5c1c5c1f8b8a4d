package dev.handover.server.permit;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.AuthorizationRole;
import dev.handover.api.model.AuthorizationStatus;
import dev.handover.api.model.AuthorizedDriver;
import dev.handover.api.model.Client;
import dev.handover.api.model.CreateAuthorizationRequest;
import dev.handover.api.model.DriverAuthorizationMode;
import dev.handover.api.model.ErrorCode;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Refusal;
import dev.handover.server.site.FacilityArea;
import dev.handover.server.site.Place;
import dev.handover.server.vehicle.Vin;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads a request for a permit. What it refuses is wrong wherever the vehicle stands. */
@Component
final class PermitDrafts {

    private final Drivers drivers;
    private final Clock clock;

    PermitDrafts(Drivers drivers, Clock clock) {
        this.drivers = drivers;
        this.clock = clock;
    }

    /** The permit, once it is known where it is. */
    Function<Place, Permit> read(Client owner, CreateAuthorizationRequest request, @Nullable UUID loadId) {
        var now = OffsetDateTime.now(clock);
        Roster roster = Roster.EMPTY.change(
                drivers.of(ClientId.of(owner), namedDrivers(owner, request)), Set.of(), owner.getDriverListMax(), now);
        Terms terms = terms(request, now);
        return place -> new Permit(
                fixedTerms(owner, request, loadId, place, now),
                terms,
                roster,
                AuthorizationStatus.PENDING,
                1,
                now,
                request.getActorIdentifier(),
                null,
                false);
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
                requireNonNullElse(request.getMetadata(), Map.of()),
                request.getCarrier(),
                request.getDeliverBy());
        terms.requireValid(now, now);
        return terms;
    }

    private FixedTerms fixedTerms(
            Client owner, CreateAuthorizationRequest request, @Nullable UUID loadId, Place place, OffsetDateTime now) {
        AuthorizationRole role = requireNonNullElse(request.getRole(), AuthorizationRole.DRIVER);
        String buyer = request.getBuyerIdentityKey();
        return new FixedTerms(
                UUID.randomUUID(),
                ClientId.of(owner),
                new Vin(request.getVin()),
                place.site(),
                place.resembled().stream().map(FacilityArea::id).findFirst().orElse(null),
                owner.getDriverAuthorizationMode(),
                role,
                requireNonNullElse(request.getPermittedActions(), FixedTerms.defaultActions(role)).stream()
                        .distinct()
                        .toList(),
                request.getAuthorizedBy(),
                buyer == null ? null : drivers.keyOf(ClientId.of(owner), buyer),
                request.getOrganizationId(),
                UUID.randomUUID(),
                now,
                loadId);
    }
}
