package dev.handover.server.credential.mdoc;

import com.authlete.cbor.CBORItem;
import com.authlete.cbor.CBORItemList;
import com.authlete.cbor.CBORTaggedItem;
import com.authlete.cose.COSEException;
import com.authlete.cose.COSEProtectedHeader;
import com.authlete.cose.COSESigner;
import com.authlete.cose.COSEVerifier;
import com.authlete.cose.SigStructureBuilder;
import com.authlete.cose.constants.COSEAlgorithms;
import com.authlete.cose.constants.COSEHeaderParameters;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.crypto.impl.ECDSA;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A COSE_Sign1 message (RFC 9052). ES256 is the only algorithm. */
final class Sign1 {

    static final int TAG = 18;

    private final byte[] protectedHeader;
    private final boolean es256;
    private final CborNode unprotectedHeader;
    private final CborNode payload;
    private final byte[] signature;

    Sign1(CborNode message) {
        List<CborNode> parts = (message.item() instanceof CBORTaggedItem ? message.tagged(TAG) : message).items();
        if (parts.size() != 4) throw new MalformedMdocException(message.name() + " is not a COSE_Sign1.");
        protectedHeader = parts.get(0).bytes();
        es256 = CborNode.decode("The protected header", protectedHeader)
                        .get(COSEHeaderParameters.ALG)
                        .integer()
                == COSEAlgorithms.ES256;
        unprotectedHeader = parts.get(1);
        payload = parts.get(2);
        signature = parts.get(3).bytes();
    }

    static CBORItem sign(PrivateKey key, Map<Integer, ?> signed, Map<Integer, ?> unsigned, byte[] payload) {
        return sign(key, signed, unsigned, payload, true);
    }

    /** Without its payload, which the verifier works out for itself. */
    static CBORItem signDetached(PrivateKey key, byte[] payload) {
        return sign(key, Map.of(), Map.of(), payload, false);
    }

    private static CBORItem sign(
            PrivateKey key, Map<Integer, ?> signed, Map<Integer, ?> unsigned, byte[] payload, boolean attached) {
        var parameters = new HashMap<Integer, Object>(signed);
        parameters.put(COSEHeaderParameters.ALG, COSEAlgorithms.ES256);
        byte[] header = Cbor.map(parameters).encode();
        try {
            byte[] signature = COSESigner.sign(key, COSEAlgorithms.ES256, toBeSigned(header, payload));
            return Cbor.array(header, Cbor.map(unsigned), attached ? payload : null, signature);
        } catch (COSEException e) {
            throw new IllegalStateException("The key cannot sign", e);
        }
    }

    byte[] payload() {
        return payload.bytes();
    }

    byte[] signature() {
        return signature.clone();
    }

    /** The signer's certificate: {@code x5chain} is that alone, or a list that starts with it. */
    Optional<byte[]> certificate() {
        return unprotectedHeader
                .find(COSEHeaderParameters.X5CHAIN)
                .flatMap(chain -> chain.item() instanceof CBORItemList
                        ? chain.items().stream().findFirst()
                        : Optional.of(chain))
                .map(CborNode::bytes);
    }

    boolean isSignedBy(PublicKey key, byte[] content) {
        try {
            // Java 17.0.2 and older accept an all-zero signature for any key (CVE-2022-21449).
            ECDSA.ensureLegalSignature(signature, JWSAlgorithm.ES256);
            return es256
                    && COSEVerifier.verify(key, COSEAlgorithms.ES256, toBeSigned(protectedHeader, content), signature);
        } catch (COSEException | JOSEException e) {
            return false;
        }
    }

    private static byte[] toBeSigned(byte[] protectedHeader, byte[] content) {
        return new SigStructureBuilder()
                .signature1()
                .bodyAttributes(new COSEProtectedHeader(protectedHeader))
                .payload(content)
                .build()
                .encode();
    }
}
