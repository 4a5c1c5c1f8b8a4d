package dev.handover.server.platform.tls;

import dev.handover.server.platform.Jobs;
import dev.handover.server.platform.Settings;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Duration;
import org.apache.catalina.connector.Connector;
import org.apache.coyote.http11.AbstractHttp11Protocol;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** Turns the server's port into an HTTPS one, if the settings name a certificate. */
@Component
final class TlsCustomizer implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
    private final Settings settings;
    private final Clock clock;
    private final Jobs jobs;
    private final MeterRegistry meters;

    TlsCustomizer(Settings settings, Clock clock, Jobs jobs, MeterRegistry meters) {
        this.settings = settings;
        this.clock = clock;
        this.jobs = jobs;
        this.meters = meters;
    }

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        CertificateFiles.namedIn(settings).ifPresent(files -> {
            factory.addConnectorCustomizers(connector -> secure(connector, files));
            factory.addEngineValves(
                    new StrictTransport(Duration.ofDays(settings.number("HANDOVER_TLS_HSTS_DAYS", 365, 0, 3650))));
        });
    }

    private void secure(Connector connector, CertificateFiles files) {
        var protocol = (AbstractHttp11Protocol<?>) connector.getProtocolHandler();
        protocol.setSSLEnabled(true);
        connector.setScheme("https");
        connector.setSecure(true);
        var certificate =
                new ServedCertificate(files, protocol, settings.publicUrl().getHost(), clock);
        jobs.every(Duration.ofSeconds(2), "watch the certificate", certificate::takeUpRenewal);
        Gauge.builder("handover.tls.expiry", () -> certificate.expiresAt().getEpochSecond())
                .baseUnit("timestamp_seconds")
                .register(meters);
    }
}
