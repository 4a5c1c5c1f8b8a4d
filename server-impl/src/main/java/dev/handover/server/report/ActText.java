package dev.handover.server.report;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** An act in words. A kind, a member, a role or a check that has none here is printed under its own name. */
final class ActText {
    private static final Map<String, String> TITLES = Map.ofEntries(
            entry("RELEASE", "Released at the gate"),
            entry("PICKUP", "Picked up"),
            entry("CHECKPOINT", "Checkpoint"),
            entry("HANDOFF", "Handed to another driver"),
            entry("DELIVERY", "Delivered"),
            entry("VOID", "Release voided"),
            entry("ABANDONMENT", "Journey closed without a delivery"),
            entry("REDIRECTION", "Destination changed"),
            entry("CONFIRMATION", "Receipt confirmed"),
            entry("DISPUTE", "Receipt disputed"));

    private static final Map<String, String> CHECKS = Map.of(
            "AUTHORIZATION", "The permit was active.",
            "CLEARANCE", "The vehicle was cleared for this company.",
            "DRIVER", "The driver was on the permit.",
            "PHONE", "The driver's phone proved that it held the pickup.",
            "OFFLINE_CODE", "It had no signal, and showed a signed code that the gate read.",
            "LICENCE", "The licence that the gate scanned matched the one on file.",
            "POSITION", "The release was within 2 km of the site.");

    private static final Map<String, String> METHODS = Map.of(
            "web_verifier", "The gate's page", "mobile_verifier", "A mobile verifier", "gate_pass", "A gate pass");

    /** The members that are worded below, and the ids, which only the export shows. */
    private static final Set<String> KNOWN_MEMBERS = Set.of(
            "sequence",
            "vin",
            "transferType",
            "transferId",
            "authorizationId",
            "sessionId",
            "holderId",
            "fromCustodian",
            "toCustodian",
            "location",
            "latitude",
            "longitude",
            "releaseMethod",
            "metadata",
            "recordedBy",
            "timestamp",
            "recordedAt",
            "previousHash",
            "eventHash",
            "warnings",
            "positionChecked",
            "releaseId",
            "reason",
            "nameHashes",
            "override",
            "destination",
            "previousDestination",
            "deviceKey",
            "deviceTime",
            "notes",
            "missing",
            "linkMadeBy",
            "linkSent");

    private static final Set<String> KNOWN_ROLES =
            Set.of("driver", "carrier", "hauler", "keeper", "actor", "receiver", "linkMaker", "linkSentTo");
    private static final Set<String> HAVE_A_PLACE = Set.of("RELEASE", "PICKUP", "DELIVERY");

    private ActText() {}

    static String title(Act act) {
        return TITLES.getOrDefault(act.kind(), inWords(act.kind()));
    }

    /** How other sections refer to it. */
    static String number(Act act) {
        return act.isChained() ? "Entry " + act.entry().get("sequence").asInt() : "Record";
    }

    static Section of(Act act) {
        var section = new Section(number(act) + ": " + title(act));
        section.add("When", act.time("timestamp"));
        if (act.happenedThere()) section.add("Where", act.place());
        JsonNode entry = act.entry();
        if (entry.has("latitude")) section.add("Position", entry.get("latitude") + ", " + entry.get("longitude"));
        if (HAVE_A_PLACE.contains(act.kind()))
            section.add(
                    "Position check",
                    entry.path("positionChecked").asBoolean(false)
                            ? "Compared with the permit's place"
                            : "Position not checked");
        addNames(act, section);
        addKind(act, section);
        if (entry.has("deviceKey"))
            section.add(
                    "Signed",
                    "By the phone that collected the pickup, when its own clock showed %s. Its key is %s"
                            .formatted(act.time("deviceTime"), act.text("deviceKey")));
        entry.path("warnings")
                .forEach(warning -> section.flag("Flag", warning.asString().replace("authorization", "permit")));
        entry.path("metadata").forEachEntry((name, note) -> section.add("Note", name + ": " + note.asString()));
        entry.forEachEntry((member, value) -> {
            if (!KNOWN_MEMBERS.contains(member)) addPlainly(section, inWords(member), value);
        });
        section.add(
                "Ledger",
                act.isChained()
                        ? "%s, written %s, hash %.18s…"
                                .formatted(act.kind(), act.time("recordedAt"), act.text("eventHash"))
                        : "No entry: this is from the record of the release alone.");
        return section;
    }

    private static void addNames(Act act, Section section) {
        String key = act.text("holderId");
        section.add(
                "Driver",
                requireNonNullElse(act.name("driver"), "No name on file" + (key == null ? "" : " (key " + key + ")")));
        section.add("Carrier", act.name("hauler"));
        section.add("Permit's owner", act.name("carrier"));
        section.add("Site kept by", act.name("keeper"));
        section.add("Recorded by", act.name("actor"));
        for (String role : act.entry().path("nameHashes").propertyNames()) {
            if (!KNOWN_ROLES.contains(role)) section.add(inWords(role), act.name(role));
        }
        if (act.isChained() && !act.entry().has("nameHashes") && !act.names().isEmpty())
            section.add("Names", "From the records. The entry itself commits to none.");
    }

    private static void addKind(Act act, Section section) {
        switch (act.kind()) {
            case "RELEASE" -> addChecks(act, section);
            case "VOID" ->
                section.flag("Voided", "The vehicle did not leave, or came back. Reason: " + act.text("reason"));
            case "ABANDONMENT" ->
                section.flag(
                        "Flag", "The vehicle was picked up again under a newer release, with no delivery before it.");
            case "REDIRECTION" ->
                section.flag(
                        "New destination",
                        "The permit's owner changed it from %s to %s. Reason: %s"
                                .formatted(
                                        act.text("previousDestination"), act.text("destination"), act.text("reason")));
            case "CONFIRMATION", "DISPUTE" -> {
                section.add("Destination", act.place());
                addReceiversWord(act, section);
            }
            default -> section.add("Reason", act.text("reason"));
        }
    }

    /** The receiver has no account, so who could have used the link is all that stands behind the name. */
    static void addReceiversWord(Act act, Section section) {
        // Without a word between them, a name that runs from right to left would pull the day to its other side.
        String who = act.name("receiver") + " on " + act.time("timestamp") + ".";
        String notes = act.text("notes") == null ? "" : " Notes: " + act.text("notes");
        if (act.is("CONFIRMATION")) section.add("Receiver", "Confirmed by " + who + notes);
        else
            section.flag(
                    "Receiver",
                    "Disputed by " + who
                            + (act.entry().path("missing").asBoolean(false) ? " The vehicle has not come." : "")
                            + notes);
        String route = act.entry().path("linkSent").asBoolean(false)
                ? "The service sent it to " + act.name("linkSentTo") + "."
                : "The service did not send it, so its maker could have used it.";
        section.add("Receiver's link", "Made by " + act.name("linkMaker") + ". " + route);
    }

    private static void addChecks(Act act, Section section) {
        if (act.entry().has("override"))
            section.flag(
                    "Override",
                    "A manager let it go in place of the phone check. Reason: "
                            + act.entry().at("/override/reason").asString());
        String method = act.text("releaseMethod");
        if (method != null) section.add("Released with", METHODS.getOrDefault(method, inWords(method)));
        List<String> checks = act.checks();
        if (checks == null) return;
        section.add(
                "Checks passed",
                String.join(
                        " ",
                        checks.stream()
                                .map(check -> CHECKS.getOrDefault(check, inWords(check) + "."))
                                .toList()));
        if (!checks.contains("PHONE")) section.add("Not checked", "The driver's phone");
    }

    private static void addPlainly(Section section, String label, JsonNode value) {
        if (value.isObject())
            value.forEachEntry((member, inner) ->
                    addPlainly(section, label + ", " + inWords(member).toLowerCase(Locale.ROOT), inner));
        else if (value.isArray()) value.forEach(item -> addPlainly(section, label, item));
        else if (value.isBoolean()) section.add(label, value.asBoolean() ? "Yes" : "No");
        else if (!value.isNull()) section.add(label, value.asString());
    }

    /** Both {@code sealNumber} and {@code SEAL_NUMBER} become "Seal number". */
    private static String inWords(String name) {
        String words = name.replaceAll("(?<=[a-z])(?=[A-Z])|_", " ").toLowerCase(Locale.ROOT);
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
