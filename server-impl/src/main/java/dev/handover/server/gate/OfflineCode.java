package dev.handover.server.gate;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Refusal;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a phone with no signal shows. It has only letters and digits, which a hand scanner can type in either case. */
final class OfflineCode {
    private static final Pattern FORM = Pattern.compile("(?i)HO1(\\p{XDigit}{128})(\\d{1,18})");

    private final long copyId;
    private final byte[] signature;

    OfflineCode(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches())
            throw Refusal.invalid("code", "is not the whole code that a phone with no signal shows. Scan it again");
        signature = HexFormat.of().parseHex(parts.group(1));
        copyId = Long.parseLong(parts.group(2));
    }

    long copyId() {
        return copyId;
    }

    byte[] signature() {
        return signature.clone();
    }

    /** The question's token is the nonce, as it is all that the gate's link carries. The prefix keeps a JWT or an mDoc's signature out. */
    byte[] signedFor(Question question) {
        return ("handover-offline-code:1:" + question.token() + ":" + copyId).getBytes(US_ASCII);
    }

    /** Of the signature's first half, since anyone can turn the second into another that is as good. */
    byte[] fingerprint() {
        return Crypto.sha256(Arrays.copyOf(signature, signature.length / 2));
    }
}
