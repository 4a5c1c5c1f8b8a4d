package dev.handover.server.site;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.Client;
import dev.handover.api.model.CreateFacilityRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Facility;
import dev.handover.api.model.Scope;
import dev.handover.api.model.UpdateFacilityRequest;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.ClientStore;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.Versions;
import dev.handover.server.platform.outbound.TargetGuard;
import dev.handover.server.site.address.Marks;
import dev.handover.server.vehicle.VehicleLocks;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** The rules for creating, changing and deleting facilities. */
@Component
final class FacilityChanges {
    private static final int DEFAULT_RADIUS_METERS = 150;
    private static final int MAX_ALIASES = 100;

    private final ApplicationEventPublisher listeners;
    private final FacilityStore facilities;
    private final VehicleLocks vehicles;
    private final ClientStore clients;
    private final TargetGuard guard;
    private final Transactions transactions;
    private final Clock clock;

    FacilityChanges(
            ApplicationEventPublisher listeners,
            FacilityStore facilities,
            VehicleLocks vehicles,
            ClientStore clients,
            TargetGuard guard,
            Transactions transactions,
            Clock clock) {
        this.listeners = listeners;
        this.facilities = facilities;
        this.vehicles = vehicles;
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
            return save(
                    new Facility()
                            .aliases(distinct(requireNonNullElse(request.getAliases(), List.of())))
                            .facilityId(id)
                            .name(request.getName())
                            .address(request.getAddress())
                            .latitude(request.getLatitude())
                            .longitude(request.getLongitude())
                            .radiusMeters(requireNonNullElse(request.getRadiusMeters(), DEFAULT_RADIUS_METERS))
                            .requireVerification(Boolean.TRUE.equals(request.getRequireVerification()))
                            .requireLicence(Boolean.TRUE.equals(request.getRequireLicence()))
                            .allowOverride(Boolean.TRUE.equals(request.getAllowOverride()))
                            .releasabilityCheckUrl(checkUrl)
                            .version(0)
                            .createdAt(OffsetDateTime.now(clock)),
                    operator(request.getOperatorClientId()),
                    null,
                    null);
        });
    }

    Facility update(String id, UpdateFacilityRequest patch, @Nullable String ifMatch) {
        String givenUrl = checked(Json.merged(patch.getReleasabilityCheckUrl(), null));
        return transactions.write(() -> {
            vehicles.lockAll();
            FacilityArea before = find(id);
            Facility facility = before.facility();
            Versions.check(ifMatch, facility.getVersion());
            ClientId formerOperator = before.operator();
            String formerUrl = facility.getReleasabilityCheckUrl();
            Client operator = operator(Json.merged(patch.getOperatorClientId(), facility.getOperatorClientId()));
            // The URL answers for the operator's own system, and may hold its token.
            boolean keepsUrl =
                    formerOperator == null || (operator != null && formerOperator.equals(ClientId.of(operator)));
            return save(
                    facility.aliases(aliases(facility, patch))
                            .name(requireNonNullElse(patch.getName(), facility.getName()))
                            .address(requireNonNullElse(patch.getAddress(), facility.getAddress()))
                            .latitude(requireNonNullElse(patch.getLatitude(), facility.getLatitude()))
                            .longitude(requireNonNullElse(patch.getLongitude(), facility.getLongitude()))
                            .radiusMeters(requireNonNullElse(patch.getRadiusMeters(), facility.getRadiusMeters()))
                            .requireVerification(requireNonNullElse(
                                    patch.getRequireVerification(), facility.getRequireVerification()))
                            .requireLicence(requireNonNullElse(patch.getRequireLicence(), facility.getRequireLicence()))
                            .allowOverride(requireNonNullElse(patch.getAllowOverride(), facility.getAllowOverride()))
                            .releasabilityCheckUrl(
                                    keepsUrl
                                                    && !patch.getReleasabilityCheckUrl()
                                                            .isPresent()
                                            ? formerUrl
                                            : givenUrl),
                    operator,
                    formerOperator,
                    formerUrl);
        });
    }

    void delete(String id) {
        transactions.run(() -> {
            vehicles.lockAll();
            FacilityArea area = find(id);
            Facility facility = area.facility();
            nextVersion(facility).deletedAt(facility.getUpdatedAt());
            facilities.save(area);
            listeners.publishEvent(
                    new FacilityChanged(area, area.operator(), facility.getReleasabilityCheckUrl(), false));
        });
    }

    Facility get(String id) {
        return find(id).facility();
    }

    private FacilityArea find(String id) {
        return facilities
                .find(id)
                .orElseThrow(() -> new Refusal(ErrorCode.FACILITY_NOT_FOUND, "No facility has this id."));
    }

    private Facility save(
            Facility facility,
            @Nullable Client operator,
            @Nullable ClientId formerOperator,
            @Nullable String formerUrl) {

        facility.operatorClientId(operator == null ? null : operator.getClientId())
                .operatorName(operator == null ? null : operator.getName());
        var area = FacilityArea.of(nextVersion(facility));
        Optional<FacilityArea> before = facilities.find(area.id());
        for (FacilityArea other : facilities.near(area)) {
            // Two that came to share an address when the rules changed must stay open to the change that parts them.
            boolean known = before.filter(other::overlaps).isPresent() && !area.meets(other);
            if (area.overlaps(other) && !known && !other.id().equals(area.id())) {
                throw new Refusal(
                        ErrorCode.FACILITY_OVERLAP,
                        "The facility would overlap " + other.id()
                                + ": they share an address or an alias, or their circles meet.");
            }
        }
        facilities.save(area);
        listeners.publishEvent(new FacilityChanged(area, formerOperator, formerUrl, false));
        return facility;
    }

    private @Nullable Client operator(@Nullable String written) {
        if (written == null) return null;
        return clients.find(written)
                .filter(client -> client.getScopes().contains(Scope.YARD))
                .orElseThrow(() -> Refusal.invalid("operatorClientId", "names no client that can keep a yard"));
    }

    /** A corrected address stays, since permits and holds will go on naming it. */
    private static List<String> aliases(Facility facility, UpdateFacilityRequest patch) {
        var aliases = new ArrayList<>(
                requireNonNullElse(Json.merged(patch.getAliases(), facility.getAliases()), List.<String>of()));
        if (patch.getAddress() != null
                && !Marks.nameKey(patch.getAddress()).equals(Marks.nameKey(facility.getAddress())))
            aliases.add(facility.getAddress());
        return distinct(aliases);
    }

    private static List<String> distinct(List<String> aliases) {
        List<String> distinct = aliases.stream().distinct().toList();
        if (distinct.size() > MAX_ALIASES)
            throw Refusal.invalid(
                    "aliases", "must leave room for the old address among its " + MAX_ALIASES + " entries");
        return distinct;
    }

    private Facility nextVersion(Facility facility) {
        return facility.version(facility.getVersion() + 1).updatedAt(OffsetDateTime.now(clock));
    }

    private @Nullable String checked(@Nullable String url) {
        return url == null ? null : guard.check("releasabilityCheckUrl", url).toString();
    }
}
