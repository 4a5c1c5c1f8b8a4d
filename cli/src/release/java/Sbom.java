import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.NullMarked;

/**
 * Makes the archive's one CycloneDX document from those of its programs, and adds what Maven cannot see inside their jars.
 * The arguments are the file to write, the list of what is embedded, and the programs' documents.
 */
@NullMarked
final class Sbom {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String ARCHIVE = "handover";

    private final Map<String, ObjectNode> components = new TreeMap<>();
    private final Map<String, Set<String>> dependencies = new TreeMap<>();

    public static void main(String[] files) throws IOException {
        var sbom = new Sbom();
        JsonNode program = JSON.missingNode();
        for (String file : List.of(files).subList(2, files.length)) {
            program = JSON.readTree(new File(file));
            sbom.addProgram(program);
        }
        JSON.readTree(new File(files[1])).forEach(sbom::addEmbedded);
        JSON.writerWithDefaultPrettyPrinter().writeValue(new File(files[0]), sbom.documentLike(program));
    }

    private void addProgram(JsonNode bom) {
        needsOf(ARCHIVE).add(add(bom.at("/metadata/component")));
        bom.get("components").forEach(this::add);
        for (JsonNode each : bom.get("dependencies")) {
            Set<String> needs = needsOf(each.get("ref").asText());
            each.path("dependsOn").forEach(ref -> needs.add(ref.asText()));
        }
    }

    /** The links go: many name the registry that a library is published to, and its purl says all that a scanner needs. */
    private String add(JsonNode component) {
        String ref = component.get("bom-ref").asText();
        components.putIfAbsent(ref, ((ObjectNode) component).without("externalReferences"));
        return ref;
    }

    /** The list was read from one version of each jar, so another version stops the build until it is read again. */
    private void addEmbedded(JsonNode listed) {
        for (ObjectNode outer : List.copyOf(components.values())) {
            if (!outer.get("name").asText().matches(listed.get("inside").asText())) continue;
            if (listed.has("readAt") && !listed.get("readAt").equals(outer.get("version")))
                throw new IllegalStateException(
                        "See what %s has inside, and update embedded.json.".formatted(outer.get("purl")));
            for (JsonNode inner : listed.get("components")) {
                ObjectNode component = inner.deepCopy();
                component.putArray("licenses").addObject().set("expression", component.remove("license"));
                component.set("bom-ref", inner.get("purl"));
                needsOf(outer.get("bom-ref").asText()).add(add(component));
            }
        }
    }

    private Set<String> needsOf(String ref) {
        return dependencies.computeIfAbsent(ref, any -> new TreeSet<>());
    }

    private ObjectNode documentLike(JsonNode program) {
        ObjectNode document = program.deepCopy();
        document.retain("bomFormat", "specVersion", "serialNumber", "version");
        document.putObject("metadata")
                .put("timestamp", program.at("/metadata/timestamp").asText())
                .putObject("component")
                .put("type", "application")
                .put("bom-ref", ARCHIVE)
                .put("name", ARCHIVE)
                .put("version", program.at("/metadata/component/version").asText());
        document.putArray("components").addAll(components.values());
        ArrayNode graph = document.putArray("dependencies");
        dependencies.forEach(
                (ref, needs) -> graph.addObject().put("ref", ref).set("dependsOn", JSON.valueToTree(needs)));
        return document;
    }
}
