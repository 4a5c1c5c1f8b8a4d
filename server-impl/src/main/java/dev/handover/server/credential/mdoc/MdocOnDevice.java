package dev.handover.server.credential.mdoc;

import com.authlete.cbor.CBORItem;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.ECKey;
import java.util.Map;

/** An issued mDoc from its holder's side, for the phones that a sandbox plays. It discloses every element. */
public final class MdocOnDevice {
    private final String docType;
    private final CborNode issuerSigned;

    public MdocOnDevice(String docType, byte[] issuerSigned) {
        this.docType = docType;
        this.issuerSigned = CborNode.decode("The IssuerSigned", issuerSigned);
    }

    public String text(Element element) {
        return issuerSigned.get("nameSpaces").get(element.namespaceIn(docType)).items().stream()
                .map(CborNode::embedded)
                .filter(item -> item.get("elementIdentifier").text().equals(element.identifier()))
                .findFirst()
                .orElseThrow()
                .get("elementValue")
                .text();
    }

    /** What {@link Presentation} reads. */
    public byte[] deviceResponse(Challenge challenge, ECKey deviceKey) {
        CBORItem noElements = Cbor.embedded(Cbor.map(Map.of()));
        CBORItem signature;
        try {
            signature =
                    Sign1.signDetached(deviceKey.toPrivateKey(), challenge.deviceAuthentication(docType, noElements));
        } catch (JOSEException e) {
            throw new IllegalArgumentException("The device key cannot sign", e);
        }
        CBORItem deviceSigned = Cbor.map(
                Map.of("nameSpaces", noElements, "deviceAuth", Cbor.map(Map.of("deviceSignature", signature))));
        CBORItem document =
                Cbor.map(Map.of("docType", docType, "issuerSigned", issuerSigned.item(), "deviceSigned", deviceSigned));
        return Cbor.map(Map.of("version", "1.0", "documents", Cbor.array(document), "status", 0))
                .encode();
    }
}
