package dev.handover.server.credential;

import dev.handover.api.model.CredentialExpired;
import dev.handover.api.model.CredentialStatus;
import dev.handover.api.model.CustodyCredentialIssued;
import dev.handover.api.model.CustodyCredentialRevoked;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.IdentityCredentialIssued;
import dev.handover.api.model.IdentityCredentialRevoked;
import dev.handover.api.model.RevocationReason;
import dev.handover.server.access.ClientId;
import dev.handover.server.event.EventLog;
import dev.handover.server.platform.Jobs;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.vehicle.Vin;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** Issues, revokes and expires credentials, each with its event. A custody credential changes under its vehicle's lock. */
@Component
public final class Credentials {
    private static final String BY_AUTHORIZATION = "vecu.custody-service";
    private static final int SWEEP_BATCH = 200;

    private final CredentialStore store;
    private final EventLog events;

    Credentials(CredentialStore store, EventLog events, Jobs jobs, Transactions transactions) {
        this.store = store;
        this.events = events;
        jobs.drainEvery(Duration.ofSeconds(1), "expire credentials", () -> transactions.write(this::sweep));
    }

    public Optional<HeldCredential> find(UUID id) {
        return store.find(id);
    }

    public List<HeldCredential> issuedFor(UUID authorizationId) {
        return issuedForLater(authorizationId).get();
    }

    public Supplier<List<HeldCredential>> issuedForLater(UUID authorizationId) {
        return store.issuedFor(authorizationId);
    }

    /** One of this client's, by an id in any form. */
    public HeldCredential getOwn(ClientId clientId, String id) {
        return store.findOwn(clientId, id)
                .orElseThrow(() ->
                        new Refusal(ErrorCode.CREDENTIAL_NOT_FOUND, "The client has no credential with this id."));
    }

    public UUID issueCustody(
            ClientId clientId, String holderId, Vin vin, UUID authorizationId, OffsetDateTime expiresAt) {
        HeldCredential issued = store.insert(clientId, holderId, vin, authorizationId, expiresAt);
        events.publish(
                clientId,
                vin,
                new CustodyCredentialIssued()
                        .credentialId(issued.id())
                        .holderId(holderId)
                        .docType(issued.docType())
                        .vin(vin.value())
                        .authorizationId(authorizationId)
                        .issuedAt(issued.issuedAt())
                        .expiresAt(expiresAt));
        return issued.id();
    }

    UUID issueIdentity(ClientId clientId, String holderId, OffsetDateTime expiresAt) {
        HeldCredential issued = store.insert(clientId, holderId, null, null, expiresAt);
        events.publish(
                clientId,
                null,
                new IdentityCredentialIssued()
                        .credentialId(issued.id())
                        .holderId(holderId)
                        .docType(issued.docType())
                        .issuedAt(issued.issuedAt())
                        .expiresAt(expiresAt));
        return issued.id();
    }

    /** Because their authorization changed. Returns those that were still active. */
    public List<UUID> revokeWithAuthorization(List<UUID> ids, RevocationReason reason) {
        return ids.isEmpty() ? List.of() : revoke(ids, reason, BY_AUTHORIZATION, false);
    }

    /** A custody credential that ended with its authorization can still deliver, so it can still be revoked. */
    public void revokeDirectly(UUID id, RevocationReason reason, String revokedBy) {
        revoke(List.of(id), reason, revokedBy, true);
    }

    void revokeIdentities(ClientId clientId, String holderId) {
        revoke(store.identitiesOf(clientId, holderId), RevocationReason.PRIVILEGE_WITHDRAWN, clientId.value(), true);
    }

    /** So that they end in the transaction that expires their authorization. */
    public void expireWith(UUID authorizationId) {
        announceExpiry(store.expireOf(authorizationId));
    }

    private boolean sweep() {
        return SWEEP_BATCH == announceExpiry(store.expireSome(SWEEP_BATCH));
    }

    private int announceExpiry(List<HeldCredential> expired) {
        for (HeldCredential credential : expired) {
            events.publish(
                    credential.clientId(),
                    credential.vin(),
                    credential.authorizationId(),
                    new CredentialExpired()
                            .credentialId(credential.id())
                            .credentialType(credential.docType())
                            .holderId(credential.holderId())
                            .expiredAt(credential.expiresAt())
                            .issuedAt(credential.issuedAt())
                            .previousStatus(CredentialStatus.ACTIVE));
        }
        return expired.size();
    }

    private List<UUID> revoke(List<UUID> ids, RevocationReason reason, String revokedBy, boolean directly) {
        List<HeldCredential> revoked = store.revoke(ids, reason, directly);
        for (HeldCredential credential : revoked) {
            events.publish(
                    credential.clientId(),
                    credential.vin(),
                    credential.authorizationId(),
                    credential.vin() == null
                            ? new IdentityCredentialRevoked()
                                    .credentialId(credential.id())
                                    .reason(reason)
                                    .revokedBy(revokedBy)
                            : new CustodyCredentialRevoked()
                                    .credentialId(credential.id())
                                    .reason(reason)
                                    .revokedBy(revokedBy));
        }
        return ids.stream()
                .filter(id ->
                        revoked.stream().anyMatch(credential -> credential.id().equals(id)))
                .toList();
    }
}
