package dev.handover.contract.pact;

import static dev.handover.api.model.ErrorCode.ACCESS_KEY_NOT_FOUND;
import static dev.handover.api.model.ErrorCode.CLIENT_NOT_FOUND;
import static dev.handover.api.model.ErrorCode.INSUFFICIENT_SCOPE;
import static dev.handover.api.model.ErrorCode.PRIMARY_SECRET_REQUIRED;
import static dev.handover.api.model.ErrorCode.UNAUTHENTICATED;
import static dev.handover.contract.pact.Call.call;
import static dev.handover.contract.pact.Call.run;
import static dev.handover.contract.pact.Examples.ACCESS_KEY;
import static dev.handover.contract.pact.Examples.CLIENT;

import dev.handover.client.model.CreateAccessKeyRequest;
import dev.handover.client.model.CreateClientRequest;
import dev.handover.client.model.UpdateClientRequest;
import dev.handover.contract.support.Node;
import dev.handover.sdk.HandoverClient;
import java.util.List;

/** Tokens, clients and access keys. */
final class AccessContracts {
    private static final String ADMIN = "the administrator is calling";

    private AccessContracts() {}

    static List<HttpInteraction> all() {
        Call signIn = call("POST /oauth2/token", HandoverClient::accessToken)
                .sending("grant_type=client_credentials&client_id=admin&client_secret=" + Node.ADMIN_SECRET);
        Call me = call("GET /v1/me", HandoverClient::me);
        Call create = call(
                "POST /v1/admin/clients",
                CreateClientRequest.class,
                "{name: 'Example Transport'}",
                (sdk, body) -> sdk.clients().create(body));
        Call list = call(
                "GET /v1/admin/clients?limit=1",
                sdk -> sdk.clients().list().pageSize(1).firstPage());
        Call update = call(
                        "PATCH /v1/admin/clients/${clientId}",
                        UpdateClientRequest.class,
                        "{driverListMax: 5}",
                        (sdk, body) -> sdk.clients().update(CLIENT, 1, body))
                .header("If-Match", "\"1\"");
        Call createKey = call(
                "POST /v1/access-keys",
                CreateAccessKeyRequest.class,
                "{name: 'North gate', scopes: ['gate']}",
                (sdk, body) -> sdk.accessKeys().create(body));
        Call deleteKey = run(
                "DELETE /v1/access-keys/${accessKeyId}", sdk -> sdk.accessKeys().delete(ACCESS_KEY));
        return List.of(
                signIn.given(ADMIN).answers(200, "{token_type: 'Bearer'}"),
                call("GET /v1/health", HandoverClient::health).given("a client").answers(200, "{}"),
                me.given("a gate key is calling")
                        .answers(200, "{clientId: '${clientId}', scopes: ['gate'], primary: false}"),
                me.given("the client is disabled").isRefused(UNAUTHENTICATED),
                create.given(ADMIN)
                        .answers(
                                201,
                                "{name: 'Example Transport', clientSecret: '*', driverAuthorizationMode: 'single_driver'}"),
                create.given("a client").isRefused(INSUFFICIENT_SCOPE),
                list.given("a client", ADMIN).answers(200, "{items: [{clientId: '${clientId}'}], nextToken: '*'}"),
                call("GET /v1/admin/clients/${clientId}", sdk -> sdk.clients().get(CLIENT))
                        .given("a client", ADMIN)
                        .answers(200, "{clientId: '${clientId}', version: 1}"),
                call("GET /v1/admin/clients/nobody", sdk -> sdk.clients().get("nobody"))
                        .given(ADMIN)
                        .isRefused(CLIENT_NOT_FOUND),
                update.given("a client", ADMIN).answers(200, "{driverListMax: 5, version: 2}"),
                call(
                                "POST /v1/admin/clients/${clientId}/rotate-secret",
                                sdk -> sdk.clients().rotateSecret(CLIENT))
                        .given("a client", ADMIN)
                        .answers(200, "{clientId: '${clientId}', clientSecret: '*'}"),
                createKey.given("a client").answers(201, "{name: 'North gate', scopes: ['gate'], clientSecret: '*'}"),
                createKey.given("a gate key is calling").isRefused(PRIMARY_SECRET_REQUIRED),
                call("GET /v1/access-keys", sdk -> sdk.accessKeys().list().firstPage())
                        .given("an access key")
                        .answers(200, "{items: [{id: '${accessKeyId}'}]}"),
                deleteKey.given("an access key").answers(204, "{}"),
                run(
                                "DELETE /v1/access-keys/${accessKeyId}?voidInvitations=true",
                                sdk -> sdk.accessKeys().deleteAndVoidInvitations(ACCESS_KEY))
                        .given("an access key")
                        .answers(204, "{}"),
                deleteKey.given("a client").isRefused(ACCESS_KEY_NOT_FOUND));
    }
}
