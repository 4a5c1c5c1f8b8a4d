package dev.handover.server.pairing;

import dev.handover.api.model.AccessKey;
import dev.handover.api.model.Actor;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Pairing;
import dev.handover.server.access.KeyIssuer;
import dev.handover.server.access.RotationFence;
import dev.handover.server.audit.Audit;
import dev.handover.server.platform.Refusal;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Trades a pairing's code for the tablet's key. */
@Component
public final class TabletSignIn {
    private final PairingStore store;
    private final KeyIssuer issuer;
    private final RotationFence fence;
    private final Audit audit;

    TabletSignIn(PairingStore store, KeyIssuer issuer, RotationFence fence, Audit audit) {
        this.store = store;
        this.issuer = issuer;
        this.fence = fence;
        this.audit = audit;
    }

    /** Call it in a transaction. */
    public AccessKey redeem(String code) {
        // Read again under the client's lock, so that of two tablets only one finds it waiting.
        PairingStore.Waiting waiting = store.waitingFor(code)
                .flatMap(found -> fence.hold(found.clientId()))
                .flatMap(client -> store.waitingFor(code))
                .orElseThrow(() -> new Refusal(
                        ErrorCode.SIGN_IN_CODE_INVALID,
                        "This code is wrong, was used or is over ten minutes old. Ask a manager for a new one."));
        Pairing pairing = waiting.pairing();
        AccessKey key =
                issuer.forTablet(pairing.getId(), waiting.clientId(), pairing.getName(), pairing.getFacilityId());
        store.markPaired(pairing.getId());
        audit.addForManagers(
                waiting.clientId(),
                new Actor(key.getClientId(), pairing.getName()),
                "redeemPairing",
                Map.of("facilityId", pairing.getFacilityId()));
        return key;
    }
}
