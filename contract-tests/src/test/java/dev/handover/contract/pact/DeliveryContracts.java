package dev.handover.contract.pact;

import static dev.handover.api.model.ErrorCode.RECEIVER_LINK_ENDED;
import static dev.handover.api.model.ErrorCode.RECEIVER_LINK_NOT_FOUND;
import static dev.handover.api.model.ErrorCode.VEHICLE_NOT_UNDER_WAY;
import static dev.handover.contract.pact.Call.call;
import static dev.handover.contract.pact.Examples.AUTHORIZATION;
import static dev.handover.contract.pact.Examples.LINK_SECRET;
import static dev.handover.contract.pact.Examples.LOAD;

import dev.handover.client.model.ChangeDestinationRequest;
import dev.handover.client.model.ChangeLoadDestinationRequest;
import dev.handover.client.model.ReceiptsRequest;
import java.util.List;

/** Destinations and receivers. */
final class DeliveryContracts {
    private static final String PERMIT = "an authorization";
    private static final String LINK = "a receiver's link";
    private static final String CHANGE = "{destination: 'Lot 12', reason: 'The buyer moved.'}";

    private DeliveryContracts() {}

    static List<HttpInteraction> all() {
        String[] released = {
            PERMIT, "the first driver has accepted", "the vehicle is cleared", "the vehicle is released"
        };
        Call change = call(
                "PUT /v1/authorizations/${authorizationId}/destination",
                ChangeDestinationRequest.class,
                CHANGE,
                (sdk, body) -> sdk.destinations().change(AUTHORIZATION, body));
        Call look = call("POST /v1/receiver/shipment", sdk -> sdk.receivers().shipment(LINK_SECRET))
                .sending("{token: '${linkSecret}'}");
        Call confirm = call(
                "POST /v1/receiver/receipts",
                ReceiptsRequest.class,
                "{token: '${linkSecret}', name: 'Receiver 1', vehicles: [{vin: '${vin}', verdict: 'confirmed'}]}",
                (sdk, body) -> sdk.receivers().record(body));
        return List.of(
                change.given(released).answers(200, "{destination: 'Lot 12', status: 'RELEASED'}"),
                change.given(PERMIT, "the authorization is cancelled").isRefused(VEHICLE_NOT_UNDER_WAY),
                call(
                                "PUT /v1/loads/${loadId}/destination",
                                ChangeLoadDestinationRequest.class,
                                CHANGE,
                                (sdk, body) -> sdk.destinations().changeForLoad(LOAD, body))
                        .given("a load")
                        .answers(200, "{authorizations: [{destination: 'Lot 12'}, {destination: 'Lot 12'}]}"),
                call(
                                "POST /v1/authorizations/${authorizationId}/receiver-link",
                                sdk -> sdk.receivers().createLink(AUTHORIZATION))
                        .sending("{}")
                        .given(PERMIT)
                        .answers(201, "{receiverUrl: '*', vins: ['${vin}']}"),
                call(
                                "POST /v1/loads/${loadId}/receiver-link",
                                sdk -> sdk.receivers().createLinkForLoad(LOAD))
                        .sending("{}")
                        .given("a load")
                        .answers(201, "{receiverUrl: '*', vins: ['${vin}', '*']}"),
                look.given(PERMIT, LINK)
                        .answers(
                                200,
                                "{vehicles: [{vin: '${vin}', answerable: false, progress: {state: 'not_cleared'}}]}"),
                look.given(PERMIT).isRefused(RECEIVER_LINK_NOT_FOUND),
                confirm.given(released).given(LINK).answers(200, "{vehicles: [{progress: {state: 'confirmed'}}]}"),
                confirm.given(PERMIT, LINK, "the destination has changed").isRefused(RECEIVER_LINK_ENDED));
    }
}
