package dev.handover.contract.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.yaml.YAMLMapper;
import tools.jackson.dataformat.yaml.YAMLWriteFeature;

/** Plays the spec's examples against the server. With {@code -Dexamples.record} it first writes down what comes back. */
class StoryTest {
    private static final Map<String, Integer> HOOKS = Map.of("/handover", 204, "/staging", 400, "/retired", 410);

    @Test
    void everyExampleRequestGetsTheAnswerAndTheEventsThatAreShown() throws IOException {
        try (var receiver = new Receiver()) {
            receiver.answer(exchange -> exchange.sendResponseHeaders(
                    HOOKS.get(exchange.getRequestURI().getPath()), -1));
            var recording = new Recording(TestServer.withMovingClock(), receiver.origin());

            Step.all().forEach(recording::play);

            requireAsRecorded("answers.yaml", recording.answers());
            requireAsRecorded("events.yaml", recording.events());
        }
    }

    @Test
    void anExampleThatIsNotTrueIsNoticed() {
        JsonNode sent = json("{'status': 'PENDING', 'at': '2027-03-04T15:01:00Z', 'warnings': ['Late'], 'new': 1}");

        assertThat(Likeness.differences("", json("{'status': 'PENDING', 'at': '2027-03-04T15:00:00Z'}"), sent))
                .isEmpty();
        assertThat(Likeness.differences(
                        "",
                        json("{'status': 'REVOKED', 'at': '2027-03-05T15:00:00Z', 'warnings': [], 'revokedBy': 'x'}"),
                        sent))
                .hasSize(4)
                .contains("/revokedBy shows \"x\", but the server sent nothing");
    }

    @Test
    void twoYearsAreTheSameInTheStoryWithALeapDayAndWithout() {
        for (int year : new int[] {2026, 2028}) {
            var standIns = new StandIns(Instant.parse(year + "-06-01T00:00:00Z"), "http://server", "http://receiver");

            assertThat(standIns.inTheStory(json("{'end': '" + (year + 2) + "-06-01T01:00:00Z'}")))
                    .isEqualTo(json("{'end': '2029-03-04T16:00:00Z'}"));
        }
    }

    private static void requireAsRecorded(String file, JsonNode sent) throws IOException {
        if (Boolean.getBoolean("examples.record")) {
            var yaml = YAMLMapper.builder()
                    .disable(YAMLWriteFeature.WRITE_DOC_START_MARKER, YAMLWriteFeature.SPLIT_LINES)
                    .build();
            Files.writeString(
                    Step.EXAMPLES.resolve(file),
                    "# What the server sent in story.yaml. Record it with api-spec/record-examples, and review the change.\n\n"
                            + yaml.writeValueAsString(sent));
        }
        assertThat(Likeness.differences("", Step.read(file), sent))
                .as("%s is out of date. If the server is right, run api-spec/record-examples", file)
                .isEmpty();
    }

    private static JsonNode json(String text) {
        return Bodies.JSON.readTree(text.replace('\'', '"'));
    }
}
