package dev.handover.server.platform.tls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handover.server.platform.StartupFailure;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertificateFilesTest {
    private static final Instant END = Instant.parse("2030-01-01T00:00:00Z");

    @Test
    void eachFaultNamesItsSettingAndItsCause(@TempDir Path folder) throws Exception {
        var generator = KeyPairGenerator.getInstance("EC");
        KeyPair keys = generator.generateKeyPair();
        var name = new X500Name("CN=Yard");
        byte[] signed = new JcaX509v3CertificateBuilder(
                        name, BigInteger.ONE, Date.from(Instant.EPOCH), Date.from(END), name, keys.getPublic())
                .build(new JcaContentSignerBuilder("SHA256withECDSA").build(keys.getPrivate()))
                .getEncoded();
        byte[] another = generator.generateKeyPair().getPrivate().getEncoded();
        Path certificate = write(folder.resolve("certificate"), "CERTIFICATE", signed);
        Path key = write(folder.resolve("key"), "PRIVATE KEY", keys.getPrivate().getEncoded());
        Path other = write(folder.resolve("other"), "PRIVATE KEY", another);
        Path locked = write(folder.resolve("locked"), "ENCRYPTED PRIVATE KEY", another);

        assertThat(new CertificateFiles(certificate, key).read(END).expiresAt()).isEqualTo(END);
        assertRefused(certificate, key, "CERT_FILE", "expired at 2030-01-01");
        assertRefused(folder.resolve("none"), key, "CERT_FILE", "does not exist");
        assertRefused(key, key, "CERT_FILE", "holds no whole certificate");
        assertRefused(certificate, certificate, "KEY_FILE", "holds no RSA or EC private key");
        assertRefused(certificate, other, "KEY_FILE", "is not the key of");
        assertRefused(certificate, locked, "KEY_FILE", "is encrypted");
    }

    private static void assertRefused(Path certificate, Path key, String... words) {
        assertThatThrownBy(() -> new CertificateFiles(certificate, key).read(END.plusSeconds(1)))
                .isInstanceOf(StartupFailure.class)
                .hasMessageContainingAll(words);
    }

    private static Path write(Path file, String kind, byte[] content) throws Exception {
        String text = Base64.getMimeEncoder().encodeToString(content);
        return Files.writeString(file, "-----BEGIN " + kind + "-----\n" + text + "\n-----END " + kind + "-----\n");
    }
}
