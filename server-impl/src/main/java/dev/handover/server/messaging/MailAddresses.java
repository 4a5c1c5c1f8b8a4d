package dev.handover.server.messaging;

import dev.handover.server.platform.spec.TextFormat;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.net.IDN;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Reads one e-mail address, also as a mail program copies it: with a name around it, or after {@code mailto:}. */
@Configuration(proxyBeanMethods = false)
class MailAddresses {
    private static final Pattern PLAIN =
            Pattern.compile("[\\w.!#$%&'*+/=?^`{|}~-]{1,64}@([a-z0-9-]+\\.)+[a-z0-9-]{2,}");
    private static final String UNREADABLE = "must be one e-mail address, as in name@example.com";

    static String tidy(String written) {
        try {
            String address = new InternetAddress(written.replaceFirst("(?i)^mailto:", "")).getAddress();
            int domain = address.lastIndexOf('@') + 1;
            String tidy = address.substring(0, domain)
                    + IDN.toASCII(address.substring(domain)).toLowerCase(Locale.ROOT);
            new InternetAddress(tidy, true).validate();
            if (PLAIN.matcher(tidy).matches()) return tidy;
            throw new TextFormat.Invalid(UNREADABLE);
        } catch (AddressException | IllegalArgumentException e) {
            throw new TextFormat.Invalid(UNREADABLE);
        }
    }

    @Bean
    TextFormat mailAddressFormat() {
        return new TextFormat("mail-address", MailAddresses::tidy);
    }
}
