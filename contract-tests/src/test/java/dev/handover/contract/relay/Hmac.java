package dev.handover.contract.relay;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.contract.support.Receiver;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Signatures as a receiver works them out, with none of the server's or the SDK's code. */
final class Hmac {
    private Hmac() {}

    static String hex(String secret, String prefix, byte[] body) {
        try {
            var mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
            mac.update(prefix.getBytes(UTF_8));
            return HexFormat.of().formatHex(mac.doFinal(body));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    static String vecu(String secret, Receiver.Request request) {
        return "sha256=" + hex(secret, request.header("X-VECU-Timestamp") + ".", request.body());
    }
}
