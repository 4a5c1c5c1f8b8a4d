package dev.handover.sdk;

import dev.handover.client.model.SandboxFault;
import dev.handover.sdk.internal.CallSettings;
import java.time.Duration;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Settings for single calls, given to {@link HandoverClient#withOptions}. Immutable: each method returns a copy.
 */
public final class RequestOptions {
    private static final RequestOptions DEFAULTS = new RequestOptions(null, null, null, null, null);
    private static final Pattern HEADER_TEXT = Pattern.compile("[!-~]([ -~]*[!-~])?");

    private final @Nullable Duration timeout;
    private final @Nullable Integer maxRetries;
    private final @Nullable String idempotencyKey;
    private final @Nullable String correlationId;
    private final @Nullable SandboxFault sandboxFault;

    private RequestOptions(
            @Nullable Duration timeout,
            @Nullable Integer maxRetries,
            @Nullable String idempotencyKey,
            @Nullable String correlationId,
            @Nullable SandboxFault sandboxFault) {
        this.timeout = timeout;
        this.maxRetries = maxRetries;
        this.idempotencyKey = idempotencyKey;
        this.correlationId = correlationId;
        this.sandboxFault = sandboxFault;
    }

    /** Options that change nothing. */
    public static RequestOptions defaults() {
        return DEFAULTS;
    }

    /** The longest that a call may take in all, with its sign-in, its retries and the waits between them. */
    public RequestOptions timeout(Duration timeout) {
        if (timeout.isNegative() || timeout.isZero()) {
            throw new IllegalArgumentException("The timeout must be positive, but is " + timeout + ".");
        }
        return new RequestOptions(timeout, maxRetries, idempotencyKey, correlationId, sandboxFault);
    }

    /** How often a failed request is sent again, where that is safe and may help. */
    public RequestOptions maxRetries(int maxRetries) {
        if (maxRetries < 0)
            throw new IllegalArgumentException("maxRetries must be 0 or more, but is " + maxRetries + ".");
        return new RequestOptions(timeout, maxRetries, idempotencyKey, correlationId, sandboxFault);
    }

    /** Replaces the random key, so that a request stays safe to repeat after your own process restarts. */
    public RequestOptions idempotencyKey(String key) {
        return new RequestOptions(
                timeout, maxRetries, headerText("idempotency key", key, 255), correlationId, sandboxFault);
    }

    /** Replaces the random id that ties a request to the server's logs and to its events. */
    public RequestOptions correlationId(String id) {
        return new RequestOptions(
                timeout, maxRetries, idempotencyKey, headerText("correlation id", id, 128), sandboxFault);
    }

    /** Has a sandbox rehearse a failure, in the operations that can. */
    public RequestOptions sandboxFault(SandboxFault fault) {
        return new RequestOptions(timeout, maxRetries, idempotencyKey, correlationId, fault);
    }

    CallSettings settings() {
        return new CallSettings(timeout, maxRetries, idempotencyKey, correlationId, sandboxFault);
    }

    private static String headerText(String name, String value, int maxLength) {
        String text = value.strip();
        if (text.length() > maxLength || !HEADER_TEXT.matcher(text).matches()) {
            throw new IllegalArgumentException(
                    "The " + name + " must be 1 to " + maxLength + " printable ASCII characters.");
        }
        return text;
    }
}
