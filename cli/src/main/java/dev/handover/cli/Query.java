package dev.handover.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.handover.sdk.HandoverClient;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands that ask and print have in common: finding the server, and {@code --json}. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
public final class Query {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .build();

    @Mixin
    Connection connection;

    @Option(names = "--json", description = "Print JSON, as the API gives it.")
    boolean json;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    public <T> void print(Function<HandoverClient, T> call, Function<T, Object> forPeople) {
        HandoverClient client = connection.open();
        try {
            T result = call.apply(client);
            Object document = result instanceof List<?> ? Map.of("items", result) : result;
            command.commandLine()
                    .getOut()
                    .println(
                            json
                                    ? JSON.writerWithDefaultPrettyPrinter().writeValueAsString(document)
                                    : forPeople.apply(result));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
