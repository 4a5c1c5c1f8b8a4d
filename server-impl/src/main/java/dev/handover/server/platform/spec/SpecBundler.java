package dev.handover.server.platform.spec;

import static java.util.Objects.requireNonNull;

import dev.handover.server.platform.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/**
 * Joins a document's files into one. Schemas keep their names under {@code components}, and the rest is inlined. The build runs it,
 * since parsing the YAML would be a large part of each start.
 */
public final class SpecBundler {
    private static final YAMLMapper YAML = new YAMLMapper();

    private final Map<String, JsonNode> files = new HashMap<>();
    private final Map<String, JsonNode> schemas = new TreeMap<>();

    private SpecBundler() {}

    /** Takes the folder for the documents, which {@link Contract} reads. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        for (String name : List.of("openapi", "asyncapi"))
            Json.MAPPER.writeValue(folder.resolve(name + ".json"), bundle(name + ".yaml"));
    }

    private static ObjectNode bundle(String root) {
        var bundler = new SpecBundler();
        var document = (ObjectNode) bundler.resolve(bundler.file(root), root);
        document.withObject("/components/schemas").setAll(bundler.schemas);
        return document;
    }

    private JsonNode resolve(JsonNode node, String file) {
        if (node.isArray()) {
            ArrayNode copy = YAML.createArrayNode();
            node.forEach(item -> copy.add(resolve(item, file)));
            return copy;
        }
        if (!node.isObject()) return node;
        if (node.path("$ref").isString()) return follow(node, file);
        ObjectNode copy = YAML.createObjectNode();
        node.properties().forEach(member -> copy.set(member.getKey(), resolve(member.getValue(), file)));
        return copy;
    }

    private JsonNode follow(JsonNode reference, String from) {
        var link = URI.create(from).resolve(reference.get("$ref").asString());
        String file = link.getPath();
        if (!file.contains("/")) return reference;
        JsonNode target = file(file).at(link.getFragment());
        if (target.isMissingNode()) throw new IllegalStateException(from + " points to the missing " + link);
        if (!file.startsWith("schemas/")) return resolve(target, file);
        String name = link.getFragment().substring(1);
        // The name is taken first, because a schema may refer to itself.
        if (schemas.putIfAbsent(name, target) == null) schemas.put(name, resolve(target, file));
        return YAML.createObjectNode().put("$ref", "#/components/schemas/" + name);
    }

    private JsonNode file(String name) {
        return files.computeIfAbsent(name, absent -> {
            try (InputStream in = requireNonNull(SpecBundler.class.getResourceAsStream("/spec/" + name), name)) {
                return YAML.readTree(in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
