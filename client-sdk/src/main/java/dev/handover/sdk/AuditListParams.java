package dev.handover.sdk;

import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** Narrows {@link AuditService#list(AuditListParams)}. Immutable: each method returns a copy. */
public final class AuditListParams {
    final @Nullable String vin;
    final @Nullable String actorId;
    final @Nullable OffsetDateTime since;
    final @Nullable OffsetDateTime until;

    private AuditListParams(
            @Nullable String vin,
            @Nullable String actorId,
            @Nullable OffsetDateTime since,
            @Nullable OffsetDateTime until) {
        this.vin = vin;
        this.actorId = actorId;
        this.since = since;
        this.until = until;
    }

    public static AuditListParams all() {
        return new AuditListParams(null, null, null, null);
    }

    public AuditListParams vin(String vin) {
        return new AuditListParams(vin, actorId, since, until);
    }

    /** Only those of this access key. The client's own id stands for its primary secret. */
    public AuditListParams actorId(String actorId) {
        return new AuditListParams(vin, actorId, since, until);
    }

    /** Only those from this time on. */
    public AuditListParams since(OffsetDateTime since) {
        return new AuditListParams(vin, actorId, since, until);
    }

    /** Only those before this time. */
    public AuditListParams until(OffsetDateTime until) {
        return new AuditListParams(vin, actorId, since, until);
    }
}
