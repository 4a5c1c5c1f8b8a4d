package dev.handover.server.authorization;

import static java.util.Objects.requireNonNull;

import dev.handover.api.AuthorizationsApi;
import dev.handover.api.model.Authorization;
import dev.handover.api.model.AuthorizationStatus;
import dev.handover.api.model.AuthorizedDriver;
import dev.handover.server.access.Pseudonyms;
import dev.handover.server.platform.Ids;
import dev.handover.server.site.Site;
import dev.handover.server.vehicle.Vins;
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

    Authorization of(Permit permit, String clientId) {
        var viewer = new Viewer(clientId, permit.clientId(), pseudonyms);
        Authorization shown = shared(permit, viewer);
        if (!viewer.isOwner()) return shown;
        if (permit.roster().assignedAs() != null)
            shown.assignedDriverPik(permit.roster().assignedAs());
        if (permit.status() == AuthorizationStatus.CANCELLED && permit.ending() != null)
            shown.cancelledBy(permit.ending().by())
                    .cancellationReason(permit.ending().reason());
        return shown.authorizedBy(permit.basis().authorizedBy())
                .actorIdentifier(permit.actor())
                .buyerIdentityKey(permit.basis().buyerId())
                .organizationId(permit.basis().organizationId())
                .transportOrderId(permit.terms().transportOrderId())
                .key(permit.terms().key())
                .metadata(permit.terms().metadata());
    }

    private static Authorization shared(Permit permit, Viewer viewer) {
        Basis basis = permit.basis();
        Site site = basis.site();
        List<AuthorizedDriver> drivers = permit.roster().drivers().stream()
                .map(offer -> new AuthorizedDriver(viewer.keyFor(offer.holderId())).name(offer.name()))
                .toList();
        String assigned = permit.roster().assignedTo();
        var shown = new Authorization()
                .authorizationId(basis.id())
                .friendlyId(Ids.friendly(basis.id()))
                .clientId(basis.clientId())
                .vin(basis.vin())
                .status(permit.status())
                .version(permit.version())
                .driverAuthorizationMode(basis.mode())
                .origin(basis.origin())
                .facilityId(site.facilityId())
                .originFormattedAddress(site.address())
                .originLat(site.latitude())
                .originLng(site.longitude())
                .originGeohash(site.geohash())
                .originInterpolated(site.interpolated())
                .destination(permit.terms().destination())
                .makeModel(permit.terms().makeModel())
                .role(basis.role())
                .permittedActions(basis.actions())
                .personIdentityKey(basis.isMultiDriver() ? null : drivers.get(0).getPersonIdentityKey())
                .driverName(basis.isMultiDriver() ? null : drivers.get(0).getName())
                .authorizedDrivers(basis.isMultiDriver() ? drivers : List.of())
                .assignedDriverPik(assigned == null ? null : viewer.keyFor(assigned))
                .poolId(basis.poolId())
                .validUntil(permit.terms().validUntil())
                .expiresAt(permit.terms().validUntil())
                .uniquenessScope("vin_origin_strict")
                .createdAt(basis.createdAt())
                .updatedAt(permit.updatedAt())
                .warnings(Vins.warnings(basis.vin()));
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
