package dev.handover.server.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handover.server.platform.Settings;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The refusals that a well-behaved mail server cannot be made to give. */
class SmtpTest {
    private static final Letter LETTER = new Letter("desk@example.com", "Subject", "A link");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            QUIT | 421 Bye                              | off | sent   |
            RCPT | 550 5.1.1 desk@example.com unknown   | off | failed | The mail server refused the address (550).
            RCPT | 451 4.7.1 Greylisted                 | off | queued | The mail server does not take the address for now (451).
            MAIL | 553 Not your address                 | off | failed | The mail server refused the sender (553).
            .    | 554 Spam: A link                     | off | failed | The mail server refused the message (554).
            .    | hang up                              | off | queued | The mail server broke off.
            AUTH | 535 Wrong password                   | off | failed | The mail server refused this server's login.
            AUTH | 454 Try later                        | off | queued | The mail server does not take the login for now (454).
            QUIT | 221 Bye                              | on  | failed | The mail server offers no TLS""")
    void aReplySettlesTheStateAndIsNotRepeated(
            String command, String reply, String startTls, String state, @Nullable String cause) throws Exception {
        try (var server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            new Thread(() -> converse(server, command, reply)).start();

            SendResult result = at(server.getLocalPort(), startTls).send(UUID.randomUUID(), LETTER, Instant.EPOCH);

            assertThat(result.status().getValue()).as("%s", result).isEqualTo(state);
            if (cause != null)
                assertThat(requireNonNull(result.failure()).getMessage())
                        .startsWith(cause)
                        .doesNotContain("desk@", "A link");
        }
    }

    @Test
    void halfOfTheSettingsStopsTheStart() {
        assertThatThrownBy(() -> Smtp.configured(
                        new Settings(Map.of("HANDOVER_SMTP_URL", "smtp://localhost")), SSLContext.getDefault()))
                .hasMessageContaining("HANDOVER_MAIL_FROM");
    }

    private static Smtp at(int port, String startTls) throws Exception {
        var settings = new Settings(Map.of(
                "HANDOVER_SMTP_URL",
                "smtp://me:password@127.0.0.1:" + port + "?starttls=" + startTls,
                "HANDOVER_MAIL_FROM",
                "handover@example.com"));
        return Smtp.configured(settings, SSLContext.getDefault()).orElseThrow();
    }

    private static void converse(ServerSocket server, String command, String reply) {
        var replies = new HashMap<>(Map.of(
                "EHLO",
                "250-here\r\n250 AUTH PLAIN",
                "AUTH",
                "235 Ok",
                "MAIL",
                "250 Ok",
                "RCPT",
                "250 Ok",
                "DATA",
                "354 Go on",
                ".",
                "250 Ok",
                "RSET",
                "250 Ok",
                "NOOP",
                "250 Ok",
                "QUIT",
                "221 Bye"));
        replies.put(command, reply);
        try (Socket socket = server.accept();
                var in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))) {
            socket.getOutputStream().write("220 here\r\n".getBytes(UTF_8));
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                String answer = replies.get(line.replaceFirst(" .*", ""));
                if ("hang up".equals(answer)) return;
                if (answer != null) socket.getOutputStream().write((answer + "\r\n").getBytes(UTF_8));
            }
        } catch (IOException senderLeft) {
            // It need not wait for the answer to its QUIT.
        }
    }
}
