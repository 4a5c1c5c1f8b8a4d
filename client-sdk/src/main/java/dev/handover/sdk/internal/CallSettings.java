package dev.handover.sdk.internal;

import dev.handover.client.model.SandboxFault;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What a caller chose for a call. Null leaves the choice to the client, and then to the default. */
public record CallSettings(
        @Nullable Duration timeout,
        @Nullable Integer maxRetries,
        @Nullable String idempotencyKey,
        @Nullable String correlationId,
        @Nullable SandboxFault sandboxFault) {

    CallSettings over(CallSettings base) {
        return new CallSettings(
                timeout != null ? timeout : base.timeout,
                maxRetries != null ? maxRetries : base.maxRetries,
                idempotencyKey != null ? idempotencyKey : base.idempotencyKey,
                correlationId != null ? correlationId : base.correlationId,
                sandboxFault != null ? sandboxFault : base.sandboxFault);
    }
}
