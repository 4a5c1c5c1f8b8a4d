package dev.handover.server.gate;

import dev.handover.api.model.Client;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.NamedCarrier;
import dev.handover.api.model.VehicleVerdict;
import dev.handover.api.model.Verification;
import dev.handover.api.model.VerificationStatus;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.ClientStore;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Refusal;
import dev.handover.server.wallet.CodeRoutes;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** A verification as its gate sees it, with its load's verdicts and the company whose truck it is. */
@Component
final class VerificationView {

    private final VerificationStore store;
    private final Permits permits;
    private final ClientStore clients;
    private final CodeRoutes codeRoutes;

    VerificationView(VerificationStore store, Permits permits, ClientStore clients, CodeRoutes codeRoutes) {
        this.store = store;
        this.permits = permits;
        this.clients = clients;
        this.codeRoutes = codeRoutes;
    }

    /** One of this client's, by an id in any form. */
    Verification own(ClientId clientId, String id) {
        Verification found = store.findOwn(clientId, id)
                .orElseThrow(() -> new Refusal(
                        ErrorCode.VERIFICATION_NOT_FOUND, "The client has no gate verification with this id."));
        if (found.getStatus() == VerificationStatus.PENDING) return found;
        List<VehicleVerdict> vehicles = store.ofLoad(found.getVerificationId());
        Stream.concat(Stream.of(found.getAuthorizationId()), vehicles.stream().map(VehicleVerdict::getAuthorizationId))
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(approved -> nameCarrier(found, permits.get(approved)));
        List<UUID> offers = store.approvedOffers(found.getVerificationId());
        if (!offers.isEmpty()) found.codeDelivery(codeRoutes.behind(offers));
        return found.vehicles(vehicles.isEmpty() ? null : vehicles);
    }

    private void nameCarrier(Verification shown, Permit permit) {
        Client owner = clients.get(permit.clientId());
        NamedCarrier named = permit.terms().carrier();
        if (named == null) shown.carrier(new NamedCarrier(owner.getName()).usdotNumber(owner.getUsdotNumber()));
        else shown.carrier(named).brokerName(owner.getName());
    }
}
