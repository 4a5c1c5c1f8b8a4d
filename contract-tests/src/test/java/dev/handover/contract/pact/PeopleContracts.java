package dev.handover.contract.pact;

import static dev.handover.api.model.ErrorCode.MANAGER_REQUIRED;
import static dev.handover.api.model.ErrorCode.NOT_SITE_KEEPER;
import static dev.handover.api.model.ErrorCode.PAIRING_NOT_FOUND;
import static dev.handover.api.model.ErrorCode.PASSKEY_NOT_FOUND;
import static dev.handover.api.model.ErrorCode.USER_NOT_FOUND;
import static dev.handover.api.model.ErrorCode.USER_SESSION_NOT_FOUND;
import static dev.handover.contract.pact.Call.call;
import static dev.handover.contract.pact.Call.run;
import static dev.handover.contract.pact.Examples.CLIENT;
import static dev.handover.contract.pact.Examples.PAIRING;
import static dev.handover.contract.pact.Examples.PASSKEY;
import static dev.handover.contract.pact.Examples.USER;
import static dev.handover.contract.pact.Examples.USER_SESSION;

import dev.handover.client.model.CreatePairingRequest;
import dev.handover.client.model.CreateUserRequest;
import dev.handover.client.model.InviteManagerRequest;
import dev.handover.client.model.UpdateUserRequest;
import java.util.List;

/** People and tablets. */
final class PeopleContracts {
    private static final String PERSON = "a person";
    private static final String SIGNED_IN = "a person who has signed in";
    private static final String OPERATED = "a facility that another client operates";
    private static final String KEEPER = "the site's keeper is calling";

    private PeopleContracts() {}

    static List<HttpInteraction> all() {
        Call invite = call(
                "POST /v1/users",
                CreateUserRequest.class,
                "{name: 'Night dispatcher', role: 'dispatcher'}",
                (sdk, body) -> sdk.users().create(body));
        Call get = call("GET /v1/users/${userId}", sdk -> sdk.users().get(USER));
        Call deletePasskey =
                run("DELETE /v1/passkeys/${passkeyId}", sdk -> sdk.users().deletePasskey(PASSKEY));
        Call endSession = run(
                "DELETE /v1/user-sessions/${userSessionId}", sdk -> sdk.users().endSession(USER_SESSION));
        Call pair = call(
                "POST /v1/pairings",
                CreatePairingRequest.class,
                "{name: 'North gate tablet', facilityId: '${facilityId}'}",
                (sdk, body) -> sdk.pairings().create(body));
        Call unpair =
                run("DELETE /v1/pairings/${pairingId}", sdk -> sdk.pairings().delete(PAIRING));
        return List.of(
                invite.given("a client")
                        .answers(
                                201,
                                "{role: 'dispatcher', scopes: ['custody'], inviteUrl: '*', passkeys: [], sessions: []}"),
                invite.given("a gate key is calling").isRefused(MANAGER_REQUIRED),
                call(
                                "POST /v1/admin/clients/${clientId}/managers",
                                InviteManagerRequest.class,
                                "{name: 'Office manager'}",
                                (sdk, body) -> sdk.users().inviteManager(CLIENT, body))
                        .given("a client", "the administrator is calling")
                        .answers(201, "{role: 'manager', inviteUrl: '*', passkeys: [], sessions: []}"),
                call("GET /v1/users", sdk -> sdk.users().list().firstPage())
                        .given(SIGNED_IN)
                        .answers(200, "{items: [{id: '${userId}'}]}"),
                get.given(SIGNED_IN)
                        .answers(200, "{passkeys: [{id: '${passkeyId}'}], sessions: [{id: '${userSessionId}'}]}"),
                get.given(PERSON, "another client is calling").isRefused(USER_NOT_FOUND),
                call(
                                "PATCH /v1/users/${userId}",
                                UpdateUserRequest.class,
                                "{role: 'clerk'}",
                                (sdk, body) -> sdk.users().update(USER, body))
                        .given(SIGNED_IN)
                        .answers(200, "{role: 'clerk', scopes: ['yard']}"),
                call("POST /v1/users/${userId}/invitation", sdk -> sdk.users().reinvite(USER))
                        .given(SIGNED_IN)
                        .answers(201, "{inviteUrl: '*', passkeys: [], sessions: []}"),
                deletePasskey.given(SIGNED_IN).answers(204, "{}"),
                deletePasskey.given(PERSON).isRefused(PASSKEY_NOT_FOUND),
                endSession.given(SIGNED_IN).answers(204, "{}"),
                endSession.given(PERSON).isRefused(USER_SESSION_NOT_FOUND),
                run("DELETE /v1/users/${userId}", sdk -> sdk.users().delete(USER))
                        .given(PERSON)
                        .answers(204, "{}"),
                run(
                                "DELETE /v1/users/${userId}?voidInvitations=true",
                                sdk -> sdk.users().deleteAndVoidInvitations(USER))
                        .given(PERSON)
                        .answers(204, "{}"),
                pair.given(OPERATED, KEEPER)
                        .answers(201, "{facilityId: '${facilityId}', pairingUrl: '*', qrCode: '*', shortCode: '*'}"),
                pair.given(OPERATED).isRefused(NOT_SITE_KEEPER),
                call("GET /v1/pairings", sdk -> sdk.pairings().list().firstPage())
                        .given(OPERATED, "a pairing", KEEPER)
                        .answers(200, "{items: [{id: '${pairingId}', expiresAt: '*'}]}"),
                unpair.given(OPERATED, "a pairing", KEEPER).answers(204, "{}"),
                unpair.given(OPERATED, "a pairing").isRefused(PAIRING_NOT_FOUND));
    }
}
