package dev.handover.sdk;

import dev.handover.client.api.StockApi;
import dev.handover.client.model.StockCounts;
import dev.handover.client.model.StockPage;
import dev.handover.client.model.StockVehicle;
import dev.handover.sdk.internal.Transport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The vehicles at a facility that the caller operates. */
public final class StockService {
    private final Transport transport;

    StockService(Transport transport) {
        this.transport = transport;
    }

    /** In the order of their VINs. */
    public Pager<StockVehicle> list(String facilityId) {
        return list(facilityId, StockListParams.all());
    }

    public Pager<StockVehicle> list(String facilityId, StockListParams params) {
        return new Pager<>((limit, next) -> {
            StockPage page = transport.call(StockApi.class, asking(facilityId, params, limit, next));
            return new Page<>(page.getItems(), page.getNextToken());
        });
    }

    /** How many there are in each state, whichever state the parameters name. */
    public StockCounts counts(String facilityId, StockListParams params) {
        return transport
                .call(StockApi.class, asking(facilityId, params, 1, null))
                .getCounts();
    }

    /** Every match as CSV, which {@link ImportService#stock} takes back. Save it as UTF-8. */
    public String export(String facilityId, StockListParams params) {
        return transport.callForText(StockApi.class, "text/csv", asking(facilityId, params, null, null));
    }

    private static Function<StockApi, StockPage> asking(
            String facilityId, StockListParams params, @Nullable Integer limit, @Nullable String next) {
        return api -> api.listStock(facilityId, params.state, params.search, params.releasedSince, limit, next);
    }
}
