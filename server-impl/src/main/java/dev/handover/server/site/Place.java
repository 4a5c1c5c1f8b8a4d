package dev.handover.server.site;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Facility;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Refusal;
import dev.handover.server.site.address.Marks;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A site with the facility that it belongs to right now, which decides who keeps it.
 *
 * @param resembled where it belongs to none, the facilities that it may have meant, the likeliest first
 */
public record Place(Site site, @Nullable FacilityArea area, List<FacilityArea> resembled) {
    /** The one decision of which facility a site is, or is near. An address counts before a circle, and that before nearness. */
    public static Place among(List<FacilityArea> candidates, Site site) {
        List<FacilityArea> containing =
                candidates.stream().filter(area -> area.contains(site)).toList();
        // "5140 Alder" is neither facility's, if one is on Alder St and one on Alder Ave.
        boolean ambiguous = containing.size() > 1
                && containing.stream()
                        .noneMatch(area -> area.hasAddressOf(site)
                                || area.encircles(site)
                                || !site.sharesAddressWith(area.centre()));
        Optional<FacilityArea> home = containing.stream()
                .filter(area -> !ambiguous)
                .min(Comparator.comparing((FacilityArea area) -> !area.hasAddressOf(site))
                        .thenComparing(area -> !site.sharesAddressWith(area.centre()))
                        // Two facilities come to share an address only when the rules for addresses change.
                        .thenComparing(area -> !area.nameKeys().contains(Marks.nameKey(site.origin())))
                        .thenComparing(area -> !area.encircles(site))
                        .thenComparing(area -> site.metersTo(area.centre()))
                        .thenComparing(
                                area -> area.facility().getCreatedAt(),
                                Comparator.nullsLast(Comparator.naturalOrder())));
        if (home.isPresent()) return new Place(home.get().adopt(site), home.get(), List.of());
        Set<String> terms = site.terms();
        return new Place(
                site.outsideAnyFacility(),
                null,
                candidates.stream()
                        .filter(area -> area.likeness(site, terms) > 0)
                        .sorted(Comparator.comparing((FacilityArea area) -> -area.likeness(site, terms))
                                .thenComparing(area -> area.metersBeyondEdge(site))
                                .thenComparing(FacilityArea::id))
                        .toList());
    }

    /** From the facility's edge, or else from the site. Empty if the place has no position. */
    public OptionalDouble metersTo(Position position) {
        Site there = Site.at("", position);
        double meters = area == null ? site.metersTo(there) : area.metersBeyondEdge(there);
        return Double.isInfinite(meters) ? OptionalDouble.empty() : OptionalDouble.of(meters);
    }

    public @Nullable Facility facility() {
        return area == null ? null : area.facility();
    }

    public @Nullable ClientId operator() {
        return area == null ? null : area.operator();
    }

    /** Who keeps the site for this client's authorizations: the operator, or else the client itself. */
    public ClientId keeperFor(ClientId clientId) {
        return requireNonNullElse(operator(), clientId);
    }

    public void requireKeeper(ClientId callerId, ClientId ownerId) {
        if (!keeperFor(ownerId).equals(callerId)) {
            throw new Refusal(
                    ErrorCode.NOT_SITE_KEEPER, "Another client keeps this site, and only the keeper may do this.");
        }
    }

    public boolean requiresVerification() {
        return area != null && area.facility().getRequireVerification();
    }

    public boolean requiresLicence() {
        return area != null && Boolean.TRUE.equals(area.facility().getRequireLicence());
    }

    public boolean allowsOverride() {
        return area != null && Boolean.TRUE.equals(area.facility().getAllowOverride());
    }

    public @Nullable String checkUrl() {
        return area == null ? null : area.facility().getReleasabilityCheckUrl();
    }

    /** Stricter than the same-site rule: a word never crosses a facility's fence, in either direction. */
    public boolean covers(Site other) {
        if (other.facilityId() != null) return other.facilityId().equals(site.facilityId());
        return area == null ? site.isSameAs(other) : area.contains(other);
    }
}
