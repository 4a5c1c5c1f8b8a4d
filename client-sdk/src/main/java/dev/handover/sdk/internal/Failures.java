package dev.handover.sdk.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.handover.client.model.OAuthError;
import dev.handover.client.model.Problem;
import dev.handover.sdk.error.ErrorResponse;
import dev.handover.sdk.error.HandoverException;
import dev.handover.sdk.error.UnexpectedResponseException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/** Reads a failed answer. It may be the server's problem, an OAuth error, or a proxy's page. */
final class Failures {
    private static final int EXCERPT_LENGTH = 300;

    private Failures() {}

    static HandoverException of(HttpResponse<byte[]> answer, Call call) {
        // The JDK gives this answer no body at all when it refuses a tunnel.
        if (answer.statusCode() == 407) {
            var refusal = new Problem().message("The proxy wants a user and password, or did not accept them.");
            return complete(answer, "", refusal, call).toException();
        }
        JsonNode body = Json.treeOrMissing(answer.body());
        Problem problem = problemIn(body).orElse(null);
        String code =
                problem == null ? "" : body.path(Problem.JSON_PROPERTY_CODE).asText();
        if (problem == null
                && body.path(OAuthError.JSON_PROPERTY_ERROR).isTextual()
                && answer.uri().getPath().endsWith("/oauth2/token")) {
            code = body.path(OAuthError.JSON_PROPERTY_ERROR).asText();
            problem = new Problem()
                    .message(body.path(OAuthError.JSON_PROPERTY_ERROR_DESCRIPTION)
                            .asText("The sign-in was refused."));
        }
        if (problem == null) problem = new Problem().message(describe(answer));
        return complete(answer, code, problem, call).toException();
    }

    /** A success whose body is not what the operation returns. */
    static UnexpectedResponseException unreadable(HttpResponse<byte[]> answer, Call call, Throwable cause) {
        // JSON gets no excerpt, since it may hold a secret or a token.
        String message =
                answer.headers().firstValue("Content-Type").orElse("").contains("json") && answer.body().length > 0
                        ? "The answer's JSON does not fit the contract" + Json.misfit("", cause) + "."
                        : describe(answer);
        return new UnexpectedResponseException(complete(answer, "", new Problem().message(message), call));
    }

    private static ErrorResponse complete(HttpResponse<byte[]> answer, String code, Problem problem, Call call) {
        problem.setStatus(answer.statusCode());
        if (problem.getCorrelationId() == null) problem.setCorrelationId(call.correlationId());
        Duration retryAfter = answer.headers()
                .firstValue("Retry-After")
                .flatMap(Failures::retryAfter)
                .orElse(null);
        return new ErrorResponse(answer.statusCode(), code, problem, retryAfter);
    }

    private static Optional<Problem> problemIn(JsonNode body) {
        if (!body.path(Problem.JSON_PROPERTY_CODE).isTextual()) return Optional.empty();
        try {
            return Optional.of(Json.MAPPER.treeToValue(body, Problem.class));
        } catch (JsonProcessingException someoneElsesJson) {
            return Optional.empty();
        }
    }

    private static String describe(HttpResponse<byte[]> answer) {
        Optional<String> location = answer.headers().firstValue("Location");
        if (answer.statusCode() / 100 == 3 && location.isPresent()) {
            return "The answer redirects to " + oneLine(location.get()) + ". Check the base URL.";
        }
        String text = oneLine(new String(answer.body(), 0, Math.min(answer.body().length, 16 * EXCERPT_LENGTH), UTF_8));
        return text.isEmpty() ? "The answer has no body." : "The answer is not from the API: " + text;
    }

    private static String oneLine(String text) {
        String line = text.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
        return line.length() <= EXCERPT_LENGTH ? line : line.substring(0, EXCERPT_LENGTH) + "…";
    }

    private static Optional<Duration> retryAfter(String header) {
        String value = header.strip();
        if (value.matches("\\d{1,18}")) return Optional.of(Duration.ofSeconds(Long.parseLong(value)));
        try {
            Duration wait =
                    Duration.between(Instant.now(), DateTimeFormatter.RFC_1123_DATE_TIME.parse(value, Instant::from));
            return Optional.of(wait.isNegative() ? Duration.ZERO : wait);
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
