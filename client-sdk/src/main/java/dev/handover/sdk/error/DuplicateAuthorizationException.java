package dev.handover.sdk.error;

import static java.util.Objects.requireNonNullElse;

import dev.handover.client.model.Authorization;
import java.util.Optional;
import java.util.UUID;

/** The vehicle has an active authorization at this site. Only its owner is shown which. */
public final class DuplicateAuthorizationException extends ConflictException {
    public DuplicateAuthorizationException(ErrorResponse response) {
        super(response);
    }

    /** The rule by which the two collide, whoever owns the other: {@code vin_origin_strict}, one per VIN and site. */
    public String effectiveScope() {
        // Release 1.0.0 has no other rule, and does not name it.
        return requireNonNullElse(problem().getEffectiveScope(), "vin_origin_strict");
    }

    /** Empty when another client owns it. */
    public Optional<UUID> existingAuthorizationId() {
        return Optional.ofNullable(problem().getExistingAuthorizationId());
    }

    /** Empty when another client owns it. */
    public Optional<Authorization> existingAuthorization() {
        return Optional.ofNullable(problem().getExistingAuthorization());
    }
}
