package dev.handover.server.imports;

import dev.handover.api.model.CreateAuthorizationRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.ImportOutcome;
import dev.handover.server.access.Caller;
import dev.handover.server.imports.sheet.SheetRow;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.spec.InputCheck;
import dev.handover.server.platform.spec.TextFormat;
import dev.handover.server.site.Place;
import dev.handover.server.site.Site;
import dev.handover.server.site.Sites;
import dev.handover.server.vehicle.Vin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Checks a permit file's rows as the pipeline would check their POSTs, and finds their origins. It may use the network. */
@Component
final class PermitRequests {
    record PermitLine(SheetRow row, CreateAuthorizationRequest request, Site site) {
        Vin vin() {
            return new Vin(request.getVin());
        }
    }

    /** An origin's place, or why it has none. */
    private record RowOrigin(@Nullable Place place, String fault) {}

    private static final JsonNode SCHEMA =
            Json.MAPPER.createObjectNode().put("$ref", "#/components/schemas/CreateAuthorizationRequest");

    private final List<TextFormat> formats;
    private final Sites sites;

    PermitRequests(List<TextFormat> formats, Sites sites) {
        this.formats = formats;
        this.sites = sites;
    }

    /** In the file's order. Every other row gets its result here. */
    List<PermitLine> read(ImportTable table, ImportOptions options, RowResults results) {
        String facility = options.facilityId() == null
                ? null
                : sites.facility(options.facilityId()).site().origin();
        var reader = new PermitLines(table, facility, Caller.current().keyName());
        var origins = new HashMap<List<String>, RowOrigin>();
        var lines = new ArrayList<PermitLine>();
        for (SheetRow row : table.rows()) {
            Vin vin = null;
            try {
                vin = table.vin(row);
                PermitLines.Written written = reader.read(row, vin);
                CreateAuthorizationRequest request = checked(written.body());
                RowOrigin origin = origins.computeIfAbsent(
                        List.of(request.getOrigin(), written.originName()),
                        key -> find(key.get(0), key.get(1), options.allowUnlocated()));
                if (origin.place() == null) throw new BadRow(origin.fault());
                lines.add(new PermitLine(row, request, origin.place().site()));
            } catch (BadRow bad) {
                results.reject(row, vin, bad.reason());
            }
        }
        return withoutRepeats(lines, results);
    }

    private CreateAuthorizationRequest checked(ObjectNode body) {
        var check = new InputCheck(formats, false);
        JsonNode tidy = check.check("", body, SCHEMA);
        try {
            check.requireValid();
        } catch (Refusal invalid) {
            throw new BadRow(invalid.problem().getMessage());
        }
        return Json.MAPPER.treeToValue(tidy, CreateAuthorizationRequest.class);
    }

    /** A row may name a facility beside an address that is none's, or beside only its town. */
    private RowOrigin find(String origin, String name, boolean allowUnlocated) {
        Optional<Place> named =
                name.isEmpty() ? Optional.empty() : sites.recognize(name).filter(place -> place.area() != null);
        try {
            Place place = sites.resolve("origin", origin, allowUnlocated && named.isEmpty());
            boolean meant = place.area() == null
                    && named.isPresent()
                    && place.resembled().stream()
                            .anyMatch(
                                    area -> area.id().equals(named.get().site().facilityId()));
            return new RowOrigin(meant ? named.get() : place, "");
        } catch (Refusal refusal) {
            if (refusal.code() != ErrorCode.INVALID_ORIGIN_ADDRESS) throw refusal;
            return new RowOrigin(
                    named.orElse(null),
                    refusal.problem()
                            .getMessage()
                            .replaceFirst(
                                    "^origin",
                                    Matcher.quoteReplacement("The origin \"" + ImportTable.shown(origin) + "\"")));
        }
    }

    private static List<PermitLine> withoutRepeats(List<PermitLine> lines, RowResults results) {
        var byVin = new HashMap<String, List<PermitLine>>();
        var byKey = new HashMap<String, Integer>();
        var kept = new ArrayList<PermitLine>();
        for (PermitLine line : lines) {
            List<PermitLine> earlier = byVin.computeIfAbsent(line.request().getVin(), vin -> new ArrayList<>(1));
            PermitLine rival = earlier.stream()
                    .filter(other -> other.site().isSameAs(line.site()))
                    .findFirst()
                    .orElse(null);
            String key = line.request().getKey();
            if (rival != null && rival.request().equals(line.request())) {
                results.add(
                        line.row(),
                        line.vin(),
                        ImportOutcome.UNCHANGED,
                        "Line " + rival.row().line() + " says the same.");
            } else if (rival != null) {
                results.reject(
                        line.row(),
                        line.vin(),
                        "Line " + rival.row().line() + " has another permit for this vehicle at this site.");
            } else if (key != null && byKey.putIfAbsent(key, line.row().line()) != null) {
                results.reject(line.row(), line.vin(), "Line " + byKey.get(key) + " has the same key.");
            } else {
                earlier.add(line);
                kept.add(line);
            }
        }
        return kept;
    }
}
