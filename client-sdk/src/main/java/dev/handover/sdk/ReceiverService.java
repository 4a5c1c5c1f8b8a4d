package dev.handover.sdk;

import dev.handover.client.api.ReceiversApi;
import dev.handover.client.model.LoadReceiverLinkRequest;
import dev.handover.client.model.ReceiptsRequest;
import dev.handover.client.model.ReceiverLink;
import dev.handover.client.model.ReceiverLinkRequest;
import dev.handover.client.model.Shipment;
import dev.handover.client.model.ShipmentRequest;
import dev.handover.sdk.internal.Transport;
import java.util.UUID;

/** Links for whoever takes delivery, and what the holder of one can do. Never give such a link to the driver. */
public final class ReceiverService {
    private static final String BEFORE_TOKEN = "#link=";

    private final Transport transport;

    ReceiverService(Transport transport) {
        this.transport = transport;
    }

    /** The secret in a link's {@code receiverUrl}. */
    public static String tokenIn(String receiverUrl) {
        int start = receiverUrl.indexOf(BEFORE_TOKEN);
        if (start < 0)
            throw new IllegalArgumentException("A receiver's link has " + BEFORE_TOKEN + " and a secret at its end.");
        return receiverUrl.substring(start + BEFORE_TOKEN.length());
    }

    public ReceiverLink createLink(UUID authorizationId) {
        return createLink(authorizationId, new ReceiverLinkRequest());
    }

    public ReceiverLink createLink(UUID authorizationId, ReceiverLinkRequest request) {
        return transport.call(
                ReceiversApi.class,
                api -> api.createReceiverLink(authorizationId.toString(), transport.idempotencyKey(), request));
    }

    /** For a load with one destination. */
    public ReceiverLink createLinkForLoad(UUID loadId) {
        return createLinkForLoad(loadId, new LoadReceiverLinkRequest());
    }

    public ReceiverLink createLinkForLoad(UUID loadId, LoadReceiverLinkRequest request) {
        return transport.call(
                ReceiversApi.class,
                api -> api.createLoadReceiverLink(loadId.toString(), transport.idempotencyKey(), request));
    }

    /** What a link shows. It does not sign in. */
    public Shipment shipment(String token) {
        return transport
                .anonymous()
                .call(ReceiversApi.class, api -> api.getShipment(new ShipmentRequest().token(token)));
    }

    /** Confirms or disputes as the receiver. It does not sign in. */
    public Shipment record(ReceiptsRequest request) {
        return transport.anonymous().call(ReceiversApi.class, api -> api.recordReceipts(request));
    }
}
