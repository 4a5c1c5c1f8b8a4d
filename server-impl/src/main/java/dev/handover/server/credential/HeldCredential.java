package dev.handover.server.credential;

import dev.handover.api.model.CredentialStatus;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.RevocationReason;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Refusal;
import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A credential, with its status at the instant when it was read.
 *
 * @param seq rises with each credential that is issued
 * @param revokedDirectly whether it was revoked in its own right, rather than by a change to its authorization
 */
public record HeldCredential(
        UUID id,
        long seq,
        ClientId clientId,
        String holderId,
        @Nullable Vin vin,
        @Nullable UUID authorizationId,
        CredentialStatus status,
        OffsetDateTime issuedAt,
        OffsetDateTime expiresAt,
        @Nullable OffsetDateTime revokedAt,
        @Nullable RevocationReason revocationReason,
        boolean revokedDirectly) {
    public static final String IDENTITY_DOC_TYPE = "com.coxautoinc.vecu.identity.1";
    public static final String CUSTODY_DOC_TYPE = "com.coxautoinc.vecu.custody.1";

    public String docType() {
        return vin == null ? IDENTITY_DOC_TYPE : CUSTODY_DOC_TYPE;
    }

    public boolean isActive() {
        return status == CredentialStatus.ACTIVE;
    }

    public void requireActive() {
        if (!isActive()) throw new Refusal(ErrorCode.CREDENTIAL_NOT_ACTIVE, "The credential is " + status + ".");
    }
}
