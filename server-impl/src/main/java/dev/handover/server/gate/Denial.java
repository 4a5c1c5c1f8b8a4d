package dev.handover.server.gate;

import dev.handover.api.model.DenialReason;
import dev.handover.server.credential.mdoc.Copy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why the gate refuses, the most telling reason first, and what holds the vehicle if that is one of them. */
record Denial(
        List<DenialReason> reasons,
        List<String> blockers,
        @Nullable String walletError) {
    Denial(List<DenialReason> reasons, List<String> blockers) {
        this(reasons, blockers, null);
    }

    /** Anyone who sees the QR code can send an error, so only a bare code of it reaches the guard's screen. */
    static Denial byWallet(String error) {
        if (error.equals("access_denied")) return of(DenialReason.DECLINED_BY_DRIVER);
        return new Denial(
                List.of(DenialReason.WALLET_ERROR), List.of(), error.matches("[\\w.-]{1,64}") ? error : "unreadable");
    }

    static Denial of(DenialReason reason) {
        return new Denial(List.of(reason), List.of());
    }

    static DenialReason reasonFor(Copy.Voided voided) {
        return switch (voided) {
            case REPLACED -> DenialReason.DEVICE_REPLACED;
            case REMOVED -> DenialReason.CREDENTIAL_REMOVED;
        };
    }
}
