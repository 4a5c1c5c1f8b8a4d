package dev.handover.contract.model;

import static dev.handover.contract.model.BrokenPromise.require;
import static java.util.stream.Collectors.groupingBy;

import dev.handover.contract.support.Answer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** Every change, and every refusal at the gate, has one audit entry that names the key. A failed call has no other. */
final class AuditPromise {
    private record Act(Company.Key key, String operation, boolean succeeded) {}

    private static final Set<String> AT_THE_GATE = Set.of("createRelease", "createVerification");
    private static final Set<String> ABOUT_NO_VEHICLE = Set.of(
            "createClient", "updateClient", "createAccessKey", "createFacility", "updateFacility", "deleteFacility");

    private static final Set<String> MAY_BE_ABOUT_THE_COMPANION =
            Set.of("createVerification", "createLoadInvitation", "setLoadDriver", "cancelLoad");

    private final Map<String, Act> acts = new LinkedHashMap<>();

    void attempted(String correlationId, Company.Key key, String operation, Answer answer) {
        // A caller that is not signed in has no name.
        if (answer.status() != 401) acts.put(correlationId, new Act(key, operation, answer.status() < 300));
    }

    /** Returns how many entries it matched. */
    int check(Company company, String vin, List<JsonNode> audit) {
        Map<String, List<JsonNode>> byCall = audit.stream()
                // The denial of a phone that a call has voided is the gate's entry, not the call's.
                .filter(entry -> !entry.get("operation").asString().equals("presentCredential"))
                .collect(groupingBy(entry -> entry.path("correlationId").asString("")));
        int matched = 0;
        for (var call : acts.entrySet()) {
            Act act = call.getValue();
            List<JsonNode> entries = ofOneVehicle(byCall.getOrDefault(call.getKey(), List.of()), act, vin);
            boolean due =
                    act.key().company().equals(company) && (act.succeeded() || AT_THE_GATE.contains(act.operation()));
            require(
                    entries.size() == (due ? 1 : 0),
                    "AUDIT: %s has %d entries for call %s, %s: %s",
                    company,
                    entries.size(),
                    call.getKey(),
                    act.operation(),
                    entries);
            if (!due) continue;
            JsonNode entry = entries.get(0);
            require(
                    describes(entry, act, vin),
                    "AUDIT: call %s was %s by %s, but its entry is %s",
                    call.getKey(),
                    act.operation(),
                    act.key().name(),
                    entry);
            matched++;
        }
        return matched;
    }

    private static boolean describes(JsonNode entry, Act act, String vin) {
        return entry.at("/actor/id").asString().equals(act.key().api().clientId())
                && entry.at("/actor/name").asString().equals(act.key().name())
                && entry.get("operation").asString().equals(act.operation())
                && entry.get("refused").asBoolean() != act.succeeded()
                && (ABOUT_NO_VEHICLE.contains(act.operation())
                        || entry.path("vin").asString("").equals(vin)
                        || MAY_BE_ABOUT_THE_COMPANION.contains(act.operation()));
    }

    /** A change to a load has an entry for each vehicle that it reached. The companion's counts only where that is the one. */
    private static List<JsonNode> ofOneVehicle(List<JsonNode> entries, Act act, String vin) {
        return act.operation().contains("Load") && entries.size() == 2
                ? entries.stream()
                        .filter(entry -> entry.path("vin").asString("").equals(vin))
                        .toList()
                : entries;
    }
}
