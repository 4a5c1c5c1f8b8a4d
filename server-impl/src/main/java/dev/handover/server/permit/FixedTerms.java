package dev.handover.server.permit;

import dev.handover.api.model.AuthorizationRole;
import dev.handover.api.model.DriverAuthorizationMode;
import dev.handover.api.model.TransferType;
import dev.handover.server.access.ClientId;
import dev.handover.server.site.Site;
import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What is settled when a permit is created. Only its site may later come to belong to a facility.
 *
 * @param suggestedFacilityId the facility that its origin most resembled, if it belonged to none
 */
public record FixedTerms(
        UUID id,
        ClientId clientId,
        Vin vin,
        Site site,
        @Nullable String suggestedFacilityId,
        DriverAuthorizationMode mode,
        AuthorizationRole role,
        List<TransferType> actions,
        String authorizedBy,
        @Nullable String buyerId,
        @Nullable String organizationId,
        UUID poolId,
        OffsetDateTime createdAt,
        @Nullable UUID loadId) {
    static List<TransferType> defaultActions(AuthorizationRole role) {
        return role == AuthorizationRole.TRANSPORTER
                ? List.of(TransferType.PICKUP, TransferType.HANDOFF, TransferType.CHECKPOINT, TransferType.DELIVERY)
                : List.of(TransferType.PICKUP, TransferType.CHECKPOINT, TransferType.DELIVERY);
    }

    public String origin() {
        return site.origin();
    }

    public boolean isMultiDriver() {
        return mode == DriverAuthorizationMode.MULTI_DRIVER;
    }
}
