package dev.handover.server.event;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The spec's recorded examples of events. Its lint sees to it that every type has one. */
public final class Samples {
    private static final JsonNode BY_TYPE = read();

    private Samples() {}

    /** The whole event, which must not be changed. */
    public static JsonNode of(String type) {
        return BY_TYPE.path(type);
    }

    static ObjectNode copyOfData(EventType type) {
        if (of(type.name()).path("data") instanceof ObjectNode data) return data.deepCopy();
        throw new IllegalStateException("The spec has no example of " + type.name());
    }

    private static JsonNode read() {
        try (InputStream in = new ClassPathResource("spec/examples/events.yaml").getInputStream()) {
            return YAMLMapper.shared().readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
