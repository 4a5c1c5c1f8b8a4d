package dev.handover.sdk;

import dev.handover.client.api.CredentialsApi;
import dev.handover.client.model.Credential;
import dev.handover.client.model.RevokeCredentialRequest;
import dev.handover.sdk.internal.Transport;
import java.util.UUID;

/** What a driver holds to prove who they are and what they may collect. */
public final class CredentialService {
    private final Transport transport;

    CredentialService(Transport transport) {
        this.transport = transport;
    }

    public Credential get(UUID id) {
        return transport.call(CredentialsApi.class, api -> api.getCredential(id.toString()));
    }

    public Credential revoke(UUID id, RevokeCredentialRequest request) {
        return transport.call(
                CredentialsApi.class, api -> api.revokeCredential(id.toString(), request, transport.idempotencyKey()));
    }
}
