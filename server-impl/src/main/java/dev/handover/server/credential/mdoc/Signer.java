package dev.handover.server.credential.mdoc;

import static java.util.Objects.requireNonNull;

import com.nimbusds.jose.util.X509CertUtils;
import dev.handover.api.IssuerApi;
import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.cert.CertificateEncodingException;
import java.security.cert.X509Certificate;
import java.security.interfaces.ECPrivateKey;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import javax.security.auth.x500.X500Principal;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.x509.AuthorityKeyIdentifier;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.CRLDistPoint;
import org.bouncycastle.asn1.x509.CRLNumber;
import org.bouncycastle.asn1.x509.DistributionPoint;
import org.bouncycastle.asn1.x509.DistributionPointName;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509ExtensionUtils;
import org.bouncycastle.cert.jcajce.JcaX509v2CRLBuilder;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.util.BigIntegers;

/** A private key with its certificate: the issuer's root, or a document signer that the root vouches for. */
record Signer(ECPrivateKey privateKey, X509Certificate certificate) {

    // The standard wants a country. ZZ is the code for an unknown one, as the service runs anywhere.
    private static final X500Principal ROOT = new X500Principal("CN=Handover root, C=ZZ");
    private static final X500Principal DOCUMENT_SIGNER = new X500Principal("CN=Handover document signer, C=ZZ");
    private static final KeyPurposeId SIGNS_MDOCS =
            KeyPurposeId.getInstance(new ASN1ObjectIdentifier("1.0.18013.5.1.2"));
    private static final Duration CLOCK_SKEW = Duration.ofHours(1);
    private static final Duration CRL_LIFE = Duration.ofDays(7);
    private static final SecureRandom RANDOM = new SecureRandom();

    static Signer read(byte[] privateKey, byte[] certificate) {
        try {
            var key = KeyFactory.getInstance("EC").generatePrivate(new PKCS8EncodedKeySpec(privateKey));
            return new Signer((ECPrivateKey) key, readCertificate(certificate));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("A stored issuer key is damaged", e);
        }
    }

    static X509Certificate readCertificate(byte[] encoded) {
        return requireNonNull(X509CertUtils.parse(encoded), "A stored issuer certificate is damaged");
    }

    static Signer newRoot(String issuerUrl, Instant now, Duration life) {
        try {
            KeyPair pair = newPair();
            var certificate = certificateOf(ROOT, pair, issuerUrl, now, life)
                    .addExtension(Extension.basicConstraints, true, new BasicConstraints(0))
                    .addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.keyCertSign | KeyUsage.cRLSign));
            var key = (ECPrivateKey) pair.getPrivate();
            return new Signer(key, sign(certificate, key));
        } catch (GeneralSecurityException | IOException | OperatorCreationException e) {
            throw new IllegalStateException("Cannot make the issuer's root certificate", e);
        }
    }

    Signer newDocumentSigner(String issuerUrl, Instant now, Duration life) {
        try {
            KeyPair pair = newPair();
            var signed = certificateOf(DOCUMENT_SIGNER, pair, issuerUrl, now, life)
                    .addExtension(Extension.authorityKeyIdentifier, false, keyIdentifier())
                    .addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.digitalSignature))
                    .addExtension(Extension.extendedKeyUsage, true, new ExtendedKeyUsage(SIGNS_MDOCS));
            return new Signer((ECPrivateKey) pair.getPrivate(), sign(signed, privateKey));
        } catch (GeneralSecurityException | IOException | OperatorCreationException e) {
            throw new IllegalStateException("Cannot make a document signer's certificate", e);
        }
    }

    /** The root's list of revoked certificates, as DER. It is empty, and its number is the time. */
    byte[] revocationList(Instant now) {
        try {
            return new JcaX509v2CRLBuilder(ROOT, Date.from(now.minus(CLOCK_SKEW)))
                    .setNextUpdate(Date.from(now.plus(CRL_LIFE)))
                    .addExtension(Extension.authorityKeyIdentifier, false, keyIdentifier())
                    .addExtension(Extension.cRLNumber, false, new CRLNumber(BigInteger.valueOf(now.toEpochMilli())))
                    .build(contentSigner(privateKey))
                    .getEncoded();
        } catch (GeneralSecurityException | IOException | OperatorCreationException e) {
            throw new IllegalStateException("Cannot sign the issuer's revocation list", e);
        }
    }

    /** Those of release 1.0.0 do not. */
    boolean namesRevocationList() {
        return certificate.getExtensionValue(Extension.cRLDistributionPoints.getId()) != null;
    }

    Instant expiry() {
        return certificate.getNotAfter().toInstant();
    }

    boolean outlasts(Instant instant) {
        return expiry().isAfter(instant);
    }

    byte[] encodedCertificate() {
        try {
            return certificate.getEncoded();
        } catch (CertificateEncodingException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public String toString() {
        return "Signer[" + certificate.getSubjectX500Principal() + "]";
    }

    private AuthorityKeyIdentifier keyIdentifier() throws GeneralSecurityException {
        return new JcaX509ExtensionUtils().createAuthorityKeyIdentifier(certificate.getPublicKey());
    }

    private static KeyPair newPair() throws GeneralSecurityException {
        var generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(new ECGenParameterSpec("secp256r1"));
        return generator.generateKeyPair();
    }

    private static X509v3CertificateBuilder certificateOf(
            X500Principal subject, KeyPair pair, String issuerUrl, Instant now, Duration life)
            throws GeneralSecurityException, IOException {
        Instant start = now.minus(CLOCK_SKEW);
        var list = new DistributionPointName(uri(issuerUrl + IssuerApi.PATH_GET_ISSUER_CRL));
        return new JcaX509v3CertificateBuilder(
                        ROOT,
                        BigIntegers.createRandomBigInteger(127, RANDOM),
                        Date.from(start),
                        // X.509 counts both ends as valid.
                        Date.from(start.plus(life).minusSeconds(1)),
                        subject,
                        pair.getPublic())
                .addExtension(
                        Extension.subjectKeyIdentifier,
                        false,
                        new JcaX509ExtensionUtils().createSubjectKeyIdentifier(pair.getPublic()))
                .addExtension(Extension.issuerAlternativeName, false, uri(issuerUrl))
                .addExtension(Extension.cRLDistributionPoints, false, new CRLDistPoint(new DistributionPoint[] {
                    new DistributionPoint(list, null, null)
                }));
    }

    private static GeneralNames uri(String uri) {
        return new GeneralNames(new GeneralName(GeneralName.uniformResourceIdentifier, uri));
    }

    private static ContentSigner contentSigner(ECPrivateKey key) throws OperatorCreationException {
        return new JcaContentSignerBuilder("SHA256withECDSA").build(key);
    }

    private static X509Certificate sign(X509v3CertificateBuilder certificate, ECPrivateKey key)
            throws GeneralSecurityException, OperatorCreationException {
        return new JcaX509CertificateConverter().getCertificate(certificate.build(contentSigner(key)));
    }
}
