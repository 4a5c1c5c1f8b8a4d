package dev.handover.cli.ledger;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What an export that has been checked says, for a terminal. */
final class ProofLines {
    /** In a user's text, these could forge a line or take over the terminal. */
    private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private static final Set<String> NOT_FOR_PEOPLE = Set.of(
            "sequence",
            "vin",
            "transferType",
            "transferId",
            "sessionId",
            "fromCustodian",
            "toCustodian",
            "previousHash",
            "nameHashes");

    private ProofLines() {}

    static List<String> ofReport(JsonNode sections) {
        var lines = new ArrayList<>(List.of("The pages are not signed. What follows is, and they must say the same."));
        for (JsonNode section : sections) {
            lines.addAll(List.of("", visible(section.path("heading").asText())));
            for (JsonNode fact : section.path("facts"))
                lines.add(line(
                        fact.path("flagged").asBoolean(),
                        fact.path("label").asText(),
                        fact.path("text").asText()));
        }
        return lines;
    }

    /** Each member under its own name, so that those of a later release show too. */
    static List<String> ofChain(JsonNode export) {
        var lines = new ArrayList<String>();
        var names = export.path("names")
                .valueStream()
                .collect(groupingBy(name -> name.path("sequence").asInt()));
        for (JsonNode entry : export.path("items")) {
            int sequence = entry.path("sequence").asInt();
            lines.addAll(List.of(
                    "",
                    visible("Entry " + sequence + ": "
                            + entry.path("transferType").asText())));
            for (JsonNode name : names.getOrDefault(sequence, List.of()))
                lines.add(line(
                        false, name.path("role").asText(), name.path("name").asText()));
            entry.forEachEntry((member, value) -> {
                if (!NOT_FOR_PEOPLE.contains(member))
                    lines.add(line(
                            member.equals("warnings"),
                            member,
                            value.isValueNode() ? value.asText() : value.toString()));
            });
        }
        return lines;
    }

    private static String line(boolean flagged, String label, String text) {
        return visible("%s %-16s %s".formatted(flagged ? "!" : " ", label, text));
    }

    private static String visible(String text) {
        return UNSEEN.matcher(text.replaceAll("\r?\n", " ↵ "))
                .replaceAll(found -> "[U+%04X]".formatted(found.group().codePointAt(0)));
    }
}
