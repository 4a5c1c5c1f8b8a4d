package dev.handover.contract.support;

import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.internet.MimeMessage;
import java.util.Map;

/** A real SMTP server on loopback, which wants a login. */
public final class TestMail implements AutoCloseable {
    private static TestMail shared;

    private final GreenMail server;

    private TestMail() {
        var setup = new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
        setup.setServerStartupTimeout(60_000);
        server = new GreenMail(setup);
        server.start();
        server.setUser("handover@example.com", "handover@example.com", "p@ss:w/rd+%");
    }

    public static synchronized TestMail shared() {
        if (shared == null) {
            shared = new TestMail();
            TestPostgres.closeAtExit(shared);
        }
        return shared;
    }

    public int port() {
        return server.getSmtp().getPort();
    }

    public Map<String, String> variables() {
        return Map.of(
                "HANDOVER_SMTP_URL",
                "smtp://handover@example.com:p@ss:w/rd+%25@127.0.0.1:" + port(),
                "HANDOVER_MAIL_FROM",
                "Entregas Peña <handover@example.com>");
    }

    /** Waits for the first e-mail to a domain. Give each test one of its own. */
    public MimeMessage awaitMailTo(String domain) {
        return await().until(() -> server.getReceivedMessagesForDomain(domain), all -> all.length > 0)[0];
    }

    @Override
    public void close() {
        server.stop();
    }
}
