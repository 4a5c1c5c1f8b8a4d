package dev.handover.server.site;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Facility;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Refusal;
import org.jspecify.annotations.Nullable;

/** A site with the facility that it belongs to right now, which decides who keeps it. */
public record Place(Site site, @Nullable FacilityArea area) {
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

    public @Nullable String checkUrl() {
        return area == null ? null : area.facility().getReleasabilityCheckUrl();
    }

    /** Stricter than the same-site rule: a word never crosses a facility's fence, in either direction. */
    public boolean covers(Site other) {
        if (other.facilityId() != null) return other.facilityId().equals(site.facilityId());
        return area == null ? site.isSameAs(other) : area.contains(other);
    }
}
