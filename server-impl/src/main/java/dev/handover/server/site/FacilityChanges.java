package dev.handover.server.site;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.CreateFacilityRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Facility;
import dev.handover.api.model.Scope;
import dev.handover.api.model.UpdateFacilityRequest;
import dev.handover.server.access.ClientStore;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.Versions;
import dev.handover.server.platform.outbound.TargetGuard;
import dev.handover.server.vehicle.VehicleLocks;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The rules for creating, changing and deleting facilities. */
@Component
final class FacilityChanges {
    private static final int DEFAULT_RADIUS_METERS = 150;

    private final FacilityStore facilities;
    private final VehicleLocks vehicles;
    private final SitePermits permits;
    private final ClientStore clients;
    private final TargetGuard guard;
    private final Transactions transactions;
    private final Clock clock;

    FacilityChanges(
            FacilityStore facilities,
            VehicleLocks vehicles,
            SitePermits permits,
            ClientStore clients,
            TargetGuard guard,
            Transactions transactions,
            Clock clock) {
        this.facilities = facilities;
        this.vehicles = vehicles;
        this.permits = permits;
        this.clients = clients;
        this.guard = guard;
        this.transactions = transactions;
        this.clock = clock;
    }

    Facility create(CreateFacilityRequest request) {
        String checkUrl = checked(request.getReleasabilityCheckUrl());
        return transactions.write(() -> {
            vehicles.lockAll();
            String id = request.getFacilityId().toUpperCase(Locale.ROOT);
            if (facilities.wasEverUsed(id))
                throw new Refusal(
                        ErrorCode.DUPLICATE_FACILITY,
                        "The id " + id + " is taken, by a present or a deleted facility.");
            return save(new Facility()
                    .facilityId(id)
                    .name(request.getName())
                    .address(request.getAddress())
                    .latitude(request.getLatitude())
                    .longitude(request.getLongitude())
                    .radiusMeters(requireNonNullElse(request.getRadiusMeters(), DEFAULT_RADIUS_METERS))
                    .operatorClientId(request.getOperatorClientId())
                    .requireVerification(Boolean.TRUE.equals(request.getRequireVerification()))
                    .releasabilityCheckUrl(checkUrl)
                    .version(0)
                    .createdAt(OffsetDateTime.now(clock)));
        });
    }

    Facility update(String id, UpdateFacilityRequest patch, @Nullable String ifMatch) {
        String checkUrl = checked(Json.merged(patch.getReleasabilityCheckUrl(), null));
        return transactions.write(() -> {
            vehicles.lockAll();
            Facility facility = get(id);
            Versions.check(ifMatch, facility.getVersion());
            String operator = Json.merged(patch.getOperatorClientId(), facility.getOperatorClientId());
            // Without an operator, the owners of those authorizations could release the vehicles to themselves.
            if (operator == null && facility.getOperatorClientId() != null) requireIdle(facility, "lose its operator");
            return save(facility.name(requireNonNullElse(patch.getName(), facility.getName()))
                    .address(requireNonNullElse(patch.getAddress(), facility.getAddress()))
                    .latitude(requireNonNullElse(patch.getLatitude(), facility.getLatitude()))
                    .longitude(requireNonNullElse(patch.getLongitude(), facility.getLongitude()))
                    .radiusMeters(requireNonNullElse(patch.getRadiusMeters(), facility.getRadiusMeters()))
                    .operatorClientId(operator)
                    .requireVerification(
                            requireNonNullElse(patch.getRequireVerification(), facility.getRequireVerification()))
                    .releasabilityCheckUrl(
                            patch.getReleasabilityCheckUrl().isPresent()
                                    ? checkUrl
                                    : facility.getReleasabilityCheckUrl()));
        });
    }

    void delete(String id) {
        transactions.run(() -> {
            vehicles.lockAll();
            Facility facility = get(id);
            requireIdle(facility, "be deleted");
            facilities.save(FacilityArea.of(nextVersion(facility).deletedAt(facility.getUpdatedAt())));
        });
    }

    Facility get(String id) {
        return facilities
                .find(id)
                .map(FacilityArea::facility)
                .orElseThrow(() -> new Refusal(ErrorCode.FACILITY_NOT_FOUND, "No facility has this id."));
    }

    private Facility save(Facility facility) {
        if (facility.getOperatorClientId() != null) {
            facility.operatorClientId(clients.find(facility.getOperatorClientId())
                    .filter(client -> client.getScopes().contains(Scope.YARD))
                    .orElseThrow(() -> Refusal.invalid("operatorClientId", "names no client that can keep a yard"))
                    .getClientId());
        }
        var area = FacilityArea.of(nextVersion(facility));
        for (FacilityArea other : facilities.near(area.centre())) {
            String otherId = other.facility().getFacilityId();
            if (area.overlaps(other) && !otherId.equals(facility.getFacilityId())) {
                throw new Refusal(
                        ErrorCode.FACILITY_OVERLAP,
                        "The facility would overlap " + otherId + ", by address or by distance.");
            }
        }
        facilities.save(area);
        permits.adopt(area);
        return facility;
    }

    private Facility nextVersion(Facility facility) {
        return facility.version(facility.getVersion() + 1).updatedAt(OffsetDateTime.now(clock));
    }

    private @Nullable String checked(@Nullable String url) {
        return url == null ? null : guard.check("releasabilityCheckUrl", url).toString();
    }

    private void requireIdle(Facility facility, String change) {
        if (permits.anyActiveAt(facility.getFacilityId())) {
            throw new Refusal(
                    ErrorCode.FACILITY_IN_USE,
                    "The facility cannot " + change + " while authorizations there are active.");
        }
    }
}
