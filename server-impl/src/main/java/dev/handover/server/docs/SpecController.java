package dev.handover.server.docs;

import dev.handover.server.platform.Settings;
import dev.handover.server.platform.http.SharedAnswer;
import dev.handover.server.platform.spec.Contract;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;
import tools.jackson.dataformat.yaml.YAMLWriteFeature;

/** Serves the spec to anyone, so that a partner can generate a client from the very server that it will call. */
@RestController
class SpecController {
    static final String YAML = "application/yaml;charset=UTF-8";

    private final YAMLMapper yaml = YAMLMapper.builder()
            .disable(YAMLWriteFeature.WRITE_DOC_START_MARKER, YAMLWriteFeature.SPLIT_LINES)
            .enable(YAMLWriteFeature.LITERAL_BLOCK_STYLE)
            .build();
    private final Map<String, byte[]> written = new ConcurrentHashMap<>();
    private final Supplier<ObjectNode> published;

    SpecController(Settings settings) {
        published = SingletonSupplier.of(() -> PublishedSpec.at(settings.publicUrl()));
    }

    @GetMapping("/{name:openapi|openapi-tolerant|asyncapi}.yaml")
    ResponseEntity<Void> specAsYaml(@PathVariable String name) {
        return SharedAnswer.of(
                ResponseEntity.ok().contentType(MediaType.parseMediaType(YAML)),
                written.computeIfAbsent(name + ".yaml", file -> yaml.writeValueAsBytes(document(name))));
    }

    @GetMapping("/{name:openapi|openapi-tolerant|asyncapi}.json")
    ResponseEntity<Void> specAsJson(@PathVariable String name) {
        return SharedAnswer.of(
                ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON),
                written.computeIfAbsent(
                        name + ".json", file -> JsonMapper.shared().writeValueAsBytes(document(name))));
    }

    private JsonNode document(String name) {
        return switch (name) {
            case "openapi" -> published.get();
            case "openapi-tolerant" -> TolerantSpec.of(published.get());
            default -> StoryExamples.withEvents(Contract.INSTANCE.asyncApi());
        };
    }
}
