package dev.handover.server.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.Message.RecipientType;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.UnsupportedEncodingException;
import java.net.URL;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import javax.net.ssl.SSLContext;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.eclipse.angus.mail.smtp.SMTPSenderFailedException;

/** Hands e-mail to a mail server. A letter holds a link that works, so beyond this machine it travels only under TLS. */
final class Smtp {
    private static final String URL = "HANDOVER_SMTP_URL";
    private static final String FROM = "HANDOVER_MAIL_FROM";
    private static final String STEP_TIMEOUT_MS = "10000";
    private static final String TELL = " Tell whoever runs the server.";

    private final Session session;
    private final SmtpUrl server;
    private final InternetAddress from;
    private final String domain;

    private Smtp(SmtpUrl server, InternetAddress from, SSLContext tls) {
        this.server = server;
        this.from = from;
        domain = from.getAddress().substring(from.getAddress().lastIndexOf('@') + 1);
        var properties = new Properties();
        Map.of(
                        "connectiontimeout",
                        STEP_TIMEOUT_MS,
                        "timeout",
                        STEP_TIMEOUT_MS,
                        "writetimeout",
                        STEP_TIMEOUT_MS,
                        // The library would look this machine's name up, which can take many seconds.
                        "localhost",
                        domain,
                        "ssl.enable",
                        String.valueOf(server.security() == SmtpUrl.Security.TLS),
                        "starttls.required",
                        String.valueOf(server.security() == SmtpUrl.Security.STARTTLS),
                        "ssl.checkserveridentity",
                        "true",
                        "ssl.socketFactory",
                        tls.getSocketFactory(),
                        "socketFactory.fallback",
                        "false",
                        "quitwait",
                        "false")
                .forEach((name, value) -> properties.put("mail.smtp." + name, value));
        session = Session.getInstance(properties);
    }

    static Optional<Smtp> configured(Settings settings, SSLContext tls) {
        Optional<String> url = settings.optional(URL);
        Optional<String> from = settings.optional(FROM);
        if (url.isPresent() != from.isPresent())
            throw new StartupFailure("To send e-mail, also set " + (url.isPresent() ? FROM : URL) + ".");
        return url.map(text -> new Smtp(SmtpUrl.parse(text, URL), sender(from.orElseThrow()), tls));
    }

    SendResult send(UUID id, Letter letter, Instant now) {
        try {
            MimeMessage mail = compose(id, letter, now);
            Transport transport = session.getTransport("smtp");
            try {
                transport.connect(server.host(), server.port(), server.user(), server.password());
                transport.sendMessage(mail, mail.getAllRecipients());
            } finally {
                closeQuietly(transport);
            }
            return SendResult.sent(null);
        } catch (MessagingException e) {
            return resultOf(e);
        }
    }

    private MimeMessage compose(UUID id, Letter letter, Instant now) throws MessagingException {
        var mail = new MimeMessage(session) {
            /** The same on every try, so that a mailbox can drop a second copy. */
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader("Message-ID", "<" + id + "@" + domain + ">");
            }
        };
        mail.setFrom(from);
        mail.setRecipient(RecipientType.TO, new InternetAddress(letter.to(), true));
        mail.setSubject(letter.subject().replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " "), UTF_8.name());
        mail.setHeader("Date", DateTimeFormatter.RFC_1123_DATE_TIME.format(now.atOffset(ZoneOffset.UTC)));
        mail.setHeader("Auto-Submitted", "auto-generated");
        mail.setText(letter.body(), UTF_8.name());
        mail.saveChanges();
        return mail;
    }

    private static SendResult resultOf(MessagingException fault) {
        if (fault instanceof AuthenticationFailedException) {
            String reply = String.valueOf(fault.getMessage());
            if (reply.matches("(?s)4\\d\\d.*"))
                return refused(Integer.parseInt(reply.substring(0, 3)), "the login", "");
            return SendResult.failed("login", "The mail server refused this server's login." + TELL);
        }
        if (String.valueOf(fault.getMessage()).startsWith("STARTTLS is required"))
            return SendResult.failed("tls", "The mail server offers no TLS, so nothing was sent to it." + TELL);
        SendResult result = SendResult.unreachable("The mail server", fault);
        // The innermost is the most exact.
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof SMTPAddressFailedException e) result = refused(e.getReturnCode(), "the address", "");
            if (cause instanceof SMTPSenderFailedException e) result = refused(e.getReturnCode(), "the sender", TELL);
            if (cause instanceof SMTPSendFailedException e) result = refused(e.getReturnCode(), "the message", "");
        }
        return result;
    }

    /** The library gives -1 for a connection that broke off. */
    private static SendResult refused(int reply, String what, String advice) {
        if (reply < 0) return SendResult.tryAgain("unreachable", "The mail server broke off.", Duration.ZERO);
        String code = String.valueOf(reply);
        return reply >= 500
                ? SendResult.failed(code, "The mail server refused %s (%d).%s".formatted(what, reply, advice))
                : SendResult.tryAgain(
                        code, "The mail server does not take %s for now (%d).".formatted(what, reply), Duration.ZERO);
    }

    private static void closeQuietly(Transport transport) {
        try {
            transport.close();
        } catch (MessagingException afterTheOutcome) {
            // The letter's fate is settled, and a failed goodbye must not have it sent again.
        }
    }

    private static InternetAddress sender(String written) {
        try {
            var sender = new InternetAddress(written, true);
            // Encodes a name that is not ASCII.
            return new InternetAddress(sender.getAddress(), sender.getPersonal(), UTF_8.name());
        } catch (AddressException | UnsupportedEncodingException e) {
            throw new StartupFailure(
                    FROM + " must be an address, as in Handover <handover@example.com>, not \"" + written + "\".", e);
        }
    }
}
