package dev.handover.server.relay.subscription;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import dev.handover.api.model.AuthConfig;
import dev.handover.api.model.AuthType;
import dev.handover.api.model.ErrorCode;
import dev.handover.server.platform.Refusal;
import java.net.URI;
import java.time.Duration;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** Where a subscription's events go, and what they carry to prove their sender. */
public record Destination(
        URI url, AuthConfig auth, @Nullable PreviousSecret previous) {
    public record PreviousSecret(String secret, OffsetDateTime expiresAt) {}

    public AuthType type() {
        return requireNonNull(auth.getType());
    }

    public @Nullable PreviousSecret previousAt(OffsetDateTime now) {
        return previous != null && now.isBefore(previous.expiresAt()) ? previous : null;
    }

    Destination rotated(@Nullable String secret, Duration overlap, OffsetDateTime now) {
        String present = auth.getSecret();
        if (present == null) {
            throw new Refusal(
                    ErrorCode.SECRET_NOT_ROTATABLE,
                    "The subscription uses " + type() + ". To change its credentials, PATCH its authConfig.");
        }
        return new Destination(
                url,
                AuthConfigs.redacted(auth).secret(requireNonNullElseGet(secret, AuthConfigs::newSecret)),
                overlap.isZero() ? null : new PreviousSecret(present, now.plus(overlap)));
    }

    @Override
    public String toString() {
        // Neither the secrets nor the URL, whose path is often one too.
        return type() + " to " + url.getHost();
    }
}
