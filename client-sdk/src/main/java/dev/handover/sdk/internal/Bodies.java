package dev.handover.sdk.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import feign.RequestTemplate;
import feign.codec.EncodeException;
import feign.codec.Encoder;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a request's body: a form for the token route, a file as it is, and JSON for the rest. */
final class Bodies implements Encoder {
    @Override
    public void encode(@Nullable Object body, Type type, RequestTemplate request) {
        if (type.equals(MAP_STRING_WILDCARD) && body instanceof Map<?, ?> form) {
            request.body(form.entrySet().stream()
                    .map(field -> field.getKey() + "=" + Routes.encode(field.getValue()))
                    .collect(Collectors.joining("&")));
            return;
        }
        if (body instanceof FileContent file) {
            request.body(file.bytes, null);
            return;
        }
        try {
            request.body(Json.MAPPER.writeValueAsBytes(requireNonNullElse(body, Map.of())), UTF_8);
        } catch (JsonProcessingException e) {
            throw new EncodeException("The request cannot be written as JSON.", e);
        }
    }
}
