package dev.handover.server.credential.mdoc;

import com.authlete.cbor.CBORItem;
import dev.handover.server.platform.Crypto;

/** The parts of an OpenID4VP request that a device's signature covers, so that it answers no other. */
public record Challenge(String clientId, String nonce, String responseUri) {

    /** The bytes that the device signs. */
    byte[] deviceAuthentication(String docType, CBORItem deviceNamespaces) {
        return Cbor.embedded(Cbor.array("DeviceAuthentication", sessionTranscript(), docType, deviceNamespaces))
                .encode();
    }

    /** OpenID4VP 1.0, appendix B.2.6.1. The inner null is the key thumbprint of an encrypted response. */
    CBORItem sessionTranscript() {
        byte[] info = Cbor.array(clientId, nonce, null, responseUri).encode();
        return Cbor.array(null, null, Cbor.array("OpenID4VPHandover", Crypto.sha256(info)));
    }
}
