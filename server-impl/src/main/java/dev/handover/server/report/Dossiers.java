package dev.handover.server.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.handover.api.model.Client;
import dev.handover.api.model.Facility;
import dev.handover.api.model.NamedCarrier;
import dev.handover.api.model.Scope;
import dev.handover.server.access.Caller;
import dev.handover.server.ledger.Ledger;
import dev.handover.server.permit.Offer;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Settings;
import dev.handover.server.release.ReleaseRecord;
import dev.handover.server.release.ReleaseStore;
import dev.handover.server.site.Sites;
import dev.handover.server.vehicle.Vin;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Puts beside a chain what the records add to it, and only what the caller could read by other calls. */
@Component
final class Dossiers {
    private final Ledger ledger;
    private final ReleaseStore releases;
    private final Permits permits;
    private final Sites sites;
    private final Clock clock;
    private final String service;

    Dossiers(Ledger ledger, ReleaseStore releases, Permits permits, Sites sites, Clock clock, Settings settings) {
        this.ledger = ledger;
        this.releases = releases;
        this.permits = permits;
        this.sites = sites;
        this.clock = clock;
        this.service = settings.publicUrl().toString();
    }

    /** The records behind the acts of one permit. */
    private record Papers(Permit permit, @Nullable ReleaseRecord release, boolean owned, String origin) {
        boolean areReadable() {
            return owned || release != null;
        }
    }

    Dossier of(Caller caller, Vin vin) {
        // Before the chain, or a release made between the two would seem to have no entry.
        List<ReleaseRecord> visible = releases.of(vin).stream()
                .filter(release ->
                        (caller.has(Scope.CUSTODY) && release.taker().owner().equals(caller.clientId()))
                                || (caller.has(Scope.YARD) && release.keeper().equals(caller.clientId())))
                .sorted(Comparator.comparing(ReleaseRecord::seq))
                .toList();
        ObjectNode export = ledger.export(caller.clientId(), vin);
        List<JsonNode> entries = withUnchained(export.get("items"), visible);
        if (entries.isEmpty()) throw Ledger.notFound();
        Map<Integer, Map<String, String>> proved = export.get("names")
                .valueStream()
                .collect(groupingBy(
                        name -> name.get("sequence").asInt(),
                        toMap(
                                name -> name.get("role").asString(),
                                name -> name.get("name").asString())));
        var papers = new LinkedHashMap<String, Papers>();
        var acts = new ArrayList<Act>();
        for (JsonNode entry : entries) {
            Papers behind = papers.computeIfAbsent(
                    entry.get("authorizationId").asString(), id -> papersOf(permits.get(id), visible, caller));
            acts.add(act(entry, proved.getOrDefault(entry.path("sequence").asInt(0), Map.of()), behind));
        }
        List<Carriage> carriages = papers.values().stream()
                .filter(Papers::areReadable)
                .map(each -> carriage(each, caller.client()))
                .toList();
        return new Dossier(vin, caller.client().getName(), service, OffsetDateTime.now(clock), export, acts, carriages);
    }

    /** The chain's entries, after a stand-in for each release that has none. */
    private static List<JsonNode> withUnchained(JsonNode chain, List<ReleaseRecord> releases) {
        var entries = new ArrayList<JsonNode>();
        List<String> chained = chain.valueStream()
                .map(entry -> entry.get("transferId").asString())
                .toList();
        for (ReleaseRecord release : releases) {
            if (chained.contains(release.id().toString())) continue;
            entries.add(Json.MAPPER
                    .createObjectNode()
                    .put("transferType", "RELEASE")
                    .put("authorizationId", release.permitId().toString())
                    .put("timestamp", release.at().toString())
                    .put("location", release.site().origin())
                    .put("releaseMethod", release.evidence().method().getValue()));
        }
        chain.forEach(entries::add);
        return entries;
    }

    private Papers papersOf(Permit permit, List<ReleaseRecord> visible, Caller caller) {
        Facility facility = sites.current(permit.site()).facility();
        boolean named = facility != null
                && facility.getFacilityId().equalsIgnoreCase(permit.fixed().origin());
        return new Papers(
                permit,
                visible.stream()
                        .filter(release -> release.permitId().equals(permit.id()))
                        .findFirst()
                        .orElse(null),
                caller.has(Scope.CUSTODY) && permit.clientId().equals(caller.clientId()),
                facility != null && named
                        ? facility.getName() + ", " + facility.getAddress()
                        : permit.fixed().origin());
    }

    private static Act act(JsonNode entry, Map<String, String> proved, Papers papers) {
        ReleaseRecord release = entry.get("transferType").asString().equals("RELEASE") ? papers.release() : null;
        var names = new HashMap<>(proved);
        if (!entry.has("nameHashes")) {
            if (papers.owned())
                papers.permit()
                        .roster()
                        .offerTo(entry.path("holderId").asString(""))
                        .map(Offer::name)
                        .ifPresent(name -> names.put("driver", name));
            if (release != null) {
                names.put("carrier", release.taker().company());
                names.put("keeper", release.author().company());
                if (release.taker().driverName() != null)
                    names.put("driver", release.taker().driverName());
            }
        }
        String location = entry.get("location").asString();
        return new Act(
                entry,
                names,
                location.equals(papers.permit().fixed().origin()) ? papers.origin() : location,
                release == null ? null : release.evidence().checks());
    }

    /** Without a release that it may read, the reader is the permit's owner. */
    private static Carriage carriage(Papers papers, Client reader) {
        Permit permit = papers.permit();
        ReleaseRecord release = papers.release();
        String owner = release == null
                ? company(reader.getName(), reader.getUsdotNumber())
                : company(release.taker().company(), release.taker().usdotNumber());
        NamedCarrier named =
                release == null ? permit.terms().carrier() : release.taker().hauler();
        return new Carriage(
                permit.id(),
                permit.terms().makeModel(),
                named == null ? owner : company(named.getName(), named.getUsdotNumber()),
                named == null ? null : owner,
                papers.origin(),
                permit.terms().destination(),
                papers.owned() ? permit.terms().deliverBy() : null,
                permit.fixed().loadId(),
                papers.owned() ? permit.terms().transportOrderId() : null);
    }

    private static String company(String name, @Nullable String usdotNumber) {
        return usdotNumber == null ? name : name + " (USDOT " + usdotNumber + ")";
    }
}
