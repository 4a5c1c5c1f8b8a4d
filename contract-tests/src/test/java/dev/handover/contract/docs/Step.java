package dev.handover.contract.docs;

import dev.handover.contract.support.Api;
import dev.handover.server.platform.spec.Contract;
import dev.handover.server.platform.spec.Operation;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** One call of the story. The top of story.yaml explains the members of its script. */
record Step(String name, JsonNode script) {
    static final Path EXAMPLES = Path.of("..", "api-spec", "examples");

    static List<Step> all() {
        return read("story.yaml")
                .propertyStream()
                .map(step -> new Step(step.getKey(), step.getValue()))
                .toList();
    }

    static JsonNode read(String file) {
        return YAMLMapper.shared().readTree(EXAMPLES.resolve(file));
    }

    /** The member's text, which is empty if there is none. */
    String text(String member) {
        return script.path(member).asString("");
    }

    Operation operation() {
        return Contract.INSTANCE.operations().stream()
                .filter(operation -> operation.id().equals(text("call")))
                .findFirst()
                .orElseThrow();
    }

    String path() {
        String path = operation().path().getPatternString();
        for (var parameter : parametersIn("path").entrySet())
            path = path.replace("{" + parameter.getKey() + "}", Api.encode(parameter.getValue()));
        return path;
    }

    Map<String, String> parametersIn(String place) {
        var values = new TreeMap<String, String>();
        for (JsonNode parameter : operation().definition().path("parameters")) {
            String key = parameter.get("name").asString();
            if (parameter.get("in").asString().equals(place)
                    && script.path("with").has(key))
                values.put(key, script.get("with").get(key).asString());
        }
        return values;
    }

    String pathAndQuery() {
        var query = new StringJoiner("&", "?", "").setEmptyValue("");
        parametersIn("query").forEach((key, value) -> query.add(key + "=" + Api.encode(value)));
        return path() + query;
    }
}
