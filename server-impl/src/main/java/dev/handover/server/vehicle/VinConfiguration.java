package dev.handover.server.vehicle;

import dev.handover.server.platform.spec.TextFormat;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class VinConfiguration {
    @Bean
    TextFormat vinFormat() {
        return new TextFormat("vin", written -> Vin.parse(written).value());
    }
}
