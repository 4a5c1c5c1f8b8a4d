package dev.handover.server.platform.tls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.boot.ssl.pem.PemContent;

/** The two files that the settings name. Whatever is wrong with them is told in words that name the setting. */
record CertificateFiles(Path certificateFile, Path keyFile) {
    private static final String CERTIFICATE = Settings.TLS_CERTIFICATE;
    private static final String KEY = "HANDOVER_TLS_KEY_FILE";

    /** A key and its certificate, which is the first of the chain. */
    record ServerIdentity(List<X509Certificate> chain, PrivateKey key) {
        Instant expiresAt() {
            return chain.get(0).getNotAfter().toInstant();
        }
    }

    static Optional<CertificateFiles> namedIn(Settings settings) {
        Optional<Path> certificate = settings.optional(CERTIFICATE).map(Path::of);
        Optional<Path> key = settings.optional(KEY).map(Path::of);
        if (certificate.isPresent() != key.isPresent())
            throw new StartupFailure("Set both " + CERTIFICATE + " and " + KEY + ", or neither.");
        return certificate.map(file -> new CertificateFiles(file, key.orElseThrow()));
    }

    ServerIdentity read(Instant now) {
        var identity = new ServerIdentity(chain(), key());
        if (!belongTogether(identity))
            throw wrong(KEY, keyFile, "is not the key of the first certificate in " + certificateFile);
        if (now.isAfter(identity.expiresAt()))
            throw wrong(CERTIFICATE, certificateFile, "expired at " + identity.expiresAt() + ". Renew it");
        return identity;
    }

    private List<X509Certificate> chain() {
        String text = text(CERTIFICATE, certificateFile);
        try {
            return requireNonNull(PemContent.of(text)).getCertificates();
        } catch (IllegalStateException | IllegalArgumentException e) {
            throw wrong(
                    CERTIFICATE,
                    certificateFile,
                    "holds no whole certificate in PEM form, as certbot's fullchain.pem does");
        }
    }

    private PrivateKey key() {
        String text = text(KEY, keyFile);
        if (text.contains("BEGIN ENCRYPTED PRIVATE KEY") || text.contains("Proc-Type: 4,ENCRYPTED"))
            throw wrong(
                    KEY, keyFile, "is encrypted. Make a copy without a passphrase: openssl pkey -in FILE -out COPY");
        try {
            PrivateKey key = requireNonNull(PemContent.of(text)).getPrivateKey();
            if (key != null && List.of("RSA", "EC").contains(key.getAlgorithm())) return key;
        } catch (IllegalStateException | IllegalArgumentException e) {
            // Told below, without the parser's message, which might quote the key.
        }
        throw wrong(KEY, keyFile, "holds no RSA or EC private key in PEM form, as certbot's privkey.pem does");
    }

    private static boolean belongTogether(ServerIdentity identity) {
        try {
            var signature = Signature.getInstance(
                    identity.key().getAlgorithm().equals("RSA") ? "SHA256withRSA" : "SHA256withECDSA");
            signature.initSign(identity.key());
            byte[] signed = signature.sign();
            signature.initVerify(identity.chain().get(0).getPublicKey());
            return signature.verify(signed);
        } catch (GeneralSecurityException ofAnotherKind) {
            return false;
        }
    }

    private static String text(String setting, Path file) {
        try {
            return Files.readString(file, ISO_8859_1);
        } catch (NoSuchFileException e) {
            throw wrong(setting, file, "does not exist");
        } catch (AccessDeniedException e) {
            throw wrong(setting, file, "may not be read by the user " + System.getProperty("user.name"));
        } catch (IOException e) {
            throw wrong(setting, file, "cannot be read: " + e.getMessage());
        }
    }

    private static StartupFailure wrong(String setting, Path file, String fault) {
        return new StartupFailure("%s names %s, which %s.".formatted(setting, file, fault));
    }
}
