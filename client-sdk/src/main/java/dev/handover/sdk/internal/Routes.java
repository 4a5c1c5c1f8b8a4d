package dev.handover.sdk.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import feign.Contract;
import feign.DefaultContract;
import feign.MethodMetadata;
import feign.Param;
import java.net.URLEncoder;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Reads the generated interfaces once, and has every path and query value encoded exactly once. Left alone, Feign
 * takes a {@code %20} in a value as already encoded, and lets a slash in an id change the route.
 */
final class Routes implements Contract {
    static final Routes GENERATED = new Routes();

    private final Map<Class<?>, List<MethodMetadata>> parsed = new ConcurrentHashMap<>();

    private Routes() {}

    @Override
    public List<MethodMetadata> parseAndValidateMetadata(Class<?> api) {
        return parsed.computeIfAbsent(api, type -> {
            List<MethodMetadata> operations = new DefaultContract().parseAndValidateMetadata(type);
            operations.forEach(Routes::encodeStrictly);
            return operations;
        });
    }

    private static void encodeStrictly(MethodMetadata operation) {
        var template = operation.template().decodeSlash(false);
        Map<Integer, Param.Expander> expanders = new HashMap<>();
        operation.indexToName().forEach((index, names) -> {
            String name = names.iterator().next();
            if (template.path().contains("{" + name + "}")) expanders.put(index, value -> segment(name, value));
            else if (template.queryLine().contains("{" + name + "}")) expanders.put(index, Routes::encode);
        });
        operation.indexToExpander(expanders);
    }

    private static String segment(String name, Object value) {
        String text = value.toString().strip();
        if (text.isEmpty() || text.equals(".") || text.equals("..")) {
            throw new IllegalArgumentException("\"" + value + "\" is no " + name + ".");
        }
        return encode(text);
    }

    static String encode(Object value) {
        String text = value instanceof OffsetDateTime time
                ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time)
                : value.toString();
        // Feign leaves a value alone only if nothing in it is left to encode, not even a star.
        return URLEncoder.encode(text, UTF_8).replace("+", "%20").replace("*", "%2A");
    }
}
