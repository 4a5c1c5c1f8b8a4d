package dev.handover.sdk;

import dev.handover.client.api.InvitationsApi;
import dev.handover.client.model.Invitation;
import dev.handover.client.model.Message;
import dev.handover.sdk.internal.Transport;
import java.util.UUID;

/** Links and codes that put a credential on a driver's phone. A new invitation voids the earlier ones and their device. */
public final class InvitationService {
    private final Transport transport;

    InvitationService(Transport transport) {
        this.transport = transport;
    }

    /** Invites the driver of an offer. Collecting the credential accepts the offer. */
    public Invitation createForPoolEntry(UUID poolEntryId) {
        return transport.call(
                InvitationsApi.class,
                api -> api.createPoolEntryInvitation(poolEntryId.toString(), transport.idempotencyKey()));
    }

    /** Invites the holder of a credential that is already issued. */
    public Invitation createForCredential(UUID credentialId) {
        return transport.call(
                InvitationsApi.class,
                api -> api.createCredentialInvitation(credentialId.toString(), transport.idempotencyKey()));
    }

    /** Has the server text the link to the saved driver's phone. Its code follows to that phone when the link is opened. */
    public Message sendForPoolEntry(UUID poolEntryId) {
        return transport.call(
                InvitationsApi.class,
                api -> api.sendPoolEntryInvitation(poolEntryId.toString(), transport.idempotencyKey()));
    }
}
