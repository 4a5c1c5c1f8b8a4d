package dev.handover.contract.messages;

import static dev.handover.contract.support.Bodies.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.relay.PrivateCa;
import dev.handover.contract.support.Answer;
import dev.handover.contract.support.TestMail;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestPostgres;
import dev.handover.contract.support.TestServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** GreenMail has no STARTTLS, so a front on loopback does the TLS and passes the rest on. */
@Tag("long")
class MailTlsTest {
    private volatile SSLContext certificate;

    @ParameterizedTest
    @ValueSource(strings = {"smtp://localhost:%d?starttls=on", "smtps://localhost:%d"})
    void mailWaitsForATrustedCertificateWithTheRightName(String url) throws Exception {
        var authority = new PrivateCa();
        Path trusted = Files.writeString(TestPostgres.newFolder(), authority.pem());
        String domain = UUID.randomUUID() + ".example";
        try (var front = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
                var server = TestServer.start(Map.of(
                        "HANDOVER_SMTP_URL", url.formatted(front.getLocalPort()),
                        "HANDOVER_MAIL_FROM", "handover@example.com",
                        "HANDOVER_OUTBOUND_CA_FILE", trusted.toString()))) {
            new Thread(() -> serve(front, url.startsWith("smtp:"))).start();
            var permit = TestPermit.anywhere(server.newClient());

            for (SSLContext wrong : List.of(new PrivateCa().serving("localhost"), authority.serving("other.example"))) {
                certificate = wrong;
                String id = permit.owner()
                        .post(permit.path() + "/receiver-link/send", object("email", "desk@" + domain))
                        .expect(202)
                        .text("id");
                Answer tried = await().until(
                                () -> permit.owner().get("/v1/messages/" + id),
                                message -> message.json().has("failure")
                                        || !message.text("status").equals("queued"));
                assertThat(tried.text("failure/code")).isEqualTo("tls");
            }
            certificate = authority.serving("localhost");

            assertThat(TestMail.shared().awaitMailTo(domain).getSubject())
                    .isEqualTo("Your delivery from Example Transport");
        }
    }

    private void serve(ServerSocket front, boolean startTls) {
        while (!front.isClosed()) {
            try (Socket plain = front.accept();
                    var behind = new Socket(
                            InetAddress.getLoopbackAddress(), TestMail.shared().port())) {
                if (startTls) offerStartTls(plain, behind);
                Socket secure = certificate.getSocketFactory().createSocket(plain, null, true);
                InputStream replies = behind.getInputStream();
                OutputStream toSender = secure.getOutputStream();
                new Thread(() -> pass(replies, toSender)).start();
                pass(secure.getInputStream(), behind.getOutputStream());
            } catch (IOException senderLeft) {
                // As it does when it refuses the certificate.
            }
        }
    }

    private static void offerStartTls(Socket sender, Socket behind) throws IOException {
        skipLine(behind);
        sender.getOutputStream().write("220 front\r\n".getBytes(UTF_8));
        for (String reply : List.of("250-front\r\n250 STARTTLS\r\n", "220 Go ahead\r\n")) {
            skipLine(sender);
            sender.getOutputStream().write(reply.getBytes(UTF_8));
        }
    }

    private static void skipLine(Socket socket) throws IOException {
        int next;
        do {
            next = socket.getInputStream().read();
        } while (next != '\n' && next >= 0);
    }

    private static void pass(InputStream from, OutputStream to) {
        try {
            from.transferTo(to);
        } catch (IOException oneSideLeft) {
            // That ends the conversation.
        }
    }
}
