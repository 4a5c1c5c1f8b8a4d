package dev.handover.contract.pact;

import static dev.handover.api.model.ErrorCode.CREDENTIAL_NOT_ACTIVE;
import static dev.handover.api.model.ErrorCode.CREDENTIAL_NOT_FOUND;
import static dev.handover.api.model.ErrorCode.VEHICLE_ALREADY_RELEASED;
import static dev.handover.api.model.ErrorCode.VERIFICATION_NOT_FOUND;
import static dev.handover.contract.pact.Call.call;
import static dev.handover.contract.pact.Examples.CREDENTIAL;
import static dev.handover.contract.pact.Examples.POOL_ENTRY;
import static dev.handover.contract.pact.Examples.VERIFICATION;

import dev.handover.client.model.CreateVerificationRequest;
import dev.handover.client.model.RecordIdentityVerificationRequest;
import dev.handover.client.model.RevokeCredentialRequest;
import java.util.List;

/** Credentials, invitations to collect them, and the gate's check of them. */
final class CredentialContracts {
    private static final String PERMIT = "an authorization";
    private static final String IDENTITY = "an identity credential";
    private static final String SHOWN = "the first driver has shown the credential at the gate";

    private CredentialContracts() {}

    static List<HttpInteraction> all() {
        Call get = call(
                "GET /v1/credentials/${credentialId}", sdk -> sdk.credentials().get(CREDENTIAL));
        Call revoke = call(
                "POST /v1/credentials/${credentialId}/revoke",
                RevokeCredentialRequest.class,
                "{reason: 'keyCompromise'}",
                (sdk, body) -> sdk.credentials().revoke(CREDENTIAL, body));
        Call identify = call(
                "POST /v1/identity-verifications",
                RecordIdentityVerificationRequest.class,
                "{personIdentityKey: 'driver-000001', decision: 'approved', provider: 'example-idv'}",
                (sdk, body) -> sdk.identityVerifications().create(body));
        Call inviteDriver = call(
                "POST /v1/pool-entries/${poolEntryId}/invitation",
                sdk -> sdk.invitations().createForPoolEntry(POOL_ENTRY));
        Call inviteHolder = call(
                "POST /v1/credentials/${credentialId}/invitation",
                sdk -> sdk.invitations().createForCredential(CREDENTIAL));
        Call verify = call(
                "POST /v1/verifications",
                CreateVerificationRequest.class,
                "{vin: '${vin}', origin: '${origin}'}",
                (sdk, body) -> sdk.verifications().create(body));
        Call outcome = call(
                "GET /v1/verifications/${verificationId}",
                sdk -> sdk.verifications().get(VERIFICATION));
        Call withdraw = call(
                "POST /v1/verifications/${verificationId}/withdraw",
                sdk -> sdk.verifications().withdraw(VERIFICATION));
        Call keys = call(
                "GET /v1/issuer-keys?limit=1",
                sdk -> sdk.issuerKeys().list().pageSize(1).firstPage());
        Call rotate = call("POST /v1/admin/issuer-keys", sdk -> sdk.issuerKeys().rotate());
        return List.of(
                get.given(PERMIT, "the first driver has accepted")
                        .answers(200, "{status: 'active', vin: '${vin}', authorizationId: '${authorizationId}'}"),
                get.given(IDENTITY, "another client is calling").isRefused(CREDENTIAL_NOT_FOUND),
                revoke.given(IDENTITY)
                        .answers(200, "{status: 'revoked', revocationReason: 'keyCompromise', revokedAt: '*'}"),
                inviteHolder.given(IDENTITY, "the credential is revoked").isRefused(CREDENTIAL_NOT_ACTIVE),
                identify.given("a client").answers(201, "{decision: 'approved', credentialId: '*'}"),
                inviteDriver.given(PERMIT).answers(201, "{}"),
                inviteHolder.given(IDENTITY).answers(201, "{}"),
                verify.given("a gate key is calling").answers(201, "{status: 'pending', vin: '${vin}', qrCode: '*'}"),
                outcome.given("a gate verification").answers(200, "{status: 'pending'}"),
                outcome.given(PERMIT, "the vehicle is cleared", SHOWN)
                        .answers(
                                200,
                                "{status: 'approved', authorizationId: '${authorizationId}', holderId: '*', driverName: '*'}"),
                outcome.given(PERMIT, "the vehicle is on hold", SHOWN)
                        .answers(200, "{status: 'denied', reasons: ['VEHICLE_ON_HOLD']}"),
                outcome.given("a gate verification", "another client is calling")
                        .isRefused(VERIFICATION_NOT_FOUND),
                withdraw.given(PERMIT, "the vehicle is cleared", SHOWN)
                        .answers(200, "{status: 'denied', reasons: ['WITHDRAWN_BY_GATE']}"),
                withdraw.given(PERMIT, "the vehicle is cleared", SHOWN, "the vehicle is released")
                        .isRefused(VEHICLE_ALREADY_RELEASED),
                keys.given("a client").answers(200, "{items: [{current: true}]}"),
                rotate.given("the administrator is calling").answers(201, "{current: true}"));
    }
}
