package dev.handover.contract.docs;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.TestServer;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Plays the story, and keeps what it shows: the answers to the steps that have a title, and the first event of each type. */
final class Recording {
    private final ObjectNode answers = Bodies.JSON.createObjectNode();
    private final ObjectNode events = Bodies.JSON.createObjectNode();
    private final Set<JsonNode> heard = new HashSet<>();
    private final TestServer server;
    private final Cast cast;
    private final StandIns standIns;

    Recording(TestServer server, String receiver) {
        this.server = server;
        this.cast = new Cast(server);
        this.standIns = new StandIns(server.clock().instant(), server.url().toString(), receiver);
    }

    JsonNode answers() {
        return standIns.inTheStory(answers);
    }

    JsonNode events() {
        return standIns.inTheStory(events);
    }

    void play(Step step) {
        if (step.script().has("wait")) server.clock().advance(Duration.parse(step.text("wait")));
        Answer answer = call(new Step(step.name(), standIns.inThisRun(step.script())));
        if (step.script().has("refused")) {
            answer.expect(step.script().get("refused").asInt());
        } else {
            assertThat(answer.status()).as("%s: %s", step.name(), answer.body()).isBetween(200, 299);
        }
        step.script()
                .path("gives")
                .forEachEntry((path, standIn) -> standIns.name(answer.text(path), standIn.asString()));

        ObjectNode shown = Bodies.JSON.createObjectNode().put("status", answer.status());
        if (requireNonNullElse(answer.header("Content-Type"), "").contains("json")) shown.set("body", answer.json());
        standIns.learn(step.name(), shown);
        List<String> types = hearEvents(step);
        if (!types.isEmpty()) types.forEach(shown.putArray("events")::add);
        if (step.script().has("title")) answers.set(step.name(), shown);
    }

    private Answer call(Step step) {
        if (!step.script().has("until")) return cast.play(step);
        return await(step.name())
                .until(
                        () -> cast.play(step),
                        answer -> step.script()
                                .get("until")
                                .propertyStream()
                                .allMatch(wanted -> answer.at(wanted.getKey()).equals(wanted.getValue())));
    }

    /** Returns the types of the events since the step before. */
    private List<String> hearEvents(Step step) {
        if (step.script().has("awaits"))
            await(step.name())
                    .until(() -> log().anyMatch(event ->
                            typeOf(event).equals(step.text("awaits")) && !heard.contains(event.get("id"))));
        List<JsonNode> fresh = log().filter(event -> heard.add(event.get("id"))).toList();
        for (JsonNode event : fresh) {
            if (events.putIfAbsent(typeOf(event), event) == null) standIns.learn(typeOf(event), event);
        }
        return fresh.stream().map(Recording::typeOf).distinct().toList();
    }

    private Stream<JsonNode> log() {
        return cast.clients().stream().flatMap(client -> server.eventsOf(client).stream());
    }

    private static String typeOf(JsonNode event) {
        return event.get("type").asString();
    }
}
