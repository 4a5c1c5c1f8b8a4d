package dev.handover.server.credential.mdoc;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.ECKey;
import dev.handover.server.platform.Crypto;
import java.security.MessageDigest;
import java.security.PublicKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The one document of a wallet's {@code DeviceResponse}. Nothing in it is true until {@link #isSignedByIssuer} and
 * {@link #isUnaltered} say so, and it is not known to be its holder's until {@link #answers} does.
 */
public final class Presentation {

    private record Item(Object namespace, String identifier, int digestId, CborNode value, CborNode encoded) {}

    private final String docType;
    private final Sign1 issuerAuth;
    private final byte[] signedByIssuer;
    private final Optional<byte[]> certificate;
    private final CborNode securityObject;
    private final List<Item> items = new ArrayList<>();
    private final CborNode deviceNamespaces;
    private final Sign1 deviceSignature;

    /** @throws MalformedMdocException if the bytes are not a {@code DeviceResponse} with one document */
    public Presentation(byte[] deviceResponse) {
        var documents = CborNode.decode("The DeviceResponse", deviceResponse)
                .get("documents")
                .items();
        if (documents.size() != 1) throw new MalformedMdocException("The DeviceResponse must hold one document.");
        var document = documents.get(0);
        var issuerSigned = document.get("issuerSigned");
        var deviceSigned = document.get("deviceSigned");
        docType = document.get("docType").text();
        issuerAuth = new Sign1(issuerSigned.get("issuerAuth"));
        signedByIssuer = issuerAuth.payload();
        certificate = issuerAuth.certificate();
        securityObject = CborNode.decode("The security object", signedByIssuer).embedded();
        deviceNamespaces = deviceSigned.get("nameSpaces");
        deviceSignature = new Sign1(deviceSigned.get("deviceAuth").get("deviceSignature"));
        issuerSigned.find("nameSpaces").ifPresent(all -> all.members().forEach(this::readItems));
    }

    private void readItems(Object namespace, CborNode encodedItems) {
        for (CborNode encoded : encodedItems.items()) {
            CborNode item = encoded.embedded();
            String identifier = item.get("elementIdentifier").text();
            items.add(
                    new Item(namespace, identifier, item.get("digestID").integer(), item.get("elementValue"), encoded));
        }
    }

    /** The DER certificate that it names as its signer. */
    Optional<byte[]> issuerCertificate() {
        return certificate;
    }

    public boolean isSignedByIssuer(PublicKey key) {
        return issuerAuth.isSignedBy(key, signedByIssuer);
    }

    /** The type appears twice, and the issuer signs only the inner one. */
    public boolean isOfType(String expected) {
        return docType.equals(expected) && securityObject.get("docType").text().equals(expected);
    }

    public boolean isUnaltered() {
        var digests = securityObject.get("valueDigests");
        return items.stream()
                .allMatch(item -> digests.find(item.namespace())
                        .flatMap(namespace -> namespace.find(item.digestId()))
                        .filter(digest -> MessageDigest.isEqual(
                                digest.bytes(),
                                Crypto.sha256(item.encoded().item().encode())))
                        .isPresent());
    }

    public boolean discloses(Element element) {
        return find(element).isPresent();
    }

    public String text(Element element) {
        return find(element).orElseThrow().value().text();
    }

    public Instant validUntil() {
        return securityObject.get("validityInfo").get("validUntil").time();
    }

    long statusPosition() {
        CborNode slot = securityObject.get("status").get("status_list");
        return new StatusSlot(slot.get("uri").text(), slot.get("idx").integer()).position();
    }

    ECKey deviceKey() {
        return CoseKeys.decode(securityObject.get("deviceKeyInfo").get("deviceKey"));
    }

    /** Whether the key that the issuer bound it to signed it for this very request. */
    public boolean answers(Challenge challenge) {
        try {
            return deviceSignature.isSignedBy(
                    deviceKey().toPublicKey(), challenge.deviceAuthentication(docType, deviceNamespaces.item()));
        } catch (JOSEException e) {
            throw new IllegalStateException("An mDoc that we signed has an unusable device key", e);
        }
    }

    /** The same for every copy of this presentation, and for no other. */
    public byte[] fingerprint() {
        return Crypto.sha256(deviceSignature.signature());
    }

    private Optional<Item> find(Element element) {
        return items.stream()
                .filter(item -> item.namespace().equals(element.namespaceIn(docType))
                        && item.identifier().equals(element.identifier()))
                .findFirst();
    }
}
