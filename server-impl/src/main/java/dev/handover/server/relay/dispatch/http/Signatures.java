package dev.handover.server.relay.dispatch.http;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.ExtraSignature;
import dev.handover.api.model.SignedContent;
import dev.handover.server.platform.Crypto;
import dev.handover.server.relay.delivery.QueuedDelivery;
import dev.handover.server.relay.subscription.Destination;
import dev.handover.server.relay.subscription.SigningSecret;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;

/** The HMAC headers of one attempt: VECU's, those of Standard Webhooks, and the subscription's extra one. */
final class Signatures {

    private Signatures() {}

    static void addTo(
            Map<String, String> headers, Destination destination, QueuedDelivery delivery, OffsetDateTime now) {
        String timestamp = String.valueOf(now.toEpochSecond());
        SigningSecret secret = requireNonNull(destination.secret());
        var previous = destination.previousAt(now);
        // These headers hold one signature each, so a receiver that still has the old secret needs an attempt of its
        // own.
        boolean asBefore = previous != null && delivery.withPreviousSecret();
        byte[] key = asBefore ? requireNonNull(previous).secret().key() : secret.key();
        String timed = hex(key, timestamp + ".", delivery);
        headers.put("X-VECU-Signature", "sha256=" + timed);
        String standard = standard(secret.standardWebhooksKey(), timestamp, delivery);

        if (previous != null) {
            SigningSecret old = previous.secret();
            headers.put("X-VECU-Signature-Previous", "sha256=" + hex(old.key(), timestamp + ".", delivery));
            standard += " " + standard(old.standardWebhooksKey(), timestamp, delivery);
        }
        headers.put("webhook-id", delivery.eventId());
        headers.put("webhook-timestamp", timestamp);
        headers.put("webhook-signature", standard);

        ExtraSignature extra = destination.auth().getExtraSignature();
        if (extra == null) return;
        String digest = extra.getSigns() == SignedContent.BODY ? hex(key, "", delivery) : timed;
        headers.put(extra.getHeader(), requireNonNullElse(extra.getPrefix(), "") + digest);
        if (extra.getTimestampHeader() != null) headers.put(extra.getTimestampHeader(), timestamp);
    }

    private static String hex(byte[] key, String before, QueuedDelivery delivery) {
        return HexFormat.of().formatHex(Crypto.hmacOfBody(key, before, delivery.body()));
    }

    private static String standard(byte[] key, String timestamp, QueuedDelivery delivery) {
        return "v1,"
                + Base64.getEncoder()
                        .encodeToString(
                                Crypto.hmacOfBody(key, delivery.eventId() + "." + timestamp + ".", delivery.body()));
    }
}
