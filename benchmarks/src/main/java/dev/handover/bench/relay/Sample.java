package dev.handover.bench.relay;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.server.platform.Crypto;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.function.BiConsumer;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A real event, which the baselines sign and post with the same headers as the relay. */
record Sample(String body) {
    private static final String EVENT_ID = "evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a46";
    private static final SecretKeySpec KEY = new SecretKeySpec(Crypto.randomBytes(64), "HmacSHA256");
    private static final ThreadLocal<Mac> MAC = ThreadLocal.withInitial(() -> {
        try {
            var mac = Mac.getInstance("HmacSHA256");
            mac.init(KEY);
            return mac;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    });

    static void sign(byte[] body, String deliveryId, BiConsumer<String, String> header) {
        String timestamp = String.valueOf(System.currentTimeMillis() / 1000);
        header.accept("X-VECU-Event-ID", EVENT_ID);
        header.accept("X-VECU-Event-Type", "custody.authorization.created");
        header.accept("X-VECU-Delivery-ID", deliveryId);
        header.accept("X-VECU-Timestamp", timestamp);
        header.accept("X-VECU-Retry-Count", "0");
        header.accept("X-VECU-Signature", "sha256=" + HexFormat.of().formatHex(hmac(timestamp + ".", body)));
        header.accept("webhook-id", EVENT_ID);
        header.accept("webhook-timestamp", timestamp);
        header.accept(
                "webhook-signature",
                "v1," + Base64.getEncoder().encodeToString(hmac(EVENT_ID + "." + timestamp + ".", body)));
    }

    private static byte[] hmac(String prefix, byte[] body) {
        Mac mac = MAC.get();
        mac.update(prefix.getBytes(UTF_8));
        return mac.doFinal(body);
    }
}
