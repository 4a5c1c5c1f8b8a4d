package dev.handover.server.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.util.Base64URL;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Against Java's own provider, which signed the heads of release 1.0.0 and which the command line checks with. */
class Es256Test {
    private static final JWSHeader HEADER = new JWSHeader(JWSAlgorithm.ES256);
    private static final byte[] HEAD = "a head".getBytes(UTF_8);

    private final ECKey key = new ECKeyGenerator(Curve.P_256).generate();
    private final Es256 ours = new Es256(key);

    Es256Test() throws JOSEException {}

    @Test
    void eachAcceptsTheOthersSignature() throws JOSEException {
        assertThat(ours.verify(HEADER, HEAD, new ECDSASigner(key).sign(HEADER, HEAD)))
                .isTrue();
        assertThat(new ECDSAVerifier(key).verify(HEADER, HEAD, ours.sign(HEADER, HEAD)))
                .isTrue();
    }

    @Test
    void aSignatureThatStartsWithAZeroKeepsItsLength() throws JOSEException {
        Base64URL signature = ours.sign(HEADER, HEAD);
        while (signature.decode()[0] != 0 && signature.decode()[32] != 0) signature = ours.sign(HEADER, HEAD);

        assertThat(new ECDSAVerifier(key).verify(HEADER, HEAD, signature)).isTrue();
    }

    @Test
    void nothingElsePasses() throws JOSEException {
        byte[] genuine = ours.sign(HEADER, HEAD).decode();
        byte[] tooLarge = new byte[64];
        Arrays.fill(tooLarge, (byte) 0xFF);
        byte[] anothers = new Es256(new ECKeyGenerator(Curve.P_256).generate())
                .sign(HEADER, HEAD)
                .decode();

        for (byte[] forged : List.of(
                new byte[0], new byte[64], tooLarge, anothers, Arrays.copyOf(genuine, 63), Arrays.copyOf(genuine, 65)))
            assertThat(ours.verify(HEADER, HEAD, Base64URL.encode(forged))).isFalse();
        assertThat(ours.verify(HEADER, "another head".getBytes(UTF_8), Base64URL.encode(genuine)))
                .isFalse();
        assertThat(ours.verify(new JWSHeader(JWSAlgorithm.HS256), HEAD, Base64URL.encode(genuine)))
                .isFalse();
    }
}
