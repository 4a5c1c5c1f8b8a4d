package dev.handover.server.platform.outbound;

import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import javax.net.ssl.SSLContext;
import org.apache.hc.core5.ssl.SSLContexts;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class OutboundConfiguration {
    private static final String ALLOW = "HANDOVER_OUTBOUND_ALLOW";
    private static final String CA_FILE = "HANDOVER_OUTBOUND_CA_FILE";
    private static final String PROXY = "HANDOVER_OUTBOUND_PROXY";
    private static final String NO_PROXY = "HANDOVER_OUTBOUND_NO_PROXY";

    @Bean
    HostLookups hostLookups() {
        return new HostLookups(InetAddress::getAllByName, Duration.ofSeconds(5));
    }

    @Bean
    TargetGuard targetGuard(Settings settings, HostLookups lookups) {
        return new TargetGuard(settings.sandbox(), AddressRange.listedIn(settings, ALLOW), lookups, proxy(settings));
    }

    @Bean
    SSLContext outboundTls(Settings settings) {
        return settings.optional(CA_FILE).map(OutboundConfiguration::trusting).orElseGet(SSLContexts::createDefault);
    }

    @Bean
    OutboundHttp outboundHttp(Settings settings, SSLContext tls, TargetGuard guard, HostLookups lookups) {
        return new OutboundHttp(tls, guard, lookups, proxy(settings));
    }

    private static OutboundProxy proxy(Settings settings) {
        try {
            return settings.optional(PROXY)
                    .map(url ->
                            OutboundProxy.parse(url, settings.optional(NO_PROXY).orElse("")))
                    .orElse(OutboundProxy.NONE);
        } catch (IllegalArgumentException e) {
            throw new StartupFailure(PROXY + " " + e.getMessage() + ".", e);
        }
    }

    private static SSLContext trusting(String file) {
        try {
            return TrustedAuthorities.including(Path.of(file));
        } catch (IOException | GeneralSecurityException e) {
            throw new StartupFailure(
                    CA_FILE + " must name a readable file of PEM certificates, and \"" + file + "\" is not one: " + e,
                    e);
        }
    }
}
