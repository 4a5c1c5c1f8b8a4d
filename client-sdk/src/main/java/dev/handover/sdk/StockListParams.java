package dev.handover.sdk;

import dev.handover.client.model.StockState;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** Narrows {@link StockService#list(String, StockListParams)}. Immutable: each method returns a copy. */
public final class StockListParams {
    final @Nullable StockState state;
    final @Nullable String search;
    final @Nullable OffsetDateTime releasedSince;

    private StockListParams(
            @Nullable StockState state, @Nullable String search, @Nullable OffsetDateTime releasedSince) {
        this.state = state;
        this.search = search;
        this.releasedSince = releasedSince;
    }

    public static StockListParams all() {
        return new StockListParams(null, null, null);
    }

    public StockListParams state(StockState state) {
        return new StockListParams(state, search, releasedSince);
    }

    /** The last six or more characters of a VIN, a carrier or a driver. */
    public StockListParams search(String search) {
        return new StockListParams(state, search, releasedSince);
    }

    /** The default is 24 hours ago. */
    public StockListParams releasedSince(OffsetDateTime releasedSince) {
        return new StockListParams(state, search, releasedSince);
    }
}
