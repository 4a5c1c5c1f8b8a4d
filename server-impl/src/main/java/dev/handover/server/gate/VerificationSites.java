package dev.handover.server.gate;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Refusal;
import org.springframework.stereotype.Component;

/** Where a verification was asked for. */
@Component
public final class VerificationSites {
    private final VerificationStore store;

    VerificationSites(VerificationStore store) {
        this.store = store;
    }

    /** One that was made elsewhere is not found. */
    public void requireAt(String facilityId, ClientId clientId, String verificationId) {
        if (!store.isAt(facilityId, clientId, verificationId))
            throw new Refusal(
                    ErrorCode.VERIFICATION_NOT_FOUND, "This facility's gate has no verification with this id.");
    }
}
