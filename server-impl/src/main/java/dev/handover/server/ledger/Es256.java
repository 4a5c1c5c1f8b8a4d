package dev.handover.server.ledger;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.JWSVerifier;
import com.nimbusds.jose.jca.JCAContext;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.util.Base64URL;
import dev.handover.server.platform.Crypto;
import java.math.BigInteger;
import java.util.Set;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.crypto.params.ECDomainParameters;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.crypto.signers.PlainDSAEncoding;

/**
 * Signs and verifies with one P-256 key, by Bouncy Castle. That keeps tables for the curve's base and for the key, which
 * Java 17's own provider does not, and every ledger entry costs a signature and a check.
 */
final class Es256 implements JWSSigner, JWSVerifier {
    private static final ECDomainParameters CURVE = new ECDomainParameters(CustomNamedCurves.getByName("secp256r1"));

    private final ECPrivateKeyParameters privateKey;
    private final ECPublicKeyParameters publicKey;

    Es256(ECKey key) {
        privateKey = new ECPrivateKeyParameters(key.getD().decodeToBigInteger(), CURVE);
        publicKey = new ECPublicKeyParameters(
                CURVE.getCurve()
                        .createPoint(key.getX().decodeToBigInteger(), key.getY().decodeToBigInteger()),
                CURVE);
    }

    @Override
    public Base64URL sign(JWSHeader header, byte[] content) {
        var ecdsa = new ECDSASigner();
        ecdsa.init(true, privateKey);
        BigInteger[] pair = ecdsa.generateSignature(Crypto.sha256(content));
        return Base64URL.encode(PlainDSAEncoding.INSTANCE.encode(CURVE.getN(), pair[0], pair[1]));
    }

    @Override
    public boolean verify(JWSHeader header, byte[] content, Base64URL signature) {
        if (!header.getAlgorithm().equals(JWSAlgorithm.ES256) || header.getCriticalParams() != null) return false;
        try {
            BigInteger[] pair = PlainDSAEncoding.INSTANCE.decode(CURVE.getN(), signature.decode());
            var ecdsa = new ECDSASigner();
            ecdsa.init(false, publicKey);
            return ecdsa.verifySignature(Crypto.sha256(content), pair[0], pair[1]);
        } catch (IllegalArgumentException wrongLengthOrRange) {
            return false;
        }
    }

    @Override
    public Set<JWSAlgorithm> supportedJWSAlgorithms() {
        return Set.of(JWSAlgorithm.ES256);
    }

    @Override
    public JCAContext getJCAContext() {
        return new JCAContext();
    }
}
