package dev.handover.server.release;

import dev.handover.api.model.NamedCarrier;
import dev.handover.api.model.ReleaseMethod;
import dev.handover.api.model.ReleaseOverride;
import dev.handover.api.model.VerifiedDriver;
import dev.handover.server.access.Author;
import dev.handover.server.access.ClientId;
import dev.handover.server.site.Site;
import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A release, with the names as they were then.
 *
 * @param seq its place among all releases, which no clock can disturb. It is 0 until it is stored.
 * @param byOperator whether its keeper operated the facility, rather than kept the site for itself
 */
public record ReleaseRecord(
        UUID id,
        long seq,
        UUID permitId,
        Vin vin,
        String makeModel,
        Site site,
        Taker taker,
        Author author,
        boolean byOperator,
        Evidence evidence,
        OffsetDateTime at,
        @Nullable Voiding voided) {
    /**
     * Who took the vehicle. The driver's key and credential are the owner's own.
     *
     * @param hauler the carrier that the owner named, if it passed the job on
     */
    public record Taker(
            ClientId owner,
            String company,
            @Nullable String usdotNumber,
            @Nullable NamedCarrier hauler,
            String holderId,
            @Nullable String driverName,
            UUID credentialId) {}

    /** What the keeper went by. */
    public record Evidence(
            ReleaseMethod method,
            List<VerifiedDriver> verified,
            List<String> checks,
            @Nullable ReleaseOverride override,
            boolean positionChecked,
            List<String> warnings) {}

    public record Voiding(Author by, OffsetDateTime at, String reason) {}

    public ClientId keeper() {
        return new ClientId(author.clientId());
    }

    /** Whether the vehicle has since been released from there again. A stranger's release to itself proves no such thing. */
    public boolean isOvertakenIn(List<ReleaseRecord> releases) {
        return releases.stream()
                .anyMatch(other -> other.seq > seq
                        && other.site.isSameAs(site)
                        && (other.byOperator || other.keeper().equals(keeper())));
    }

    public ReleaseRecord with(Voiding voiding) {
        return new ReleaseRecord(
                id, seq, permitId, vin, makeModel, site, taker, author, byOperator, evidence, at, voiding);
    }
}
