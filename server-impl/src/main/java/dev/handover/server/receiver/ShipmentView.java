package dev.handover.server.receiver;

import dev.handover.api.model.NamedCarrier;
import dev.handover.api.model.Shipment;
import dev.handover.api.model.ShipmentVehicle;
import dev.handover.api.model.VehicleProgress;
import dev.handover.server.access.ClientStore;
import dev.handover.server.journey.Receipts;
import dev.handover.server.journey.VehicleStates;
import dev.handover.server.permit.Offer;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.site.Sites;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** What a link shows. It leaves out why a vehicle is held, and who at the owner made a link or where one went. */
@Component
final class ShipmentView {
    private final Permits permits;
    private final VehicleStates states;
    private final ClientStore clients;
    private final Sites sites;

    ShipmentView(Permits permits, VehicleStates states, ClientStore clients, Sites sites) {
        this.permits = permits;
        this.states = states;
        this.clients = clients;
        this.sites = sites;
    }

    Shipment of(IssuedLink link) {
        List<Permit> all = permits.get(link.permitIds());
        List<VehicleProgress> progress = states.atPresentDestination(all);
        String company = clients.get(link.clientId()).getName();
        return new Shipment()
                .sentBy(company)
                .destination(sites.spellOut(link.destination()))
                .vehicles(IntStream.range(0, all.size())
                        .mapToObj(i -> of(link.vehicles().get(i), all.get(i), progress.get(i), company))
                        .toList());
    }

    private static ShipmentVehicle of(
            IssuedLink.Vehicle vehicle, Permit permit, VehicleProgress progress, String company) {
        var shown = new ShipmentVehicle()
                .vin(permit.vin().value())
                .makeModel(permit.terms().makeModel())
                .redirected(vehicle.redirected() != null)
                .answerable(vehicle.isOpen() && Receipts.hasLeft(progress.getState()));
        if (vehicle.redirected() != null) return shown.destinationChange(vehicle.redirected());
        if (progress.getReceipt() != null)
            progress.getReceipt().linkMadeBy(null).linkSentTo(null);
        NamedCarrier carrier = permit.terms().carrier();
        List<Offer> drivers = permit.roster().drivers().stream()
                .filter(permit.roster()::admits)
                .toList();
        return shown.progress(progress.blockers(null))
                .destinationChange(progress.getDestinationChange())
                .carrierName(carrier == null ? company : carrier.getName())
                .driverName(drivers.size() == 1 ? drivers.get(0).name() : null)
                .deliverBy(permit.terms().deliverBy());
    }
}
