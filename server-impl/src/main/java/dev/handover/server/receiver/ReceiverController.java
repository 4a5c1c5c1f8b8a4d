package dev.handover.server.receiver;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.ReceiversApi;
import dev.handover.api.model.LoadReceiverLinkRequest;
import dev.handover.api.model.Message;
import dev.handover.api.model.ReceiptsRequest;
import dev.handover.api.model.ReceiverLink;
import dev.handover.api.model.ReceiverLinkRequest;
import dev.handover.api.model.SendLoadReceiverLinkRequest;
import dev.handover.api.model.SendReceiverLinkRequest;
import dev.handover.api.model.Shipment;
import dev.handover.api.model.ShipmentRequest;
import dev.handover.server.access.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ReceiverController implements ReceiversApi {
    private final ReceiverLinks links;
    private final ReceiverMessages messages;
    private final LinkStore store;
    private final ReceiverWords words;
    private final ShipmentView view;

    ReceiverController(
            ReceiverLinks links, ReceiverMessages messages, LinkStore store, ReceiverWords words, ShipmentView view) {
        this.links = links;
        this.messages = messages;
        this.store = store;
        this.words = words;
        this.view = view;
    }

    @Override
    public ResponseEntity<ReceiverLink> createReceiverLink(
            String id, @Nullable String idempotencyKey, @Nullable ReceiverLinkRequest request) {
        boolean endEarlier = request != null && Boolean.TRUE.equals(request.getEndEarlier());
        return ResponseEntity.status(HttpStatus.CREATED).body(links.forPermit(Caller.current(), id, endEarlier, null));
    }

    @Override
    public ResponseEntity<ReceiverLink> createLoadReceiverLink(
            String id, @Nullable String idempotencyKey, @Nullable LoadReceiverLinkRequest request) {
        LoadReceiverLinkRequest options = requireNonNullElse(request, new LoadReceiverLinkRequest());
        return ResponseEntity.status(HttpStatus.CREATED)
                .body(links.forLoad(
                        Caller.current(),
                        id,
                        options.getDestination(),
                        Boolean.TRUE.equals(options.getEndEarlier()),
                        null));
    }

    @Override
    public ResponseEntity<Message> sendReceiverLink(
            String id, SendReceiverLinkRequest request, @Nullable String idempotencyKey) {
        return ResponseEntity.accepted().body(messages.forPermit(Caller.current(), id, request));
    }

    @Override
    public ResponseEntity<Message> sendLoadReceiverLink(
            String id, SendLoadReceiverLinkRequest request, @Nullable String idempotencyKey) {
        return ResponseEntity.accepted().body(messages.forLoad(Caller.current(), id, request));
    }

    @Override
    public ResponseEntity<Shipment> getShipment(ShipmentRequest request) {
        return ResponseEntity.ok(view.of(store.get(request.getToken())));
    }

    @Override
    public ResponseEntity<Shipment> recordReceipts(ReceiptsRequest request) {
        words.record(request);
        return ResponseEntity.ok(view.of(store.get(request.getToken())));
    }
}
