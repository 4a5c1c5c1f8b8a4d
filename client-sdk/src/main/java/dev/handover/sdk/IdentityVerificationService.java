package dev.handover.sdk;

import dev.handover.client.api.CredentialsApi;
import dev.handover.client.model.IdentityVerification;
import dev.handover.client.model.RecordIdentityVerificationRequest;
import dev.handover.sdk.internal.Transport;

/** Identity checks that were made elsewhere. */
public final class IdentityVerificationService {
    private final Transport transport;

    IdentityVerificationService(Transport transport) {
        this.transport = transport;
    }

    /** Records a check. An approval issues an identity credential. */
    public IdentityVerification create(RecordIdentityVerificationRequest request) {
        return transport.call(
                CredentialsApi.class, api -> api.recordIdentityVerification(request, transport.idempotencyKey()));
    }
}
