package dev.handover.server.messaging;

import dev.handover.api.model.MessageChannel;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.outbound.OutboundHttp;
import java.time.Clock;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import org.springframework.stereotype.Component;

/** The services that this server's settings name. */
@Component
final class MessageProviders {
    final Optional<Twilio> twilio;
    final Optional<Smtp> smtp;

    MessageProviders(Settings settings, OutboundHttp http, SSLContext tls, Clock clock) {
        twilio = Twilio.configured(settings, http, clock);
        smtp = Smtp.configured(settings, tls);
    }

    boolean serve(MessageChannel channel) {
        return channel == MessageChannel.SMS ? twilio.isPresent() : smtp.isPresent();
    }
}
