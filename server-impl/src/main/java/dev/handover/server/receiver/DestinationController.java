package dev.handover.server.receiver;

import dev.handover.api.DestinationsApi;
import dev.handover.api.model.Authorization;
import dev.handover.api.model.ChangeDestinationRequest;
import dev.handover.api.model.ChangeLoadDestinationRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.RedirectedLoad;
import dev.handover.server.access.Caller;
import dev.handover.server.journey.Redirections;
import dev.handover.server.load.Loads;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.PermitView;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Refusal;
import dev.handover.server.vehicle.Vin;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class DestinationController implements DestinationsApi {
    private final Redirections redirections;
    private final Permits permits;
    private final Loads loads;
    private final PermitView view;

    DestinationController(Redirections redirections, Permits permits, Loads loads, PermitView view) {
        this.redirections = redirections;
        this.permits = permits;
        this.loads = loads;
        this.view = view;
    }

    @Override
    public ResponseEntity<Authorization> changeDestination(String id, ChangeDestinationRequest request) {
        Permit permit = permits.getOwn(Caller.current().clientId(), id);
        return ResponseEntity.ok(redirect(List.of(permit), request.getDestination(), request.getReason())
                .get(0));
    }

    @Override
    public ResponseEntity<RedirectedLoad> changeLoadDestination(String id, ChangeLoadDestinationRequest request) {
        List<Permit> all = loads.permitsOf(Caller.current().clientId(), id);
        List<Permit> chosen = request.getVins() == null ? stillToDeliver(all) : named(request.getVins(), all);
        return ResponseEntity.ok(new RedirectedLoad(redirect(chosen, request.getDestination(), request.getReason())));
    }

    private List<Authorization> redirect(List<Permit> chosen, String destination, String reason) {
        Caller caller = Caller.current();
        return view.of(redirections.redirect(caller.author(), chosen, destination, reason), caller);
    }

    private List<Permit> stillToDeliver(List<Permit> all) {
        List<Permit> open = all.stream().filter(redirections::isOpenTo).toList();
        if (open.isEmpty())
            throw new Refusal(ErrorCode.VEHICLE_NOT_UNDER_WAY, "No vehicle of the load is still to be delivered.");
        if (open.stream().map(permit -> permit.terms().destination()).distinct().count() > 1)
            throw Refusal.invalid("vins", "is required, as the load has several destinations");
        return open;
    }

    private static List<Permit> named(List<String> vins, List<Permit> all) {
        return vins.stream()
                .map(Vin::parse)
                .distinct()
                .map(vin -> all.stream()
                        .filter(permit -> permit.vin().equals(vin))
                        .findFirst()
                        .orElseThrow(
                                () -> Refusal.invalid("vins", "names " + vin.value() + ", which is not in the load")))
                .toList();
    }
}
