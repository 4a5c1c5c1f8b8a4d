package dev.handover.server.access;

import dev.handover.server.platform.spec.TextFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Reads a USDOT number as it is painted on a truck or printed on a letterhead. */
@Configuration(proxyBeanMethods = false)
public class UsdotNumbers {
    private static final Pattern WRITTEN = Pattern.compile("(?:(?:US)?DOT(?:NO|NUMBER)?)?0*([1-9]\\d{0,7})");

    public static Optional<String> parse(String written) {
        Matcher number = WRITTEN.matcher(written.toUpperCase(Locale.ROOT).replaceAll("[\\s\\p{Z}.,:#-]", ""));
        return number.matches() ? Optional.of(number.group(1)) : Optional.empty();
    }

    @Bean
    TextFormat usdotFormat() {
        return new TextFormat(
                "usdot",
                written -> parse(written)
                        .orElseThrow(() -> new TextFormat.Invalid("must be a USDOT number, of at most 8 digits")));
    }
}
