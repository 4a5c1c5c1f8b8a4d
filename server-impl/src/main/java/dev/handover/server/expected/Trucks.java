package dev.handover.server.expected;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.handover.api.model.Client;
import dev.handover.api.model.ExpectedDriver;
import dev.handover.api.model.ExpectedTruck;
import dev.handover.api.model.ExpectedTruckPage;
import dev.handover.api.model.ExpectedVehicle;
import dev.handover.api.model.NamedCarrier;
import dev.handover.api.model.VehicleProgress;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.ClientStore;
import dev.handover.server.access.Pseudonyms;
import dev.handover.server.journey.VehicleStates;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.query.Page;
import dev.handover.server.site.Place;
import dev.handover.server.yard.Yard;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A site's waiting permits as its keeper's gate sees them: by truck, with each vehicle's state. */
@Component
final class Trucks {
    private static final int MOST_DRIVERS = 1000;

    private final Permits permits;
    private final VehicleStates states;
    private final Yard yard;
    private final ClientStore clients;
    private final Pseudonyms pseudonyms;

    Trucks(Permits permits, VehicleStates states, Yard yard, ClientStore clients, Pseudonyms pseudonyms) {
        this.permits = permits;
        this.states = states;
        this.yard = yard;
        this.clients = clients;
        this.pseudonyms = pseudonyms;
    }

    ExpectedTruckPage at(
            Place place, ClientId keeper, String vinEnd, @Nullable Integer limit, @Nullable String nextToken) {
        Page<Permit> page = permits.trucksAt(place, keeper, vinEnd, limit, nextToken);
        List<List<Permit>> trucks = withTheirLoads(page.items().stream()
                .filter(first -> place.covers(first.site()))
                .toList());
        if (!vinEnd.isEmpty() && trucks.size() == 1) askCheckUrl(trucks.get(0), place, vinEnd);
        Map<UUID, VehicleProgress> progress = states
                .of(trucks.stream().flatMap(List::stream).toList())
                .stream()
                .collect(toMap(VehicleProgress::getAuthorizationId, each -> each));
        return new ExpectedTruckPage(
                        trucks.stream()
                                .map(truck -> shown(truck, keeper, progress))
                                .toList(),
                        place.requiresLicence(),
                        place.allowsOverride())
                .nextToken(page.nextToken());
    }

    private List<List<Permit>> withTheirLoads(List<Permit> firsts) {
        Map<UUID, List<Permit>> loads = permits
                .ofLoads(firsts.stream()
                        .map(first -> first.fixed().loadId())
                        .filter(Objects::nonNull)
                        .toList())
                .stream()
                .filter(permit -> permit.isActive() && !permit.spent())
                .collect(groupingBy(permit -> requireNonNull(permit.fixed().loadId())));
        return firsts.stream()
                .map(first -> first.fixed().loadId() == null
                        ? List.of(first)
                        : loads.getOrDefault(first.fixed().loadId(), List.of(first)))
                .toList();
    }

    /** A vehicle that nothing has cleared may be cleared when the URL is asked. The one that was named goes first. */
    private void askCheckUrl(List<Permit> truck, Place place, String vinEnd) {
        yard.refreshEach(
                truck.stream()
                        .map(Permit::vin)
                        .sorted(Comparator.comparing(vin -> !vin.value().endsWith(vinEnd)))
                        .toList(),
                place,
                truck.get(0).clientId());
    }

    private ExpectedTruck shown(List<Permit> truck, ClientId keeper, Map<UUID, VehicleProgress> progress) {
        Client owner = clients.get(truck.get(0).clientId());
        NamedCarrier named = truck.get(0).terms().carrier();
        return new ExpectedTruck()
                .carrier(named == null ? new NamedCarrier(owner.getName()).usdotNumber(owner.getUsdotNumber()) : named)
                .brokerName(named == null ? null : owner.getName())
                .drivers(driversOf(truck, keeper))
                .vehicles(truck.stream()
                        .map(permit -> vehicle(permit, requireNonNull(progress.get(permit.id()))))
                        .toList());
    }

    private List<ExpectedDriver> driversOf(List<Permit> truck, ClientId keeper) {
        var drivers = new LinkedHashMap<String, ExpectedDriver>();
        for (Permit permit : truck) {
            permit.roster().offers().stream()
                    .filter(permit.roster()::admits)
                    .forEach(offer -> drivers.computeIfAbsent(
                            offer.holderId(),
                            holder -> new ExpectedDriver(pseudonyms.seenBy(keeper, permit.clientId(), holder))
                                    .name(offer.name())));
        }
        return drivers.values().stream().limit(MOST_DRIVERS).toList();
    }

    private static ExpectedVehicle vehicle(Permit permit, VehicleProgress progress) {
        return new ExpectedVehicle(permit.vin().value(), permit.terms().makeModel(), permit.id(), progress.getState())
                .blockers(progress.getBlockers());
    }
}
