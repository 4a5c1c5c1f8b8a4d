package dev.handover.server.licence;

import dev.handover.api.model.LicenceResult;
import java.time.OffsetDateTime;
import java.util.Optional;

/**
 * What a gate found of one driver's licence.
 *
 * @param holderId the owner's mapped key
 * @param newOnFile whether what it was compared with is too young to rely on
 */
public record LicenceFinding(String holderId, LicenceResult result, OffsetDateTime at, boolean newOnFile) {
    public boolean isMatch() {
        return result == LicenceResult.MATCH;
    }

    /** What a release that goes ahead must say. */
    public Optional<String> warning() {
        return switch (result) {
            case MISMATCH -> Optional.of("The licence that the gate scanned is not the one on file for the driver.");
            case EXPIRED -> Optional.of("The driver's licence has expired.");
            case MATCH ->
                newOnFile
                        ? Optional.of(
                                "The licence matched, but had been on file for under a day, or only since after the authorization was made.")
                        : Optional.empty();
        };
    }
}
