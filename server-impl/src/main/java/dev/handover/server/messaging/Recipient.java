package dev.handover.server.messaging;

import dev.handover.api.model.MessageChannel;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Whom a message is for.
 *
 * @param address a phone in E.164 form, or an e-mail address
 * @param language a BCP 47 tag
 * @param driverId the saved driver whose phone it is
 */
public record Recipient(
        MessageChannel channel,
        String address,
        String language,
        @Nullable UUID driverId) {
    private static final int DIGITS_SHOWN = 4;

    /** Enough for someone who knows the address to recognise it, and too little to write to it. */
    public String masked() {
        if (channel == MessageChannel.SMS) return "…" + address.substring(Math.max(0, address.length() - DIGITS_SHOWN));
        return address.charAt(0) + "…" + address.substring(address.lastIndexOf('@'));
    }

    @Override
    public String toString() {
        return masked();
    }
}
