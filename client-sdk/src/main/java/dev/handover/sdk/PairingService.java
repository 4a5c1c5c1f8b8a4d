package dev.handover.sdk;

import dev.handover.client.api.PairingsApi;
import dev.handover.client.model.CreatePairingRequest;
import dev.handover.client.model.Pairing;
import dev.handover.sdk.internal.Transport;
import java.util.UUID;

/** Tablets, each a {@code gate} key for one facility. The client's primary secret manages them. */
public final class PairingService {
    private final Transport transport;

    PairingService(Transport transport) {
        this.transport = transport;
    }

    /** Only this answer shows the link and the codes, which are good for ten minutes. */
    public Pairing create(CreatePairingRequest request) {
        return transport.call(PairingsApi.class, api -> api.createPairing(request, transport.idempotencyKey()));
    }

    /** The paired tablets and the pairings that wait for one, newest first. */
    public Pager<Pairing> list() {
        return new Pager<>((limit, next) -> {
            var page = transport.call(PairingsApi.class, api -> api.listPairings(limit, next));
            return new Page<>(page.getItems(), page.getNextToken());
        });
    }

    /** The tablet's next call is refused. */
    public void delete(UUID id) {
        transport.run(PairingsApi.class, api -> api.deletePairing(id.toString()));
    }
}
