package dev.handover.contract.pact;

import static dev.handover.api.model.ErrorCode.DRIVER_NOT_FOUND;
import static dev.handover.api.model.ErrorCode.DUPLICATE_DRIVER;
import static dev.handover.api.model.ErrorCode.MESSAGE_NOT_FOUND;
import static dev.handover.api.model.ErrorCode.NO_PHONE_ON_FILE;
import static dev.handover.api.model.ErrorCode.TEXTED_CODE_REQUIRED;
import static dev.handover.contract.pact.Call.call;
import static dev.handover.contract.pact.Examples.DRIVER;
import static dev.handover.contract.pact.Examples.MESSAGE;
import static dev.handover.contract.pact.Examples.POOL_ENTRY;

import dev.handover.api.model.ErrorCode;
import dev.handover.client.model.CreateSavedDriverRequest;
import dev.handover.client.model.EraseClientDriverRequest;
import dev.handover.client.model.EraseDriverRequest;
import dev.handover.client.model.SendLoadReceiverLinkRequest;
import dev.handover.client.model.SendReceiverLinkRequest;
import dev.handover.client.model.UpdateMessageSettingsRequest;
import dev.handover.client.model.UpdateSavedDriverRequest;
import java.util.List;
import java.util.stream.Stream;

/** Saved drivers, and what the server sends them. */
final class MessageContracts {
    private static final String SAVED = "the first driver is saved";
    private static final String PERMIT = "an authorization";
    private static final String TEXTED = "the first driver was texted an invitation";
    private static final String STRANGER = "another client is calling";

    private MessageContracts() {}

    static List<HttpInteraction> all() {
        return Stream.concat(drivers().stream(), messages().stream()).toList();
    }

    private static List<HttpInteraction> drivers() {
        Call save = call(
                "POST /v1/drivers",
                CreateSavedDriverRequest.class,
                "{personIdentityKey: 'driver-000001', name: 'Driver 1', phone: '(214) 555-0142', licence: {state: 'TX', number: '12345678'}}",
                (sdk, body) -> sdk.drivers().create(body));
        Call get = call("GET /v1/drivers/${driverId}", sdk -> sdk.drivers().get(DRIVER));
        Call erase = call(
                "POST /v1/erasures",
                EraseDriverRequest.class,
                "{personIdentityKey: 'driver-000001'}",
                (sdk, body) -> sdk.drivers().erase(body.getPersonIdentityKey()));
        return List.of(
                save.given("a client")
                        .answers(201, "{phone: '+12145550142', phoneSince: '*', language: 'en', hasLicence: true}"),
                save.given(SAVED).isRefused(DUPLICATE_DRIVER),
                get.given(SAVED).answers(200, "{id: '${driverId}', name: 'Driver 1', hasLicence: false}"),
                get.given(SAVED, STRANGER).isRefused(DRIVER_NOT_FOUND),
                call(
                                "GET /v1/drivers?q=driver",
                                sdk -> sdk.drivers().search("driver").firstPage())
                        .given(SAVED)
                        .answers(200, "{items: [{id: '${driverId}'}]}"),
                call(
                                "PATCH /v1/drivers/${driverId}",
                                UpdateSavedDriverRequest.class,
                                "{language: 'es', phone: null}",
                                (sdk, body) -> sdk.drivers().update(DRIVER, body))
                        .given(SAVED)
                        .answers(200, "{language: 'es', version: 2}"),
                Call.run("DELETE /v1/drivers/${driverId}", sdk -> sdk.drivers().delete(DRIVER))
                        .given(SAVED)
                        .answers(204, "{}"),
                erase.given(SAVED).answers(200, "{driverKey: '*', savedDriver: true, authorizations: 0}"),
                erase.given(PERMIT).isRefused(ErrorCode.NAME_STILL_NEEDED),
                erase.given("a client").isRefused(DRIVER_NOT_FOUND),
                call(
                                "POST /v1/admin/clients/${clientId}/erasures",
                                EraseClientDriverRequest.class,
                                "{personIdentityKey: 'driver-000001', force: true}",
                                (sdk, body) -> sdk.drivers().eraseFor(Examples.CLIENT, body))
                        .given(SAVED, "the administrator is calling")
                        .answers(200, "{driverKey: '*', savedDriver: true}"));
    }

    private static List<HttpInteraction> messages() {
        Call send = call(
                "POST /v1/pool-entries/${poolEntryId}/invitation/send",
                sdk -> sdk.invitations().sendForPoolEntry(POOL_ENTRY));
        Call get = call("GET /v1/messages/${messageId}", sdk -> sdk.messages().get(MESSAGE));
        return List.of(
                send.given(PERMIT, SAVED)
                        .answers(202, "{purpose: 'invitation', channel: 'sms', status: 'queued', to: '*'}"),
                send.given(PERMIT).isRefused(NO_PHONE_ON_FILE),
                call(
                                "POST /v1/loads/${loadId}/invitation/send",
                                sdk -> sdk.loads().sendInvitation(Examples.LOAD))
                        .given("a load", SAVED)
                        .answers(202, "{purpose: 'invitation', about: '${loadId}'}"),
                call(
                                "POST /v1/loads/${loadId}/receiver-link/send",
                                SendLoadReceiverLinkRequest.class,
                                "{phone: '(614) 555-0119'}",
                                (sdk, body) -> sdk.messages().sendLoadReceiverLink(Examples.LOAD, body))
                        .given("a load")
                        .answers(202, "{purpose: 'receiver_link', about: '${loadId}'}"),
                toReceiver("{phone: '(614) 555-0119'}").answers(202, "{purpose: 'receiver_link', status: 'queued'}"),
                toReceiver("{email: 'receiving@dealer.example'}").isRefused(ErrorCode.CHANNEL_NOT_CONFIGURED),
                get.given(PERMIT, SAVED, TEXTED)
                        .answers(200, "{id: '${messageId}', about: '${authorizationId}', status: '*'}"),
                get.given(PERMIT, SAVED, TEXTED, STRANGER).isRefused(MESSAGE_NOT_FOUND),
                call(
                                "GET /v1/messages?about=${authorizationId}",
                                sdk -> sdk.messages()
                                        .about(Examples.AUTHORIZATION)
                                        .firstPage())
                        .given(PERMIT, SAVED, TEXTED)
                        .answers(200, "{items: [{id: '${messageId}', status: '*'}]}"),
                call("GET /v1/message-settings", sdk -> sdk.messages().settings())
                        .given("a client")
                        .answers(200, "{sms: true, requireTextedCode: false}"),
                call(
                                "PATCH /v1/message-settings",
                                UpdateMessageSettingsRequest.class,
                                "{requireTextedCode: true}",
                                (sdk, body) -> sdk.messages().updateSettings(body))
                        .given("a client")
                        .answers(200, "{requireTextedCode: true}"),
                call(
                                "POST /v1/pool-entries/${poolEntryId}/invitation",
                                sdk -> sdk.invitations().createForPoolEntry(POOL_ENTRY))
                        .given(PERMIT, "the client requires texted codes")
                        .isRefused(TEXTED_CODE_REQUIRED));
    }

    private static Call toReceiver(String address) {
        return call(
                        "POST /v1/authorizations/${authorizationId}/receiver-link/send",
                        SendReceiverLinkRequest.class,
                        address,
                        (sdk, body) -> sdk.messages().sendReceiverLink(Examples.AUTHORIZATION, body))
                .given(PERMIT);
    }
}
