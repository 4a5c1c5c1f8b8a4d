package dev.handover.server.load;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Invitation;
import dev.handover.api.model.LoadDriverRequest;
import dev.handover.api.model.Message;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.RotationFence;
import dev.handover.server.journey.Journeys;
import dev.handover.server.journey.Progress;
import dev.handover.server.permit.Offers;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.wallet.LoadInvitations;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What an owner does to a whole load. It concerns only the vehicles that have not left: the others stay with their driver. */
@Component
public final class Loads {

    private final LoadStore store;
    private final Permits permits;
    private final Offers offers;
    private final Journeys journeys;
    private final LoadInvitations invitations;
    private final RotationFence fence;
    private final Transactions transactions;

    Loads(
            LoadStore store,
            Permits permits,
            Offers offers,
            Journeys journeys,
            LoadInvitations invitations,
            RotationFence fence,
            Transactions transactions) {
        this.store = store;
        this.permits = permits;
        this.offers = offers;
        this.journeys = journeys;
        this.invitations = invitations;
        this.fence = fence;
        this.transactions = transactions;
    }

    /** A load without permits, for a caller that files them in the same transaction. */
    public UUID open(ClientId clientId) {
        return store.add(clientId, null).id();
    }

    /** The permits of one of this client's loads, by an id in any form. */
    public List<Permit> permitsOf(ClientId clientId, String id) {
        return permits.ofLoads(List.of(store.getOwn(clientId, id).id()));
    }

    /** Locks the load's permits whose vehicles have not left, and refuses if there is none. Call it in the transaction. */
    public List<Permit> lockWaiting(Caller caller, String id) {
        List<Permit> active = permitsOf(caller.clientId(), id).stream()
                .filter(this::isWaiting)
                .toList();
        List<Permit> waiting =
                permits.lockTogether(active).stream().filter(this::isWaiting).toList();
        if (waiting.isEmpty())
            throw new Refusal(
                    ErrorCode.LOAD_NOT_OPEN, "Every vehicle of the load has left, or its authorization has ended.");
        return waiting;
    }

    Invitation invite(Caller caller, String id) {
        return transactions.write(() -> {
            fence.pass(caller);
            return invitations.invite(lockWaiting(caller, id));
        });
    }

    Message textInvitation(Caller caller, String id) {
        return transactions.write(() -> {
            fence.pass(caller);
            return invitations.text(lockWaiting(caller, id));
        });
    }

    void cancel(Caller caller, String id, @Nullable String reason) {
        transactions.run(() -> lockWaiting(caller, id).forEach(permit -> permits.cancel(permit, reason)));
    }

    void setDriver(Caller caller, String id, LoadDriverRequest choice) {
        transactions.run(() -> invitations.withdrawFromDropped(lockWaiting(caller, id).stream()
                .map(permit -> offers.handTo(permit, choice))
                .toList()));
    }

    /** Where a site has no operator, a vehicle may be picked up while its permit is still active. */
    private boolean isWaiting(Permit permit) {
        return permit.isActive() && journeys.progressOf(permit) == Progress.NOT_PICKED_UP;
    }
}
