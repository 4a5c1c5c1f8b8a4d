package dev.handover.server.event;

import static java.util.Objects.requireNonNull;

import dev.handover.server.platform.spec.Contract;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/**
 * A message of the AsyncAPI document. Its key there is the name of its payload's generated class.
 *
 * @param onlyByName whether it goes only to subscriptions that name it in full
 */
public record EventType(String name, String source, String summary, boolean onlyByName) {
    private static final Map<String, EventType> BY_PAYLOAD = new LinkedHashMap<>();
    private static final Map<String, EventType> BY_NAME = new HashMap<>();

    static {
        for (var message :
                Contract.INSTANCE.asyncApi().at("/components/messages").properties()) {
            JsonNode definition = message.getValue();
            BY_PAYLOAD.put(
                    message.getKey(),
                    new EventType(
                            definition.get("name").asString(),
                            definition.get("x-source").asString(),
                            definition.get("summary").asString(),
                            definition.path("x-only-by-name").booleanValue(false)));
        }
        BY_PAYLOAD.values().forEach(type -> BY_NAME.put(type.name(), type));
    }

    public static List<EventType> all() {
        return List.copyOf(BY_PAYLOAD.values());
    }

    public static Optional<EventType> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    public static boolean isOnlyByName(String name) {
        return named(name).filter(EventType::onlyByName).isPresent();
    }

    static EventType of(Object payload) {
        String name = payload.getClass().getSimpleName();
        return requireNonNull(BY_PAYLOAD.get(name), () -> name + " is no event's payload");
    }
}
