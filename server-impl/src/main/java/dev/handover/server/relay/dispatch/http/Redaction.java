package dev.handover.server.relay.dispatch.http;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import dev.handover.api.model.AuthConfig;
import dev.handover.server.platform.Json;
import dev.handover.server.relay.subscription.Destination;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the secrets that a receiver echoes out of the delivery log.
 *
 * @param credential what the request carried, which for Basic and OAuth is not what the subscription stores
 */
record Redaction(Destination destination, @Nullable String credential) {
    /** A header's value that is shorter is no secret, and would be found all over any text. */
    private static final int SHORTEST_HEADER = 6;

    String applyTo(String text) {
        if (text.isEmpty()) return text;
        AuthConfig auth = destination.auth();
        // In "Basic abc" or "Bearer abc" the last word is a secret by itself.
        var headers = destination.headers().byName().values().stream()
                .flatMap(value -> Stream.of(value, value.substring(value.lastIndexOf(' ') + 1)))
                .filter(value -> value.length() >= SHORTEST_HEADER);
        var previous = destination.previous();
        String secrets = Stream.concat(
                        headers,
                        Stream.of(
                                credential,
                                auth.getPassword(),
                                auth.getClientSecret(),
                                auth.getSecret(),
                                previous == null ? null : previous.secret().text()))
                .filter(secret -> secret != null && !secret.isEmpty())
                .flatMap(secret -> Stream.of(secret, asInJson(secret)))
                .distinct()
                // One secret may begin with another.
                .sorted(comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(joining("|"));
        return secrets.isEmpty() ? text : text.replaceAll(secrets, "[redacted]");
    }

    private static String asInJson(String secret) {
        String quoted = Json.MAPPER.writeValueAsString(secret);
        return quoted.substring(1, quoted.length() - 1);
    }

    @Override
    public String toString() {
        return "Redaction for " + destination;
    }
}
