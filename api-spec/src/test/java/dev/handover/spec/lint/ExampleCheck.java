package dev.handover.spec.lint;

import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.dialect.Dialects;
import dev.handover.spec.Node;
import dev.handover.spec.Spec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reports an example that does not fit its schema, or has a field that the schema does not declare. */
final class ExampleCheck {
    private static final String BASE = "spec:/";

    private final SchemaRegistry registry;
    private final LintRule.Findings findings;

    ExampleCheck(Spec spec, LintRule.Findings findings) {
        Map<String, String> documents = new HashMap<>();
        spec.files().forEachEntry((file, tree) -> documents.put(BASE + file, tree.toString()));
        SchemaRegistryConfig config =
                SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build();
        this.registry = SchemaRegistry.withDefaultDialect(
                Dialects.getOpenApi30(), builder -> builder.schemas(documents).schemaRegistryConfig(config));
        this.findings = findings;
    }

    void validate(Node example, Node schema) {
        // The registry keeps a whole file once it is parsed, but would parse it anew for each location within it.
        registry.getSchema(SchemaLocation.of(BASE + schema.file()))
                .getSubSchema(SchemaLocation.of(BASE + schema.location()).getFragment())
                .validate(example.json())
                .forEach(error -> findings.require(false, example, error.toString()));
        requireDeclaredFields(example, List.of(schema));
    }

    /** Answers are open to new fields, so validation alone would let a misspelt one pass. */
    private void requireDeclaredFields(Node value, List<Node> schemas) {
        List<Node> parts = schemas.stream()
                .flatMap(schema -> Stream.concat(Stream.of(schema), schema.child("allOf").children().stream()))
                .map(Node::resolved)
                .toList();
        boolean hasFields = parts.stream().anyMatch(part -> part.has("properties"));
        for (Node member : value.children()) {
            List<Node> inner = parts.stream()
                    .map(part -> value.json().isArray()
                            ? part.get("items")
                            : part.get("properties").get(member.name()))
                    .filter(Node::exists)
                    .toList();
            findings.require(!hasFields || !inner.isEmpty(), member, "is not a declared field");
            requireDeclaredFields(member, inner);
        }
    }
}
