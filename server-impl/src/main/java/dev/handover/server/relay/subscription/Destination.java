package dev.handover.server.relay.subscription;

import static java.util.Objects.requireNonNull;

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
        URI url,
        AuthConfig auth,
        @Nullable SigningSecret secret,
        @Nullable PreviousSecret previous,
        OwnHeaders headers) {
    public record PreviousSecret(SigningSecret secret, OffsetDateTime expiresAt) {}

    public AuthType type() {
        return requireNonNull(auth.getType());
    }

    public @Nullable PreviousSecret previousAt(OffsetDateTime now) {
        return previous != null && now.isBefore(previous.expiresAt()) ? previous : null;
    }

    Destination withHeaders(OwnHeaders wanted) {
        wanted.requireApartFrom(auth);
        return new Destination(url, auth, secret, previous, wanted);
    }

    Destination rotated(@Nullable String given, Duration overlap, OffsetDateTime now) {
        if (secret == null) {
            throw new Refusal(
                    ErrorCode.SECRET_NOT_ROTATABLE,
                    "The subscription uses " + type() + ". To change its credentials, PATCH its authConfig.");
        }
        var next = SigningSecret.of("secret", given);
        return new Destination(
                url,
                AuthConfigs.redacted(auth).secret(next.text()),
                next,
                overlap.isZero() ? null : new PreviousSecret(secret, now.plus(overlap)),
                headers);
    }

    @Override
    public String toString() {
        // Neither the secrets nor the URL, whose path is often one too.
        return type() + " to " + url.getHost();
    }
}
