package dev.handover.server.platform.tls;

import dev.handover.server.platform.StartupFailure;
import dev.handover.server.platform.tls.CertificateFiles.ServerIdentity;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.time.Clock;
import java.time.Instant;
import javax.net.ssl.SSLException;
import org.apache.coyote.http11.AbstractHttp11Protocol;
import org.apache.hc.client5.http.ssl.DefaultHostnameVerifier;
import org.apache.tomcat.util.net.SSLHostConfig;
import org.apache.tomcat.util.net.SSLHostConfigCertificate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The certificate that new connections get. Files that cannot be used never replace one that can. */
final class ServedCertificate {
    private static final Logger LOG = LoggerFactory.getLogger(ServedCertificate.class);
    private static final String ALIAS = "server";

    private final CertificateFiles files;
    private final AbstractHttp11Protocol<?> protocol;
    private final String publicHost;
    private final Clock clock;
    private volatile ServerIdentity served;
    private String fault = "";
    private boolean faultLogged;

    ServedCertificate(CertificateFiles files, AbstractHttp11Protocol<?> protocol, String publicHost, Clock clock) {
        this.files = files;
        this.protocol = protocol;
        this.publicHost = publicHost;
        this.clock = clock;
        served = files.read(clock.instant());
        serve(served);
    }

    Instant expiresAt() {
        return served.expiresAt();
    }

    /** A fault is logged when it is seen for the second time, as a renewal writes one file after the other. */
    void takeUpRenewal() {
        try {
            ServerIdentity present = files.read(clock.instant());
            fault = "";
            if (present.chain().equals(served.chain())) return;
            serve(present);
            served = present;
        } catch (StartupFailure e) {
            boolean lasts = fault.equals(e.getMessage());
            if (lasts && !faultLogged) LOG.error("{} The server keeps the certificate that it has.", fault);
            faultLogged = lasts;
            fault = String.valueOf(e.getMessage());
        }
    }

    private void serve(ServerIdentity identity) {
        var host = new SSLHostConfig();
        host.setProtocols("TLSv1.2+TLSv1.3");
        var certificate = new SSLHostConfigCertificate(host, SSLHostConfigCertificate.Type.UNDEFINED);
        certificate.setCertificateKeystore(storeOf(identity));
        certificate.setCertificateKeyAlias(ALIAS);
        certificate.setCertificateKeyPassword(ALIAS);
        host.addCertificate(certificate);
        protocol.addSslHostConfig(host, true);
        LOG.info("Serving the certificate in {}, which expires at {}", files.certificateFile(), identity.expiresAt());
        try {
            new DefaultHostnameVerifier().verify(publicHost, identity.chain().get(0));
        } catch (SSLException e) {
            LOG.warn("Links will not work until HANDOVER_PUBLIC_URL has a name of the certificate. {}", e.getMessage());
        }
    }

    /** It never leaves memory, so its password guards nothing. */
    private static KeyStore storeOf(ServerIdentity identity) {
        try {
            var store = KeyStore.getInstance("JKS");
            store.load(null, null);
            store.setKeyEntry(
                    ALIAS, identity.key(), ALIAS.toCharArray(), identity.chain().toArray(Certificate[]::new));
            return store;
        } catch (GeneralSecurityException | IOException e) {
            throw new StartupFailure("The TLS certificate cannot be used: " + e.getMessage(), e);
        }
    }
}
