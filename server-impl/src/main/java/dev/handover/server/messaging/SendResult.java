package dev.handover.server.messaging;

import dev.handover.api.model.MessageFailure;
import dev.handover.api.model.MessageStatus;
import java.time.Duration;
import java.util.Optional;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * Where a message stands after a provider was asked. A cause is in our own words, since a provider's may repeat the
 * address or the link.
 *
 * @param reference the provider's id, while there is more to learn from it
 * @param pause the least that the provider asked us to wait
 */
record SendResult(
        MessageStatus status,
        @Nullable String reference,
        @Nullable MessageFailure failure,
        Duration pause) {
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);

    static SendResult sent(@Nullable String reference) {
        return new SendResult(MessageStatus.SENT, reference, null, Duration.ZERO);
    }

    static SendResult delivered() {
        return new SendResult(MessageStatus.DELIVERED, null, null, Duration.ZERO);
    }

    static SendResult failed(String code, String cause) {
        return new SendResult(MessageStatus.FAILED, null, new MessageFailure(code, cause), Duration.ZERO);
    }

    static SendResult tryAgain(String code, String cause, Duration pause) {
        return new SendResult(MessageStatus.QUEUED, null, new MessageFailure(code, cause), pause);
    }

    /** For a provider that gave no answer. */
    static SendResult unreachable(String provider, Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof SSLException)
                return tryAgain(
                        "tls",
                        provider + " has a certificate that this server does not trust, or no TLS at that port.",
                        Duration.ZERO);
        }
        return tryAgain("unreachable", provider + " could not be reached, or did not answer in time.", Duration.ZERO);
    }

    /** The wait before the next try or question, which grows with the message's age. Empty if nothing is left to do. */
    Optional<Duration> nextAfter(Duration age) {
        if (status != MessageStatus.QUEUED && reference == null) return Optional.empty();
        long seconds = Math.max(Math.max(1, age.toSeconds() / 2), pause.toSeconds());
        return Optional.of(Duration.ofSeconds(Math.min(seconds, LONGEST_PAUSE.toSeconds())));
    }
}
