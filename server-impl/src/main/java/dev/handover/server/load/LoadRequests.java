package dev.handover.server.load;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.CreateAuthorizationRequest;
import dev.handover.api.model.CreateLoadRequest;
import dev.handover.api.model.FieldError;
import dev.handover.api.model.LoadVehicle;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/** Spells a request for a load out as those for its permits. */
final class LoadRequests {

    private static final String NO_MAKE_MODEL = "Not stated";

    private LoadRequests() {}

    static List<CreateAuthorizationRequest> permitsOf(CreateLoadRequest load) {
        var faults = new ArrayList<FieldError>();
        var firstPlaces = new HashMap<String, Integer>();
        var permits = new ArrayList<CreateAuthorizationRequest>();
        for (int i = 0; i < load.getVehicles().size(); i++) {
            LoadVehicle vehicle = load.getVehicles().get(i);
            Integer first = firstPlaces.putIfAbsent(vehicle.getVin(), i);
            if (first != null)
                faults.add(
                        new FieldError(field(i, "vin"), "repeats " + vehicle.getVin() + " of vehicles[" + first + "]"));
            if (vehicle.getDestination() == null && load.getDestination() == null)
                faults.add(new FieldError(field(i, "destination"), "is required, as the load has none"));
            else permits.add(permit(load, vehicle, i + 1));
        }
        if (!faults.isEmpty()) throw Refusal.invalid(faults);
        return permits;
    }

    static String field(int index, String name) {
        return "vehicles[" + index + "]." + name;
    }

    /** Through JSON, so that a field which both requests get later needs no line here. */
    private static CreateAuthorizationRequest permit(CreateLoadRequest load, LoadVehicle vehicle, int number) {
        ObjectNode fields = Json.MAPPER.valueToTree(load);
        fields.remove("vehicles");
        fields.put("vin", vehicle.getVin()).put("makeModel", requireNonNullElse(vehicle.getMakeModel(), NO_MAKE_MODEL));
        if (vehicle.getDestination() != null) fields.put("destination", vehicle.getDestination());
        if (load.getKey() != null) fields.put("key", load.getKey() + "-" + number);
        return Json.MAPPER.treeToValue(fields, CreateAuthorizationRequest.class);
    }
}
