package dev.handover.sdk;

import dev.handover.client.model.AuthorizationAssigned;
import dev.handover.client.model.AuthorizationCancelled;
import dev.handover.client.model.AuthorizationCreated;
import dev.handover.client.model.AuthorizationExpired;
import dev.handover.client.model.AuthorizationModified;
import dev.handover.client.model.AuthorizationRevoked;
import dev.handover.client.model.AuthorizationUpdated;
import dev.handover.client.model.CredentialExpired;
import dev.handover.client.model.CustodyCredentialIssued;
import dev.handover.client.model.CustodyCredentialRevoked;
import dev.handover.client.model.DeliveryDead;
import dev.handover.client.model.IdentityCredentialIssued;
import dev.handover.client.model.IdentityCredentialRevoked;
import dev.handover.client.model.IdentityVerificationCompleted;
import dev.handover.client.model.PickupFlagged;
import dev.handover.client.model.PoolEntryAccepted;
import dev.handover.client.model.PoolEntryCancelled;
import dev.handover.client.model.PoolEntryCreated;
import dev.handover.client.model.PoolEntryExpired;
import dev.handover.client.model.ReceiptConfirmed;
import dev.handover.client.model.ReceiptDisputed;
import dev.handover.client.model.ReleasabilityUpdated;
import dev.handover.client.model.ReleaseVoided;
import dev.handover.client.model.SessionAbandoned;
import dev.handover.client.model.SessionCompleted;
import dev.handover.client.model.SessionStarted;
import dev.handover.client.model.SubscriptionChanged;
import dev.handover.client.model.SubscriptionDisabled;
import dev.handover.client.model.SubscriptionTested;
import dev.handover.client.model.TransferCompleted;
import dev.handover.client.model.UserCreated;
import dev.handover.client.model.UserRecordCreated;
import dev.handover.client.model.VehicleOverdue;
import dev.handover.client.model.VehicleReleased;
import dev.handover.client.model.VerificationDenied;
import dev.handover.client.model.WalletCredentialPresented;
import dev.handover.client.model.WalletCredentialRevoked;
import dev.handover.client.model.WalletCredentialStored;
import java.util.Map;

/** The generated payload of each event type in the AsyncAPI document. */
final class EventTypes {
    static final Map<String, Class<?>> PAYLOADS = Map.ofEntries(
            Map.entry("custody.authorization.created", AuthorizationCreated.class),
            Map.entry("custody.authorization.updated", AuthorizationUpdated.class),
            Map.entry("custody.authorization.modified", AuthorizationModified.class),
            Map.entry("custody.authorization.assigned", AuthorizationAssigned.class),
            Map.entry("custody.authorization.cancelled", AuthorizationCancelled.class),
            Map.entry("custody.authorization.revoked", AuthorizationRevoked.class),
            Map.entry("custody.authorization.expired", AuthorizationExpired.class),
            Map.entry("authorizationpool.authorization.created", PoolEntryCreated.class),
            Map.entry("authorizationpool.authorization.accepted", PoolEntryAccepted.class),
            Map.entry("authorizationpool.authorization.expired", PoolEntryExpired.class),
            Map.entry("authorizationpool.authorization.cancelled", PoolEntryCancelled.class),
            Map.entry("authorization.user.created", UserCreated.class),
            Map.entry("authorization.record.created", UserRecordCreated.class),
            Map.entry("idv.verification.completed", IdentityVerificationCompleted.class),
            Map.entry("credential.identity.issued", IdentityCredentialIssued.class),
            Map.entry("credential.identity.revoked", IdentityCredentialRevoked.class),
            Map.entry("credential.custody.issued", CustodyCredentialIssued.class),
            Map.entry("credential.custody.revoked", CustodyCredentialRevoked.class),
            Map.entry("credential.expired", CredentialExpired.class),
            Map.entry("custody.releasability.updated", ReleasabilityUpdated.class),
            Map.entry("custody.vehicle.released", VehicleReleased.class),
            Map.entry("custody.session.started", SessionStarted.class),
            Map.entry("custody.transfer.completed", TransferCompleted.class),
            Map.entry("custody.session.completed", SessionCompleted.class),
            Map.entry("custody.release.voided", ReleaseVoided.class),
            Map.entry("custody.pickup.flagged", PickupFlagged.class),
            Map.entry("custody.session.abandoned", SessionAbandoned.class),
            Map.entry("custody.delivery.confirmed", ReceiptConfirmed.class),
            Map.entry("custody.delivery.disputed", ReceiptDisputed.class),
            Map.entry("custody.delivery.overdue", VehicleOverdue.class),
            Map.entry("wallet.credential.stored", WalletCredentialStored.class),
            Map.entry("wallet.credential.presented", WalletCredentialPresented.class),
            Map.entry("wallet.credential.revoked", WalletCredentialRevoked.class),
            Map.entry("custody.verification.denied", VerificationDenied.class),
            Map.entry("relay.delivery.dead", DeliveryDead.class),
            Map.entry("relay.subscription.changed", SubscriptionChanged.class),
            Map.entry("relay.subscription.disabled", SubscriptionDisabled.class),
            Map.entry("relay.subscription.tested", SubscriptionTested.class));

    private EventTypes() {}
}
