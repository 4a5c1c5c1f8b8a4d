package dev.handover.server.platform.spec;

import static java.util.Objects.requireNonNull;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.dialect.Dialects;
import dev.handover.api.model.ErrorCode;
import dev.handover.server.platform.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import tools.jackson.databind.JsonNode;

/** The two documents of the spec, each self-contained. */
public final class Contract {
    public static final Contract INSTANCE = new Contract();

    private static final String SCHEMAS = "urn:handover:schemas";

    private final JsonNode openApi = bundled("openapi.json");
    private final JsonNode asyncApi = bundled("asyncapi.json");
    private final List<Operation> operations = new ArrayList<>();
    private final Map<JsonNode, Schema> validators = new ConcurrentHashMap<>();
    private final SchemaRegistry registry;

    private Contract() {
        for (var path : openApi.get("paths").properties()) {
            PathPattern pattern = PathPatternParser.defaultInstance.parse(path.getKey());
            for (var method : path.getValue().properties()) {
                String id = method.getValue().get("operationId").asString();
                operations.add(new Operation(id, method.getKey().toUpperCase(Locale.ROOT), pattern, method.getValue()));
            }
        }
        operations.sort(Comparator.comparing(Operation::path, PathPattern.SPECIFICITY_COMPARATOR));
        String components = Json.MAPPER
                .createObjectNode()
                .set("components", openApi.get("components"))
                .toString();
        registry = SchemaRegistry.withDialect(
                Dialects.getOpenApi30(),
                builder -> builder.schemas(Map.of(SCHEMAS, components))
                        .schemaRegistryConfig(SchemaRegistryConfig.builder()
                                .formatAssertionsEnabled(false)
                                .build()));
    }

    private static JsonNode bundled(String name) {
        return Json.MAPPER.readTree(requireNonNull(
                Contract.class.getResourceAsStream("/bundled/" + name), "Maven has not bundled the spec"));
    }

    public JsonNode openApi() {
        return openApi;
    }

    public JsonNode asyncApi() {
        return asyncApi;
    }

    public String version() {
        return openApi.at("/info/version").asString();
    }

    public List<Operation> operations() {
        return List.copyOf(operations);
    }

    /** Matches as Spring's own routing does. */
    public Optional<Operation> find(String method, PathContainer path) {
        String wanted = method.equals("HEAD") ? "GET" : method;
        for (Operation operation : operations) {
            if (operation.method().equals(wanted) && operation.path().matches(path)) return Optional.of(operation);
        }
        return Optional.empty();
    }

    public int statusOf(ErrorCode code) {
        return openApi.at("/components/schemas/ErrorCode/x-codes/" + code.getValue() + "/status")
                .asInt();
    }

    /** The schema itself, if this is a reference to one. */
    public JsonNode resolve(JsonNode schema) {
        return schema.has("$ref") ? openApi.at(schema.get("$ref").asString().substring(1)) : schema;
    }

    /** Whether this is the schema of a list or a map. */
    public static boolean isCollection(JsonNode schema) {
        return schema.has("items") || schema.path("additionalProperties").isObject();
    }

    /** For a reference to a named schema, or a schema that holds no reference. */
    Schema validator(JsonNode schema) {
        return validators.computeIfAbsent(
                schema,
                absent -> schema.has("$ref")
                        ? registry.getSchema(
                                SchemaLocation.of(SCHEMAS + schema.get("$ref").asString()))
                        : registry.getSchema(schema));
    }
}
