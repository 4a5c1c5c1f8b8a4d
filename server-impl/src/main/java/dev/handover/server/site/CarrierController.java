package dev.handover.server.site;

import dev.handover.api.CarriersApi;
import dev.handover.api.model.Carrier;
import dev.handover.api.model.CarrierPage;
import dev.handover.api.model.ErrorCode;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientStore;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Paging;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class CarrierController implements CarriersApi {

    private final FacilityStore facilities;
    private final ClientStore clients;
    private final Paging paging;

    CarrierController(FacilityStore facilities, ClientStore clients, Paging paging) {
        this.facilities = facilities;
        this.clients = clients;
        this.paging = paging;
    }

    @Override
    public ResponseEntity<CarrierPage> listCarriers(String q, @Nullable Integer limit, @Nullable String nextToken) {
        if (facilities.operatedBy(Caller.current().clientId()).isEmpty())
            throw new Refusal(ErrorCode.NOT_SITE_KEEPER, "Only the operator of a facility may look up other clients.");
        Page<Carrier> page = paging.of(
                clients.carriers().stream().filter(new CarrierQuery(q)::matches).toList(), limit, nextToken);
        return ResponseEntity.ok(new CarrierPage(page.items()).nextToken(page.nextToken()));
    }
}
