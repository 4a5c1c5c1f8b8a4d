package dev.handover.sdk.error;

import static java.util.Objects.requireNonNullElse;

/** A 429 for a limit other than the rate of requests. Waiting does not lift it, unless its code says so. */
public class LimitExceededException extends HandoverException {
    public LimitExceededException(ErrorResponse response) {
        super(response);
    }

    /** How many there would have been. */
    public int attemptedCount() {
        return requireNonNullElse(problem().getAttemptedCount(), 0);
    }

    /** How many there may be. */
    public int maxAllowed() {
        return requireNonNullElse(problem().getMaxAllowed(), 0);
    }
}
