package dev.handover.server.docs;

import dev.handover.server.event.Samples;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The story in the spec's {@code examples/}: calls that a test really makes, with the answers and events that they get. */
final class Story {
    static final Story INSTANCE = new Story();

    /** A step that is shown, as it is written and as it was answered. */
    record ShownStep(String name, JsonNode script, JsonNode answer) {
        String title() {
            return script.get("title").asString();
        }

        boolean succeeds() {
            return !script.has("refused");
        }

        List<String> eventTypes() {
            return answer.path("events").valueStream().map(JsonNode::asString).toList();
        }
    }

    private final JsonNode steps = read("story.yaml");
    private final JsonNode answers = read("answers.yaml");

    private Story() {}

    List<ShownStep> examplesOf(JsonNode operation) {
        return steps.propertyStream()
                .filter(step -> step.getValue().get("call").equals(operation.get("operationId")))
                .filter(step -> step.getValue().has("title") && answers.has(step.getKey()))
                .map(step -> new ShownStep(step.getKey(), step.getValue(), answers.get(step.getKey())))
                .toList();
    }

    JsonNode answerTo(String step) {
        return answers.path(step).path("body");
    }

    /** The first event of a type. */
    JsonNode event(String type) {
        return Samples.of(type);
    }

    private static JsonNode read(String file) {
        try (InputStream in = new ClassPathResource("spec/examples/" + file).getInputStream()) {
            return YAMLMapper.shared().readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
