package dev.handover.server.relay.delivery;

import dev.handover.api.DeliveriesApi;
import dev.handover.api.model.Delivery;
import dev.handover.api.model.DeliveryPage;
import dev.handover.api.model.DeliveryQuery;
import dev.handover.api.model.DeliveryStatus;
import dev.handover.server.access.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class DeliveryController implements DeliveriesApi {
    private final DeliveryLogStore log;
    private final Replays replays;

    DeliveryController(DeliveryLogStore log, Replays replays) {
        this.log = log;
        this.replays = replays;
    }

    @Override
    public ResponseEntity<DeliveryPage> listDeliveries(
            @Nullable String subscriptionId,
            @Nullable String eventId,
            @Nullable DeliveryStatus status,
            @Nullable Integer limit,
            @Nullable String nextToken) {
        return ResponseEntity.ok(
                log.list(Caller.current().clientId().value(), subscriptionId, eventId, status, limit, nextToken));
    }

    @Override
    public ResponseEntity<DeliveryPage> filterDeliveries(DeliveryQuery query) {
        return ResponseEntity.ok(log.search(Caller.current().clientId().value(), query));
    }

    @Override
    public ResponseEntity<Delivery> getDelivery(String id) {
        return ResponseEntity.ok(log.get(Caller.current().clientId().value(), id));
    }

    @Override
    public ResponseEntity<Delivery> replayDelivery(String id, @Nullable String idempotencyKey) {
        return ResponseEntity.accepted()
                .body(replays.replay(Caller.current().clientId().value(), id));
    }
}
