package dev.handover.server.site;

import dev.handover.server.access.ClientId;
import org.jspecify.annotations.Nullable;

/**
 * Published inside the transaction that saves a facility, which holds off every decision about a vehicle. A listener may
 * refuse the change.
 *
 * @param formerOperator the operator before the change, which may be the present one too
 * @param formerCheckUrl likewise
 * @param byNewRules whether only the rules for addresses have changed, which no one chose and no listener may refuse
 */
public record FacilityChanged(
        FacilityArea area,
        @Nullable ClientId formerOperator,
        @Nullable String formerCheckUrl,
        boolean byNewRules) {
    public boolean isDeleted() {
        return area.facility().getDeletedAt() != null;
    }

    /** Whether the facility had an operator, and now has another or none. */
    public boolean endsATenure() {
        return formerOperator != null && !formerOperator.equals(area.operator());
    }
}
