package dev.handover.server.credential;

import dev.handover.api.CredentialsApi;
import dev.handover.api.model.Credential;
import dev.handover.api.model.CredentialStatus;
import dev.handover.api.model.IdentityVerification;
import dev.handover.api.model.RecordIdentityVerificationRequest;
import dev.handover.api.model.RevokeCredentialRequest;
import dev.handover.server.access.Caller;
import dev.handover.server.platform.Transactions;
import dev.handover.server.vehicle.VehicleLocks;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class CredentialController implements CredentialsApi {
    private final Credentials credentials;
    private final IdentityVerifications verifications;
    private final VehicleLocks vehicles;
    private final Transactions transactions;

    CredentialController(
            Credentials credentials,
            IdentityVerifications verifications,
            VehicleLocks vehicles,
            Transactions transactions) {
        this.credentials = credentials;
        this.verifications = verifications;
        this.vehicles = vehicles;
        this.transactions = transactions;
    }

    @Override
    public ResponseEntity<Credential> getCredential(String id) {
        HeldCredential held = own(id);
        return ResponseEntity.ok(new Credential()
                .credentialId(held.id())
                .docType(held.docType())
                .holderId(held.holderId())
                .status(held.status())
                .vin(held.vin() == null ? null : held.vin().value())
                .authorizationId(held.authorizationId())
                .issuedAt(held.issuedAt())
                .expiresAt(held.expiresAt())
                .revokedAt(held.revokedAt())
                .revocationReason(held.revocationReason()));
    }

    @Override
    public ResponseEntity<Credential> revokeCredential(
            String id, RevokeCredentialRequest request, @Nullable String idempotencyKey) {
        HeldCredential held = own(id);
        return transactions.write(() -> {
            if (held.vin() != null) vehicles.lock(held.vin());
            credentials.revokeDirectly(
                    held.id(), request.getReason(), held.clientId().value());
            HeldCredential after = own(id);
            if (after.status() == CredentialStatus.EXPIRED) after.requireActive();
            return getCredential(id);
        });
    }

    @Override
    public ResponseEntity<IdentityVerification> recordIdentityVerification(
            RecordIdentityVerificationRequest request, @Nullable String idempotencyKey) {
        return ResponseEntity.status(HttpStatus.CREATED)
                .body(transactions.write(
                        () -> verifications.record(Caller.current().clientId(), request)));
    }

    private HeldCredential own(String id) {
        return credentials.getOwn(Caller.current().clientId(), id);
    }
}
