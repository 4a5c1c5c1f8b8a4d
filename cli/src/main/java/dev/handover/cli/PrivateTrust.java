package dev.handover.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** For a server whose certificate comes from a private authority, or is signed by itself. */
final class PrivateTrust {
    private PrivateTrust() {}

    static HttpClient in(Path pemFile) {
        try (InputStream pem = Files.newInputStream(pemFile)) {
            var trusted = KeyStore.getInstance("PKCS12");
            trusted.load(null, null);
            for (Certificate each : CertificateFactory.getInstance("X.509").generateCertificates(pem))
                trusted.setCertificateEntry(String.valueOf(trusted.size()), each);
            if (trusted.size() == 0) throw new CertificateException("It is empty.");
            var managers = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            managers.init(trusted);
            var tls = SSLContext.getInstance("TLS");
            tls.init(null, managers.getTrustManagers(), null);
            return HttpClient.newBuilder()
                    .sslContext(tls)
                    .connectTimeout(Duration.ofSeconds(10))
                    .build();
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalArgumentException(
                    "--ca-file or HANDOVER_CA_FILE names " + pemFile
                            + ", which is no readable file of PEM certificates: " + e,
                    e);
        }
    }
}
