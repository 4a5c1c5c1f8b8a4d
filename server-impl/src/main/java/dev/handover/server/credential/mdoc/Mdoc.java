package dev.handover.server.credential.mdoc;

import com.authlete.cbor.CBORItem;
import com.authlete.cose.constants.COSEAlgorithms;
import com.authlete.cose.constants.COSEHeaderParameters;
import com.nimbusds.jose.jwk.ECKey;
import dev.handover.server.platform.Crypto;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an mDoc says, and its encoding as the {@code IssuerSigned} structure of ISO 18013-5. */
public record Mdoc(String docType, Map<Element, @Nullable String> elements, Instant validUntil) {

    /** The COSE id of ES256, which signs every mDoc. */
    public static final int ALGORITHM = COSEAlgorithms.ES256;

    /** What is signed counts as signed this much earlier, or a phone with a slow clock would find it not yet valid. */
    static final Duration BACKDATING = Duration.ofMinutes(5);

    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int SALT_BYTES = 32;

    Mdoc asCopy(Copy copy) {
        var numbered = new HashMap<Element, @Nullable String>(elements);
        numbered.put(Element.COPY_ID, String.valueOf(copy.id()));
        return new Mdoc(docType, numbered, validUntil);
    }

    /** An element without a value is left out. */
    byte[] sign(Signer signer, ECKey deviceKey, StatusSlot status, Instant now) {
        var items = new HashMap<String, List<CBORItem>>();
        var digests = new HashMap<String, Map<Integer, byte[]>>();
        // Shuffled, so that a digest's id does not say which element was held back.
        var order = new ArrayList<>(elements.keySet());
        order.removeIf(element -> elements.get(element) == null);
        Collections.shuffle(order, RANDOM);
        for (int id = 0; id < order.size(); id++) {
            Element element = order.get(id);
            String namespace = element.namespaceIn(docType);
            CBORItem item = saltedItem(id, element);
            items.computeIfAbsent(namespace, unused -> new ArrayList<>()).add(item);
            digests.computeIfAbsent(namespace, unused -> new HashMap<>()).put(id, Crypto.sha256(item.encode()));
        }
        CBORItem securityObject = Cbor.map(Map.of(
                "version", "1.0",
                "docType", docType,
                "digestAlgorithm", "SHA-256",
                "valueDigests", Cbor.map(digests),
                "deviceKeyInfo", Map.of("deviceKey", CoseKeys.encode(deviceKey)),
                "validityInfo", validity(signer, now),
                "status", Map.of("status_list", Cbor.map(Map.of("idx", status.index(), "uri", status.listUri())))));
        CBORItem issuerAuth = Sign1.sign(
                signer.privateKey(),
                Map.of(),
                Map.of(COSEHeaderParameters.X5CHAIN, signer.encodedCertificate()),
                Cbor.embedded(securityObject).encode());
        return Cbor.map(Map.of("nameSpaces", Cbor.map(items), "issuerAuth", issuerAuth))
                .encode();
    }

    private CBORItem saltedItem(int id, Element element) {
        return Cbor.embedded(Cbor.map(Map.of(
                "digestID", id,
                "random", Crypto.randomBytes(SALT_BYTES),
                "elementIdentifier", element.identifier(),
                "elementValue", Cbor.of(elements.get(element)))));
    }

    /** An mDoc may not outlast its signer's certificate, as that of an identity credential otherwise would. */
    private CBORItem validity(Signer signer, Instant now) {
        CBORItem from = Cbor.time(now.minus(BACKDATING));
        Instant until = signer.outlasts(validUntil) ? validUntil : signer.expiry();
        return Cbor.map(Map.of("signed", from, "validFrom", from, "validUntil", Cbor.time(until)));
    }
}
