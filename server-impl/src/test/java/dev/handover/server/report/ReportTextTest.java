package dev.handover.server.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.server.platform.Json;
import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class ReportTextTest {
    private static final String NOW = "2027-03-04T15:00:00Z";

    @Test
    void whatHasNoWordsYetIsPrintedUnderItsOwnName() {
        String members =
                "{'sealNumber': 'S-17', 'inspector': {'badgeId': 4, 'onSite': true}, 'dents': ['Door', 'Roof'], 'nameHashes': {'customsOfficer': '0x'}}";

        Section section = ActText.of(
                new Act(entry(4, "CUSTOMS_CHECK", members), Map.of("customsOfficer", "Officer 12"), "Laredo", null));

        assertThat(section.heading()).isEqualTo("Entry 4: Customs check");
        assertThat(lines(section))
                .contains(
                        "Where: Laredo",
                        "Customs officer: Officer 12",
                        "Seal number: S-17",
                        "Inspector, badge id: 4",
                        "Inspector, on site: Yes",
                        "Dents: Door",
                        "Dents: Roof");
        assertThat(lines(ActText.of(new Act(entry(1, "RELEASE", "{}"), Map.of(), "Dallas", List.of("TYRE_PRESSURE")))))
                .contains("Checks passed: Tyre pressure.");
    }

    @Test
    void ofManyCheckpointsTheLatestAndTheFlaggedArePrinted() {
        List<Act> acts = IntStream.rangeClosed(1, 60)
                .mapToObj(i -> new Act(
                        entry(i, "CHECKPOINT", i == 2 ? "{'warnings': ['Late.']}" : "{}"), Map.of(), "I-70", null))
                .toList();

        List<Section> sections = ReportText.of(new Dossier(
                new Vin("1FTFW1E58NFA10234"),
                "Example",
                "https://example.com",
                OffsetDateTime.parse(NOW),
                Json.MAPPER.createObjectNode(),
                acts,
                List.of()));

        assertThat(sections)
                .map(Section::heading)
                .contains("Entry 2: Checkpoint", "Entry 11: Checkpoint", "Entry 60: Checkpoint")
                .doesNotContain("Entry 1: Checkpoint", "Entry 10: Checkpoint");
        assertThat(lines(sections.get(0)))
                .contains("Flag: Entry 2: Late.")
                .anyMatch(line -> line.startsWith("Not printed: The earliest 9 "));
    }

    @Test
    void aLinkThatTheServiceSentSaysWhereTo() {
        var names =
                Map.of("receiver", "Receiver 12", "linkMaker", "Dispatch desk", "linkSentTo", "dock@dealer.example");

        Section section = ActText.of(new Act(entry(4, "CONFIRMATION", "{'linkSent': true}"), names, "Tulsa", null));

        assertThat(lines(section))
                .contains("Receiver's link: Made by Dispatch desk. The service sent it to dock@dealer.example.");
    }

    private static ObjectNode entry(int sequence, String kind, String members) {
        return ((ObjectNode) Json.MAPPER.readTree(members.replace('\'', '"')))
                .put("sequence", sequence)
                .put("transferType", kind)
                .put("timestamp", NOW)
                .put("recordedAt", NOW)
                .put("eventHash", "0x" + "0".repeat(64));
    }

    private static List<String> lines(Section section) {
        return section.facts().stream()
                .map(fact -> fact.label() + ": " + fact.text())
                .toList();
    }
}
