package dev.handover.spec;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.core.JsonPointer;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/**
 * One version of the contract.
 *
 * @param files each file's tree, by its path from the spec's folder
 */
public record Spec(ObjectNode files) {
    public static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private static final Spec CURRENT = read(Path.of("."));

    public static Spec current() {
        return CURRENT;
    }

    public static Spec read(Path folder) {
        ObjectNode files = YAML.createObjectNode();
        for (String prefix : List.of("", "paths/", "schemas/")) {
            try (Stream<Path> listing = Files.list(folder.resolve(prefix))) {
                listing.filter(file -> file.toString().endsWith(".yaml"))
                        .sorted()
                        .forEach(file -> files.set(prefix + file.getFileName(), YAML.readTree(file)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return new Spec(files);
    }

    public void write(Path folder) {
        try {
            for (var file : files.properties()) {
                Path path = folder.resolve(file.getKey());
                Files.createDirectories(path.getParent());
                YAML.writeValue(path, file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Spec with(Edit edit) {
        Spec copy = new Spec(files.deepCopy());
        edit.applyTo(copy);
        return copy;
    }

    /** The node at a location such as {@code schemas/sites.yaml#/Facility/required}. */
    public Node at(String location) {
        String[] parts = location.split("#", 2);
        JsonPointer pointer = JsonPointer.compile(parts.length == 2 ? parts[1] : "");
        return new Node(this, parts[0], pointer, files.path(parts[0]).at(pointer));
    }

    public Node openApi() {
        return at("openapi.yaml");
    }

    public List<Operation> operations() {
        List<Operation> operations = new ArrayList<>();
        for (Node path : openApi().get("paths").children()) {
            for (Node method : path.resolved().children()) {
                if (Operation.METHODS.contains(method.name())) {
                    operations.add(new Operation(path.name(), method));
                }
            }
        }
        return operations;
    }

    /** The messages that the channels carry. One that is only defined is never sent. */
    public List<Node> events() {
        return at("asyncapi.yaml#/channels").children().stream()
                .flatMap(channel -> channel.get("messages").children().stream())
                .map(Node::resolved)
                .toList();
    }

    public List<Node> namedSchemas() {
        return roots().flatMap(file -> file.children().stream())
                .filter(Node::isNamedSchema)
                .toList();
    }

    /** Every schema as it is written: the named ones, those of parameters, bodies and events, and all within them. */
    public List<Node> schemas() {
        Stream<Node> elsewhere = nodes().filter(node -> !node.file().startsWith("schemas/"))
                .filter(node -> node.name().equals("schema") || isMessageHeaders(node));
        return Stream.concat(namedSchemas().stream(), elsewhere)
                .flatMap(Spec::withSubschemas)
                .filter(schema -> !schema.isReference())
                .toList();
    }

    /** Every object and array in every file, without following references. */
    public Stream<Node> nodes() {
        return roots().flatMap(Node::withDescendants);
    }

    /** Each error code's entry, with its status and meaning. */
    public Node errorCodes() {
        return at("schemas/errors.yaml#/ErrorCode/x-codes");
    }

    private Stream<Node> roots() {
        return files.propertyNames().stream().map(this::at);
    }

    private static boolean isMessageHeaders(Node node) {
        JsonNode type = node.json().path("type");
        return node.file().equals("asyncapi.yaml") && node.name().equals("headers") && type.isString();
    }

    private static Stream<Node> withSubschemas(Node schema) {
        return Stream.concat(Stream.of(schema), schema.subschemas().stream().flatMap(Spec::withSubschemas));
    }
}
