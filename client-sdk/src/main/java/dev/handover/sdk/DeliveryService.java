package dev.handover.sdk;

import dev.handover.client.api.DeliveriesApi;
import dev.handover.client.model.Delivery;
import dev.handover.client.model.DeliveryFilter;
import dev.handover.client.model.DeliveryPage;
import dev.handover.client.model.DeliveryQuery;
import dev.handover.sdk.filter.DeliveryFields;
import dev.handover.sdk.filter.Filter;
import dev.handover.sdk.internal.Json;
import dev.handover.sdk.internal.Transport;
import java.util.UUID;
import java.util.function.Function;

/** Each event's way to each subscription. */
public final class DeliveryService {
    private final Transport transport;

    DeliveryService(Transport transport) {
        this.transport = transport;
    }

    public Delivery get(UUID id) {
        return transport.call(DeliveriesApi.class, api -> api.getDelivery(id.toString()));
    }

    /** The pending ones and those of the last 30 days, newest first. */
    public Pager<Delivery> list() {
        return list(DeliveryListParams.all());
    }

    public Pager<Delivery> list(DeliveryListParams params) {
        return new Pager<>((limit, next) ->
                page(api -> api.listDeliveries(params.subscriptionId, params.eventId, params.status, limit, next)));
    }

    /** Those that match a filter built from {@link DeliveryFields}, newest first. */
    public Pager<Delivery> filter(Filter<Delivery> filter) {
        var conditions = Json.MAPPER.convertValue(filter.toMap(), DeliveryFilter.class);
        return new Pager<>((limit, next) -> page(api -> api.filterDeliveries(
                new DeliveryQuery().filter(conditions).limit(limit).nextToken(next))));
    }

    /** Queues a dead or delivered one again, with the same id and bytes. */
    public Delivery replay(UUID id) {
        return transport.call(
                DeliveriesApi.class, api -> api.replayDelivery(id.toString(), transport.idempotencyKey()));
    }

    private Page<Delivery> page(Function<DeliveriesApi, DeliveryPage> operation) {
        DeliveryPage page = transport.call(DeliveriesApi.class, operation);
        return new Page<>(page.getItems(), page.getNextToken());
    }
}
