package dev.handover.sdk;

import org.jspecify.annotations.Nullable;

/** Narrows {@link ReleaseService#list(ReleaseListParams)}. Immutable: each method returns a copy. */
public final class ReleaseListParams {
    final @Nullable String vin;
    final @Nullable String facilityId;

    private ReleaseListParams(@Nullable String vin, @Nullable String facilityId) {
        this.vin = vin;
        this.facilityId = facilityId;
    }

    public static ReleaseListParams all() {
        return new ReleaseListParams(null, null);
    }

    public ReleaseListParams vin(String vin) {
        return new ReleaseListParams(vin, facilityId);
    }

    public ReleaseListParams facilityId(String facilityId) {
        return new ReleaseListParams(vin, facilityId);
    }
}
