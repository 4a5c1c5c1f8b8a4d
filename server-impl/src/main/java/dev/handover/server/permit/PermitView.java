package dev.handover.server.permit;

import static java.util.Objects.requireNonNull;

import dev.handover.api.AuthorizationsApi;
import dev.handover.api.model.Authorization;
import dev.handover.api.model.AuthorizationStatus;
import dev.handover.api.model.AuthorizedDriver;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.Pseudonyms;
import dev.handover.server.platform.Ids;
import dev.handover.server.site.Site;
import java.util.List;
import org.springframework.stereotype.Component;

/** A permit as the API shows it. What an operator sees is a list of its own, so a new field is private until added. */
@Component
final class PermitView {
    private final Pseudonyms pseudonyms;

    PermitView(Pseudonyms pseudonyms) {
        this.pseudonyms = pseudonyms;
    }

    static String path(Permit permit) {
        return AuthorizationsApi.PATH_CREATE_AUTHORIZATION + "/" + permit.id();
    }

    Authorization of(Permit permit, ClientId clientId) {
        var viewer = new Viewer(clientId, permit.clientId(), pseudonyms);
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
                .metadata(permit.terms().metadata());
    }

    private static Authorization shared(Permit permit, Viewer viewer) {
        FixedTerms fixed = permit.fixed();
        Site site = fixed.site();
        List<AuthorizedDriver> drivers = permit.roster().drivers().stream()
                .map(offer -> new AuthorizedDriver(viewer.keyFor(offer.holderId())).name(offer.name()))
                .toList();
        String assigned = permit.roster().assignedTo();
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
                .destination(permit.terms().destination())
                .makeModel(permit.terms().makeModel())
                .role(fixed.role())
                .permittedActions(fixed.actions())
                .personIdentityKey(fixed.isMultiDriver() ? null : drivers.get(0).getPersonIdentityKey())
                .driverName(fixed.isMultiDriver() ? null : drivers.get(0).getName())
                .authorizedDrivers(fixed.isMultiDriver() ? drivers : List.of())
                .assignedDriverPik(assigned == null ? null : viewer.keyFor(assigned))
                .poolId(fixed.poolId())
                .validUntil(permit.terms().validUntil())
                .expiresAt(permit.terms().validUntil())
                .uniquenessScope("vin_origin_strict")
                .createdAt(fixed.createdAt())
                .updatedAt(permit.updatedAt())
                .warnings(fixed.vin().warnings());
        return switch (permit.status()) {
            case CANCELLED -> shown.cancelledAt(permit.updatedAt());
            case REVOKED ->
                shown.revokedAt(permit.updatedAt())
                        .revokedBy(requireNonNull(permit.ending()).by())
                        .revocationReason(permit.ending().reason());
            case RELEASED -> shown.releasedAt(permit.updatedAt());
            case PENDING, ASSIGNED, EXPIRED -> shown;
        };
    }
}
