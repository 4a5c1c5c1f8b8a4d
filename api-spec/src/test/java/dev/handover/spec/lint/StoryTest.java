package dev.handover.spec.lint;

import static dev.handover.spec.Edit.append;
import static dev.handover.spec.Edit.remove;
import static dev.handover.spec.Edit.set;

import dev.handover.spec.Node;
import dev.handover.spec.Operation;
import dev.handover.spec.Spec;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.node.ObjectNode;

/** The story in examples/ shows every operation and event, and nothing else does. That it is true is tested on the server. */
class StoryTest extends LintRule {
    private static final String RECORD = "run api-spec/record-examples";
    private static final Set<String> WITHOUT_SDK_METHOD = Set.of("createDeviceLink", "getMetrics");
    private static final Spec EXAMPLES = read("story.yaml", "answers.yaml", "events.yaml");

    static Node answers() {
        return EXAMPLES.at("examples/answers.yaml");
    }

    @Override
    void check(Spec spec, Findings findings) {
        var examples = new ExampleCheck(spec, findings);
        List<Node> steps = EXAMPLES.at("examples/story.yaml").children();
        List<String> ids = spec.operations().stream().map(StoryTest::idOf).toList();
        steps.forEach(
                step -> findings.require(ids.contains(step.text("call")), step, "calls no operation of the spec"));
        for (Operation operation : spec.operations()) {
            List<Node> shown = steps.stream()
                    .filter(step -> step.has("title") && step.text("call").equals(idOf(operation)))
                    .toList();
            requireCoverage(operation, shown, findings);
            shown.forEach(step -> validate(operation, step, examples, findings));
        }
        for (Node event : spec.events()) {
            Node example = EXAMPLES.at("examples/events.yaml").get(event.text("name"));
            findings.require(
                    example.exists(),
                    event,
                    "has no example. Add steps that cause it to examples/story.yaml, and " + RECORD);
            if (example.exists()) {
                examples.validate(example, event.get("payload").get("schema"));
            }
        }
        spec.nodes()
                .filter(node -> node.has("schema") || node.has("payload"))
                .forEach(holder -> findings.require(
                        !holder.has("example") && !holder.has("examples"),
                        holder,
                        "has an example that no test plays. Move it into examples/story.yaml"));
    }

    private static void requireCoverage(Operation operation, List<Node> shown, Findings findings) {
        findings.require(
                shown.stream().anyMatch(step -> !step.has("refused")),
                operation.node(),
                "has no example. Add a step with a `title` and `call: %s` to examples/story.yaml, and %s"
                        .formatted(idOf(operation), RECORD));
        findings.require(
                operation.node().get("security").children().isEmpty()
                        || WITHOUT_SDK_METHOD.contains(idOf(operation))
                        || shown.stream().anyMatch(step -> step.has("java")),
                operation.node(),
                "has no Java sample. Give its step in examples/story.yaml `java`, the same call through the SDK's `client`");
        for (Node response : operation.responses()) {
            // An error of our own gets its example from its code.
            findings.require(
                    !response.name().matches("[45]..")
                            || response.resolved().has("x-error-codes")
                            || shown.stream()
                                    .anyMatch(step -> step.text("refused").equals(response.name())),
                    response,
                    "has no example. Add a step with a `title` and `refused: %s` to examples/story.yaml, and %s"
                            .formatted(response.name(), RECORD));
        }
    }

    private static void validate(Operation operation, Node step, ExampleCheck examples, Findings findings) {
        Node answer = answers().get(step.name());
        findings.require(answer.exists(), step, "is not recorded: " + RECORD);
        Node response = operation.node().get("responses").get(answer.text("status"));
        Node schema = response.get("content").get("application/json").get("schema");
        if (answer.has("body") && schema.exists()) {
            examples.validate(answer.get("body"), schema);
        }
        if (step.has("refused")) {
            return;
        }
        if (step.has("body")) {
            operation.bodySchemas().forEach(body -> examples.validate(step.get("body"), body));
        }
        for (Node value : step.get("with").children()) {
            operation.parameters().stream()
                    .filter(parameter -> parameter.text("name").equals(value.name()))
                    .findFirst()
                    .ifPresentOrElse(
                            parameter -> examples.validate(value, parameter.get("schema")),
                            () -> findings.require(false, value, "is not a parameter of " + idOf(operation)));
        }
    }

    private static String idOf(Operation operation) {
        return operation.node().text("operationId");
    }

    private static Spec read(String... names) {
        ObjectNode files = Spec.YAML.createObjectNode();
        for (String name : names) {
            files.set("examples/" + name, Spec.YAML.readTree(Path.of("examples", name)));
        }
        return new Spec(files);
    }

    @Override
    List<BadSample> badSamples() {
        return List.of(
                new BadSample("`call: readPermit`", set(READ + "/operationId", "readPermit")),
                new BadSample("has no Java sample", set("paths/operations.yaml#/live/get/security", "[{oauth2: []}]")),
                new BadSample("`refused: 418`", set(READ + "/responses/418", "{description: A teapot.}")),
                new BadSample("is not a parameter", remove(READ + "/parameters/0")),
                new BadSample("authorize-one-driver/body: ", append(REQUEST + "/required", "key")),
                new BadSample("poolId: is not a declared field", remove(PERMIT + "/properties/poolId")),
                new BadSample("Add steps that cause it", set(EVENT + "/name", "custody.authorization.made")),
                new BadSample("no test plays", set(CREATE + "/requestBody/content/application~1json/example", "{}")));
    }
}
