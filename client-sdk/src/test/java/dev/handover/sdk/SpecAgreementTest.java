package dev.handover.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.handover.client.model.ErrorCode;
import dev.handover.client.model.Problem;
import dev.handover.sdk.error.ErrorResponse;
import dev.handover.sdk.error.HandoverException;
import dev.handover.sdk.error.InvalidConfigurationException;
import dev.handover.sdk.error.RateLimitException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The SDK's tables of errors and events say what the spec says. */
class SpecAgreementTest {
    @Test
    void eachErrorCodeHasAnExceptionOfItsOwn() throws IOException {
        Set<Class<?>> taken = new HashSet<>();
        for (var entry : spec("schemas/errors.yaml").at("/ErrorCode/x-codes").properties()) {
            int status = entry.getValue().path("status").asInt();
            Class<?> type = exception(status, entry.getKey()).getClass();
            boolean namesItsFamily =
                    Set.of("VALIDATION_ERROR", "UNAUTHENTICATED").contains(entry.getKey());
            Class<?> family = exception(status, "NEW_IN_A_LATER_RELEASE").getClass();

            assertThat(taken.add(type) && (namesItsFamily || type != family))
                    .as("%s has its own exception in ErrorTypes", entry.getKey())
                    .isTrue();
            if (!InvalidConfigurationException.class.isAssignableFrom(type) && type != RateLimitException.class) {
                assertThat(type).as(entry.getKey()).isAssignableTo(family);
            }
        }
        assertThat(taken).hasSize(ErrorCode.values().length - 1);
    }

    @Test
    void theConfigurationErrorsShareAParent() {
        assertThat(List.of(exception(400, "MULTI_DRIVER_MODE_REQUIRED"), exception(400, "INVALID_ORIGIN_ADDRESS")))
                .hasOnlyElementsOfType(InvalidConfigurationException.class);
    }

    @Test
    void eachEventTypeHasItsPayload() throws IOException {
        Map<String, String> specified = new TreeMap<>();
        spec("asyncapi.yaml")
                .at("/components/messages")
                .properties()
                .forEach(
                        message -> specified.put(message.getValue().path("name").asText(), message.getKey()));
        Map<String, String> known = new TreeMap<>();
        EventTypes.PAYLOADS.forEach((type, payload) -> known.put(type, payload.getSimpleName()));

        assertThat(known).containsExactlyInAnyOrderEntriesOf(specified);
    }

    private static HandoverException exception(int status, String code) {
        return new ErrorResponse(status, code, new Problem(), null).toException();
    }

    private static JsonNode spec(String file) throws IOException {
        return new YAMLMapper().readTree(Path.of("..", "api-spec", file).toFile());
    }
}
