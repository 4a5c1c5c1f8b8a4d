package dev.handover.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.handover.client.model.CloudEvent;
import dev.handover.sdk.internal.Json;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Signs a body as the relay does, so that you can test your receiver without a server. Thread-safe. */
public final class WebhookSigner {
    static final String TIMESTAMP = "X-VECU-Timestamp";
    static final String SIGNATURE = "X-VECU-Signature";

    private static final String STANDARD_PREFIX = "whsec_";

    private final SecretKeySpec key;
    private final SecretKeySpec standardKey;

    /** Takes a subscription's {@code secret}, not its {@code standardWebhooksSecret}. */
    public WebhookSigner(String secret) {
        if (secret.isBlank()) throw new IllegalArgumentException("The webhook secret must not be blank.");
        // A secret read from a file often brings its line ending.
        String text = secret.replaceAll("[\\r\\n]+$", "");
        this.key = new SecretKeySpec(text.getBytes(UTF_8), "HmacSHA256");
        this.standardKey = standardKeyOf(text, key);
    }

    /** The headers of a delivery of this body, made now. */
    public Map<String, String> sign(byte[] body) {
        return sign(body, Instant.now());
    }

    /** The headers of a delivery made at this time. Those of Standard Webhooks are there if the body has an {@code id}. */
    public Map<String, String> sign(byte[] body, Instant time) {
        String timestamp = Long.toString(time.getEpochSecond());
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("Content-Type", "application/json");
        headers.put(TIMESTAMP, timestamp);
        headers.put(SIGNATURE, signature(timestamp, body));
        JsonNode event = Json.treeOrMissing(body);
        String id = event.path(CloudEvent.JSON_PROPERTY_ID).textValue();
        if (id != null) {
            headers.put("X-VECU-Event-ID", id);
            headers.put(
                    "X-VECU-Event-Type",
                    event.path(CloudEvent.JSON_PROPERTY_TYPE).asText());
            headers.put("webhook-id", id);
            headers.put("webhook-timestamp", timestamp);
            headers.put(
                    "webhook-signature",
                    "v1," + Base64.getEncoder().encodeToString(hmac(standardKey, id + "." + timestamp + ".", body)));
        }
        return Collections.unmodifiableMap(headers);
    }

    String signature(String timestamp, byte[] body) {
        return "sha256=" + HexFormat.of().formatHex(hmac(key, timestamp + ".", body));
    }

    /** A secret that is already in the form of Standard Webhooks holds that signature's key in base64. */
    private static SecretKeySpec standardKeyOf(String text, SecretKeySpec plain) {
        if (!text.startsWith(STANDARD_PREFIX)) return plain;
        try {
            return new SecretKeySpec(
                    Base64.getDecoder().decode(text.substring(STANDARD_PREFIX.length())), plain.getAlgorithm());
        } catch (IllegalArgumentException notBase64) {
            return plain;
        }
    }

    private static byte[] hmac(SecretKeySpec key, String prefix, byte[] body) {
        try {
            Mac mac = Mac.getInstance(key.getAlgorithm());
            mac.init(key);
            mac.update(prefix.getBytes(UTF_8));
            return mac.doFinal(body);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has HMAC-SHA256.", e);
        }
    }
}
