package dev.handover.server.driver;

import dev.handover.server.platform.spec.TextFormat;
import dev.handover.server.site.address.Regions;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The spec's formats for a driver's details. */
@Configuration(proxyBeanMethods = false)
class DriverFormats {
    @Bean
    TextFormat phoneFormat() {
        return new TextFormat("phone-number", PhoneNumbers::tidy);
    }

    @Bean
    TextFormat licenceStateFormat() {
        return new TextFormat(
                "licence-state",
                written -> Regions.codeOf(written)
                        .orElseThrow(() -> new TextFormat.Invalid(
                                "must be a US state or a Canadian province, such as TX or Texas")));
    }

    @Bean
    TextFormat licenceNumberFormat() {
        return new TextFormat("licence-number", Licence::tidyNumber);
    }
}
