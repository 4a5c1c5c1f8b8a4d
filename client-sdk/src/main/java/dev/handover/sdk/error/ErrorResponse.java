package dev.handover.sdk.error;

import static java.util.Objects.requireNonNullElse;

import dev.handover.client.model.FieldError;
import dev.handover.client.model.Problem;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is known of a failed answer, whether it came from the server or from something in between. */
public final class ErrorResponse {
    private final int status;
    private final String code;
    private final Problem problem;
    private final @Nullable Duration retryAfter;

    /** Public so that a test of your own can make any error: {@code new ErrorResponse(…).toException()}. */
    public ErrorResponse(int status, String code, Problem problem, @Nullable Duration retryAfter) {
        this.status = status;
        this.code = code;
        this.problem = problem;
        this.retryAfter = retryAfter;
    }

    /** The most specific exception for this code and status. */
    public HandoverException toException() {
        return ErrorTypes.of(this);
    }

    /** For a code from a later release, or none: the parent type of the status. */
    HandoverException byStatus() {
        return switch (status) {
            case 400, 405, 413, 415, 422, 428 -> new ValidationException(this);
            case 401 -> new AuthException(this);
            case 403 -> new ForbiddenException(this);
            case 404 -> new NotFoundException(this);
            case 409, 412 -> new ConflictException(this);
            case 429 ->
                code.isEmpty() || retryAfter != null ? new RateLimitException(this) : new LimitExceededException(this);
            default -> status >= 500 ? new NetworkException(this) : new UnexpectedResponseException(this);
        };
    }

    int status() {
        return status;
    }

    String code() {
        return code;
    }

    Problem problem() {
        return problem;
    }

    Optional<Duration> retryAfter() {
        return Optional.ofNullable(retryAfter);
    }

    String summary() {
        var text = new StringBuilder().append(status);
        if (!code.isEmpty()) text.append(' ').append(code);
        String message = requireNonNullElse(problem.getMessage(), "");
        text.append(": ").append(message);
        for (FieldError detail : requireNonNullElse(problem.getDetails(), List.<FieldError>of())) {
            if (!message.contains(String.valueOf(detail.getMessage()))) {
                text.append(" [")
                        .append(detail.getField())
                        .append(": ")
                        .append(detail.getMessage())
                        .append(']');
            }
        }
        if (problem.getCorrelationId() != null) {
            text.append(" (correlation id ").append(problem.getCorrelationId()).append(')');
        }
        return text.toString();
    }
}
