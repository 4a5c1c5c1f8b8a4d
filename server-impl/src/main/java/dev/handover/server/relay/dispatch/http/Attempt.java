package dev.handover.server.relay.dispatch.http;

import static java.util.Objects.requireNonNullElse;

import dev.handover.server.platform.outbound.Answer;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.concurrent.CompletionException;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * One try at a delivery. Its texts come from the receiver, and are cleaned so that they can always be stored.
 *
 * @param status null when no answer came
 * @param retryAfter zero when the receiver asked for no wait
 */
public record Attempt(
        OffsetDateTime startedAt,
        OffsetDateTime endedAt,
        @Nullable Integer status,
        @Nullable String excerpt,
        @Nullable String error,
        Duration retryAfter) {
    private static final int EXCERPT_LENGTH = 1024;
    private static final int ERROR_LENGTH = 500;
    /** Enough for the excerpt in any charset, and for the whole of a secret that begins in it. */
    private static final int EXCERPT_BYTES = 4 * EXCERPT_LENGTH + 8192;

    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\\t\\n\\r]]");

    static Attempt answered(OffsetDateTime startedAt, OffsetDateTime endedAt, Answer answer, Redaction redaction) {
        int status = answer.status();
        String text = redaction.applyTo(answer.text(EXCERPT_BYTES));
        String location = status / 100 == 3 ? answer.header("Location") : null;
        return new Attempt(
                startedAt,
                endedAt,
                status,
                text.isEmpty() ? null : clean(text, EXCERPT_LENGTH),
                location == null
                        ? null
                        : clean("Redirects are not followed. Location: " + redaction.applyTo(location), ERROR_LENGTH),
                answer.retryAfter(endedAt.toInstant()));
    }

    static Attempt unanswered(OffsetDateTime startedAt, OffsetDateTime endedAt, Throwable failure) {
        return new Attempt(startedAt, endedAt, null, null, clean(describe(failure), ERROR_LENGTH), Duration.ZERO);
    }

    static String describe(Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        String message = requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
        return cause instanceof SSLException ? "TLS failed: " + message : message;
    }

    public boolean succeeded() {
        return status != null && status / 100 == 2;
    }

    public boolean isGone() {
        return status != null && status == 410;
    }

    public boolean isThrottled() {
        return status != null && status == 429;
    }

    public boolean blamesTheUrl() {
        return status != null && (status / 100 == 3 || status == 404 || status == 405);
    }

    public boolean isTransient() {
        return status == null || status >= 500 || isThrottled();
    }

    public int durationMs() {
        return (int) Math.max(
                0,
                Math.min(Integer.MAX_VALUE, Duration.between(startedAt, endedAt).toMillis()));
    }

    private static String clean(String text, int length) {
        int end = Math.min(text.length(), length);
        if (end > 0 && Character.isHighSurrogate(text.charAt(end - 1))) end--;
        return CONTROLS.matcher(text.substring(0, end)).replaceAll("\uFFFD");
    }
}
