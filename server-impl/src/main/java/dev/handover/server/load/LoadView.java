package dev.handover.server.load;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.Authorization;
import dev.handover.api.model.Facility;
import dev.handover.api.model.Load;
import dev.handover.api.model.VehicleProgress;
import dev.handover.server.access.Caller;
import dev.handover.server.journey.VehicleStates;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.PermitView;
import dev.handover.server.permit.Permits;
import dev.handover.server.site.Site;
import dev.handover.server.site.Sites;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** A load as its owner sees it. */
@Component
final class LoadView {

    private final Permits permits;
    private final PermitView permitView;
    private final VehicleStates states;
    private final Sites sites;

    LoadView(Permits permits, PermitView permitView, VehicleStates states, Sites sites) {
        this.permits = permits;
        this.permitView = permitView;
        this.states = states;
        this.sites = sites;
    }

    Load of(TruckLoad load, Caller owner) {
        return of(List.of(load), owner).get(0);
    }

    List<Load> of(List<TruckLoad> loads, Caller owner) {
        var shown = new LinkedHashMap<UUID, Load>();
        for (TruckLoad load : loads)
            shown.put(
                    load.id(),
                    new Load(load.id(), new ArrayList<>(), new ArrayList<>(), load.createdAt()).key(load.key()));
        List<Permit> all = permits.ofLoads(shown.keySet());
        List<Authorization> authorizations = permitView.of(all, owner);
        List<VehicleProgress> progress = states.of(all);
        var facilities = new HashMap<Site, Optional<Facility>>();
        for (int i = 0; i < all.size(); i++) {
            Load load = requireNonNull(shown.get(all.get(i).fixed().loadId()));
            load.addAuthorizationsItem(authorizations.get(i)).addVehiclesItem(progress.get(i));
            facilities
                    .computeIfAbsent(
                            all.get(i).site(),
                            site -> Optional.ofNullable(sites.current(site).facility()))
                    .ifPresent(facility -> load.originName(facility.getName()));
        }
        return List.copyOf(shown.values());
    }
}
