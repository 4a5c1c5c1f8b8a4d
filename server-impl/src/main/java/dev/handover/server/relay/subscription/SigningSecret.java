package dev.handover.server.relay.subscription;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Refusal;
import java.util.Base64;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * An HMAC secret. Its text is the key of every signature but that of Standard Webhooks.
 *
 * @param encoded whether that one's key is what the text holds in base64. It is stored, since a secret that release 1.0.0
 *     took in that form is not
 */
public record SigningSecret(String text, boolean encoded) {
    private static final String PREFIX = "whsec_";
    private static final int MOST_BYTES = 256;

    /** From a request, which may leave it to the server. */
    static SigningSecret of(String field, @Nullable String given) {
        if (given == null) return new SigningSecret(HexFormat.of().formatHex(Crypto.randomBytes(32)), false);
        if (given.getBytes(UTF_8).length > MOST_BYTES)
            throw Refusal.invalid(field, "must have at most " + MOST_BYTES + " bytes in UTF-8");
        return new SigningSecret(given, given.strip().startsWith(PREFIX) && isBase64(afterPrefix(given)));
    }

    public byte[] key() {
        return text.getBytes(UTF_8);
    }

    public byte[] standardWebhooksKey() {
        return encoded ? Base64.getDecoder().decode(afterPrefix(text)) : key();
    }

    String standardWebhooksForm() {
        return PREFIX + Base64.getEncoder().encodeToString(standardWebhooksKey());
    }

    /** A secret that was pasted or read from a file often brings a space or a line ending. */
    private static String afterPrefix(String text) {
        return text.strip().substring(PREFIX.length());
    }

    private static boolean isBase64(String text) {
        try {
            return Base64.getDecoder().decode(text).length > 0;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    @Override
    public String toString() {
        return "a signing secret";
    }
}
