package dev.handover.sdk;

import dev.handover.client.model.LoadState;
import org.jspecify.annotations.Nullable;

/** Narrows {@link LoadService#list(LoadListParams)}. Immutable: each method returns a copy. */
public final class LoadListParams {
    final @Nullable LoadState state;
    final @Nullable String vin;

    private LoadListParams(@Nullable LoadState state, @Nullable String vin) {
        this.state = state;
        this.vin = vin;
    }

    public static LoadListParams all() {
        return new LoadListParams(null, null);
    }

    public LoadListParams state(LoadState state) {
        return new LoadListParams(state, vin);
    }

    public LoadListParams vin(String vin) {
        return new LoadListParams(state, vin);
    }
}
