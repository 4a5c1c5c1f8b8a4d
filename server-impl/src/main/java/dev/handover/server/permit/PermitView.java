package dev.handover.server.permit;

import static java.util.Objects.requireNonNull;

import dev.handover.api.AuthorizationsApi;
import dev.handover.api.model.Authorization;
import dev.handover.api.model.AuthorizationStatus;
import dev.handover.api.model.AuthorizedDriver;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientStore;
import dev.handover.server.access.Pseudonyms;
import dev.handover.server.platform.Ids;
import dev.handover.server.site.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** A permit as the API shows it. What an operator sees is a list of its own, so a new field is private until added. */
@Component
public final class PermitView {
    /** One active permit per vehicle and site. */
    static final String UNIQUENESS_SCOPE = "vin_origin_strict";

    private final ClientStore clients;
    private final Pseudonyms pseudonyms;

    PermitView(ClientStore clients, Pseudonyms pseudonyms) {
        this.clients = clients;
        this.pseudonyms = pseudonyms;
    }

    static String path(Permit permit) {
        return AuthorizationsApi.PATH_CREATE_AUTHORIZATION + "/" + permit.id();
    }

    Authorization of(Permit permit, Caller caller) {
        return of(List.of(permit), caller).get(0);
    }

    public List<Authorization> of(List<Permit> permits, Caller caller) {
        Map<String, String> names = clients.names(permits.stream()
                .flatMap(permit -> Stream.concat(
                        Stream.of(permit.clientId().value()),
                        Stream.ofNullable(permit.ending()).map(Permit.Ending::by)))
                .filter(id -> !id.equals(caller.clientId().value()))
                .distinct()
                .toList());
        names.put(caller.clientId().value(), caller.client().getName());
        return permits.stream()
                .map(permit -> {
                    Authorization shown = of(permit, new Viewer(caller.clientId(), permit.clientId(), pseudonyms));
                    return shown.clientName(names.get(shown.getClientId()))
                            .revokedByName(names.get(shown.getRevokedBy()));
                })
                .toList();
    }

    private static Authorization of(Permit permit, Viewer viewer) {
        Authorization shown = shared(permit, viewer);
        if (!viewer.isOwner()) return shown;
        if (permit.roster().assignedAs() != null)
            shown.assignedDriverPik(permit.roster().assignedAs());
        if (permit.status() == AuthorizationStatus.CANCELLED && permit.ending() != null)
            shown.cancelledBy(permit.ending().by())
                    .cancellationReason(permit.ending().reason());
        return shown.authorizedBy(permit.fixed().authorizedBy())
                .actorIdentifier(permit.actor())
                .buyerIdentityKey(permit.fixed().buyerId())
                .organizationId(permit.fixed().organizationId())
                .transportOrderId(permit.terms().transportOrderId())
                .key(permit.terms().key())
                .deliverBy(permit.terms().deliverBy())
                .metadata(permit.terms().metadata());
    }

    private static Authorization shared(Permit permit, Viewer viewer) {
        FixedTerms fixed = permit.fixed();
        Site site = fixed.site();
        List<AuthorizedDriver> drivers = permit.roster().drivers().stream()
                .map(offer -> new AuthorizedDriver(viewer.keyFor(offer.holderId())).name(offer.name()))
                .toList();
        String assigned = permit.roster().assignedTo();
        String suggested = site.facilityId() == null ? fixed.suggestedFacilityId() : null;
        var warnings = new ArrayList<>(fixed.vin().warnings());
        site.warning().ifPresent(warnings::add);
        if (suggested != null)
            warnings.add(
                    "The origin resembles " + suggested
                            + " but does not belong to it, so its operator does not see this authorization. If the vehicle is there, cancel it and create one with that id as the origin.");
        var shown = new Authorization()
                .authorizationId(fixed.id())
                .friendlyId(Ids.friendly(fixed.id()))
                .clientId(fixed.clientId().value())
                .vin(fixed.vin().value())
                .status(permit.status())
                .version(permit.version())
                .driverAuthorizationMode(fixed.mode())
                .origin(fixed.origin())
                .facilityId(site.facilityId())
                .originFormattedAddress(site.address())
                .originLat(site.latitude())
                .originLng(site.longitude())
                .originGeohash(site.geohash())
                .originInterpolated(site.interpolated())
                .originAttribution(site.lookup().attribution())
                .destination(permit.terms().destination())
                .makeModel(permit.terms().makeModel())
                .role(fixed.role())
                .permittedActions(fixed.actions())
                .personIdentityKey(fixed.isMultiDriver() ? null : drivers.get(0).getPersonIdentityKey())
                .driverName(fixed.isMultiDriver() ? null : drivers.get(0).getName())
                .authorizedDrivers(fixed.isMultiDriver() ? drivers : List.of())
                .assignedDriverPik(assigned == null ? null : viewer.keyFor(assigned))
                .poolId(fixed.poolId())
                .loadId(fixed.loadId())
                .carrier(permit.terms().carrier())
                .validUntil(permit.terms().validUntil())
                .expiresAt(permit.terms().validUntil())
                .uniquenessScope(UNIQUENESS_SCOPE)
                .createdAt(fixed.createdAt())
                .updatedAt(permit.updatedAt())
                .suggestedFacilityId(suggested)
                .warnings(warnings);
        return switch (permit.status()) {
            case CANCELLED -> shown.cancelledAt(permit.updatedAt());
            case REVOKED ->
                shown.revokedAt(permit.updatedAt())
                        .revokedBy(requireNonNull(permit.ending()).by())
                        .revocationReason(permit.ending().reason());
            case RELEASED -> shown.releasedAt(permit.updatedAt()).releaseVoided(permit.isReleased() ? null : true);
            case PENDING, ASSIGNED, EXPIRED -> shown;
        };
    }
}
